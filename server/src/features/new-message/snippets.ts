// Written on request, since an editor's own snippets cannot add to today's date.
import { isoInstant, startOfDay } from '../../base/time';
import { draftOf, type Draft } from '../../generate/draft';
import { writeRequest, type NewRequest } from '../../generate/new-request';
import { SAMPLE_DCC, SAMPLE_USER } from '../../generate/samples';
import { draftWriter, NO_PREFIXES, type ValueStyle } from '../../generate/write-draft';
import { NEWEST_EDITION } from '../../schema/editions';
import { DUIS_NAMESPACE } from '../../schema/model';
import { DEVICE_TYPES, GENERATIONS } from '../../spec/parties/devices';
import { ROLES } from '../../spec/parties/roles';
import { SCHEDULABLE } from '../../spec/schedules/schedulable';
import { label, serviceRequest } from '../../spec/services/catalogue';
import type { Layout } from '../../xml/editing';
import { STANDARD_DECLARATION } from '../../xml/markup';
import { SNIPPET_PREFIX } from '../completion/beginning';

const INVENTORY_KEYS = ['UPRN', 'DeviceID', 'MPxN', 'PropertyFilter'];

interface Snippet {
  readonly prefix: string;
  readonly description: string;
  readonly isWholeFile: boolean;
  readonly write: (style: ValueStyle, layout: Layout) => string;
}

type Setting = Pick<NewRequest, 'now' | 'context'>;

export function allSnippets(setting: Setting): Snippet[] {
  const schedules = SCHEDULABLE.map((scheduled) =>
    wholeFile(
      `schedule-${scheduled.request.variant}`,
      `Create Schedule of ${label(scheduled.request)}`,
      request('5.1', { ...setting, scheduled }),
    ),
  );
  return [...schedules, ...undatedSnippets(setting)];
}

/** Those that need no day but today. */
export function undatedSnippets(setting: Setting): Snippet[] {
  return [
    ...INVENTORY_KEYS.map((key) =>
      wholeFile(
        `inventory-${key.toLowerCase()}`,
        `Read Inventory by ${key}`,
        request('8.2', { ...setting, wanted: [key] }),
      ),
    ),
    wholeFile('inventory-response', 'Read Inventory response for a SMETS1 device', (style, layout) =>
      [STANDARD_DECLARATION, draftWriter(inventoryResponse(setting.now), NO_PREFIXES, style)('', layout), ''].join(
        layout.lineEnd,
      ),
    ),
    { prefix: `${SNIPPET_PREFIX}context`, description: 'Context comment', isWholeFile: false, write: contextComment },
  ];
}

function wholeFile(name: string, description: string, write: Snippet['write']): Snippet {
  return { prefix: SNIPPET_PREFIX + name, description, isWholeFile: true, write };
}

function request(variant: string, options: Omit<NewRequest, 'service'>): Snippet['write'] {
  return (style, layout) => writeRequest({ service: serviceRequest(variant)!, ...options }, {}, style, layout);
}

function inventoryResponse(now: number): Draft {
  return draftOf(NEWEST_EDITION.schema(true).global(DUIS_NAMESPACE, 'Response')!, {
    now,
    wanted: [
      'RequestID',
      'ResponseMessage',
      'DSPInventory',
      'DeviceStatus',
      'SMETSCHTSVersion',
      'ESMEVariant',
      'CSPRegion',
      'S1SP',
    ],
    values: {
      RequestID: `${SAMPLE_USER}:${SAMPLE_DCC}:1`,
      ResponseDateTime: isoInstant(startOfDay(now)),
      DeviceType: 'ESME',
      DeviceStatus: 'Commissioned',
      DeviceManufacturer: '10AA',
      DeviceModel: '0001A0B0',
      SMETSCHTSVersion: 'SMETS V1.2',
    },
    settled: {
      schemaVersion: NEWEST_EDITION.name,
      ResponseCode: 'I0',
      ServiceReference: '8.2',
      ServiceReferenceVariant: '8.2',
      CSPRegion: 'SMETS1',
    },
  });
}

function contextComment(style: ValueStyle): string {
  const entries = Object.entries({ role: ROLES, generation: GENERATIONS, deviceType: DEVICE_TYPES }).map(
    ([key, choices]) => `${key}=${style({ text: choices[0], choices })}`,
  );
  return `<!-- duis: ${entries.join(' ')} -->`;
}
