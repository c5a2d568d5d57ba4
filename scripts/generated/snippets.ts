import { label, serviceRequest } from '../../server/src/duis/catalogue';
import { DEVICE_TYPES, GENERATIONS } from '../../server/src/duis/devices';
import { ROLES } from '../../server/src/duis/roles';
import { SCHEDULABLE } from '../../server/src/duis/schedulable';
import { writeRequest, type NewRequest } from '../../server/src/features/new-request';
import { draftOf } from '../../server/src/message/draft';
import { SAMPLE_DCC, SAMPLE_USER } from '../../server/src/message/samples';
import { draftWriter, NO_PREFIXES, withTabStops } from '../../server/src/message/write-draft';
import { NEWEST_EDITION } from '../../server/src/schema/editions';
import { DUIS_NAMESPACE } from '../../server/src/schema/model';
import { STANDARD_DECLARATION } from '../../server/src/xml/markup';

/** A snippet cannot add to today's date, so its dates are far enough ahead never to be past. */
const NOW = Date.parse('2098-12-25T00:00:00Z');
/** The editor turns tabs into the document's own indentation. */
const LAYOUT = { lineEnd: '\n', indent: '\t' };
const INVENTORY_KEYS = ['UPRN', 'DeviceID', 'MPxN', 'PropertyFilter'];

type Snippet = [
  name: string,
  snippet: { prefix: string; description: string; isFileTemplate: boolean; body: string[] },
];

function snippet(prefix: string, description: string, text: string): Snippet {
  const isFileTemplate = text.startsWith(STANDARD_DECLARATION);
  return [`DUIS: ${description}`, { prefix: `duis-${prefix}`, description, isFileTemplate, body: text.split('\n') }];
}

function request(variant: string, options: Partial<NewRequest>): string {
  return writeRequest({ service: serviceRequest(variant)!, now: NOW, ...options }, {}, withTabStops(), LAYOUT);
}

function inventoryResponse(): string {
  const draft = draftOf(NEWEST_EDITION.schema(true).global(DUIS_NAMESPACE, 'Response')!, {
    now: NOW,
    wanted: ['RequestID', 'ResponseMessage', 'DSPInventory', 'DeviceStatus', 'CSPRegion', 'S1SP'],
    values: { RequestID: `${SAMPLE_USER}:${SAMPLE_DCC}:1`, DeviceStatus: 'Commissioned' },
    settled: {
      schemaVersion: NEWEST_EDITION.name,
      ResponseCode: 'I0',
      ServiceReference: '8.2',
      ServiceReferenceVariant: '8.2',
      CSPRegion: 'SMETS1',
    },
  });
  return `${STANDARD_DECLARATION}\n${draftWriter(draft, NO_PREFIXES, withTabStops())('', LAYOUT)}\n`;
}

export function snippets(): string {
  const choices = Object.entries({ role: ROLES, generation: GENERATIONS, deviceType: DEVICE_TYPES }).map(
    ([key, values], index) => `${key}=\${${index + 1}|${values.join(',')}|}`,
  );
  const all = [
    ...SCHEDULABLE.map((scheduled) =>
      snippet(
        `schedule-${scheduled.request.variant}`,
        `Create Schedule of ${label(scheduled.request)}`,
        request('5.1', { scheduled }),
      ),
    ),
    ...INVENTORY_KEYS.map((key) =>
      snippet(`inventory-${key.toLowerCase()}`, `Read Inventory by ${key}`, request('8.2', { wanted: [key] })),
    ),
    snippet('inventory-response', 'Read Inventory response for a SMETS1 device', inventoryResponse()),
    snippet('context', 'Context comment', `<!-- duis: ${choices.join(' ')} -->`),
  ];
  return JSON.stringify(Object.fromEntries(all), undefined, 2);
}
