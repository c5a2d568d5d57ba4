import assert from 'node:assert/strict';
import { BASE_XSD, officialXsds } from '../../scripts/official-xsds';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/duis/catalogue';
import { SCHEDULABLE } from '../../server/src/duis/schedulable';
import { writeRequest } from '../../server/src/features/new-request';
import { analyse, CLOCK, codes, itWithPublished } from '../support/engine';
import { libxml, publishedXsds } from '../support/libxml';

const REQUESTS = SERVICE_REQUESTS.map((service) => ({ service, text: writeRequest({ service, now: CLOCK }) }));

async function assertAllValid(xsds: ReadonlyMap<string, string>, main: string) {
  const { validate } = await libxml(xsds, main);
  assert.deepEqual(
    REQUESTS.flatMap(({ text }) => validate(text) ?? []),
    [],
  );
}

describe('a new request', () => {
  it('has no finding, for each of the 129 SRVs and each role that may send it', () => {
    for (const { service, text } of REQUESTS) {
      assert.deepEqual([analyse(text).request!.service, codes(text)], [service, []]);
      for (const role of service.roles) {
        assert.deepEqual(
          codes(writeRequest({ service, now: CLOCK, context: { role } }, { role })).filter(
            (label) => !label.endsWith('information'),
          ),
          [],
          `${service.variant} ${role}`,
        );
      }
    }
  });

  it('has no error or warning, for each schedulable SRV', () => {
    for (const scheduled of SCHEDULABLE) {
      const found = codes(writeRequest({ service: serviceRequest('5.1')!, now: CLOCK, scheduled }));
      assert.deepEqual(
        found.filter((label) => !label.endsWith('information')),
        [],
        scheduled.element,
      );
    }
  });

  it('takes the branch for gas when the context says gas', () => {
    const tariffs = ([{}, { role: 'GS' }, { deviceType: 'GSME' }] as const).map((context) =>
      writeRequest({ service: serviceRequest('1.1.1')!, now: CLOCK, context }),
    );
    assert.deepEqual(
      tariffs.map((text) => [/<sr:Elec/.test(text), /<sr:Gas/.test(text)]),
      [
        [true, false],
        [false, true],
        [false, true],
      ],
    );
  });

  it('is valid for libxml2 against the 5.1 XSD', () => assertAllValid(officialXsds(), BASE_XSD));
  itWithPublished('is valid for libxml2 against the published 5.4 XSD', () =>
    assertAllValid(publishedXsds(), 'DUIS Schema V5.4.xsd'),
  );
});
