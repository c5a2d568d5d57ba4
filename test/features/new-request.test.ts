import assert from 'node:assert/strict';
import { BASE_XSD, officialXsds } from '../../scripts/official-xsds';
import { writeRequest } from '../../server/src/generate/new-request';
import { SCHEDULABLE } from '../../server/src/spec/schedules/schedulable';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/spec/services/catalogue';
import { analyse, CLOCK, codes, itWithPublished } from '../support/engine';
import { libxml, publishedXsds } from '../support/libxml';

const REQUESTS = SERVICE_REQUESTS.map((service) => ({ service, text: writeRequest({ service, now: CLOCK }) }));

const faultsOf = (text: string) => codes(text).filter((label) => !label.endsWith('information'));

async function assertAllValid(xsds: ReadonlyMap<string, string>, main: string) {
  const { validate } = await libxml(xsds, main);
  assert.deepEqual(
    REQUESTS.flatMap(({ text }) => validate(text) ?? []),
    [],
  );
}

describe('a new request', () => {
  for (const { service, text } of REQUESTS) {
    it(`for ${service.variant} has no error or warning`, () => {
      const wanted = service.roles.length === 0 ? ['E2:hint'] : [];
      assert.deepEqual([analyse(text).request!.service, faultsOf(text)], [service, wanted]);
    });
  }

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
