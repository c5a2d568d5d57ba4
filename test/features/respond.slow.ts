import assert from 'node:assert/strict';
import { folderFor } from '../../server/src/features/fixtures/suite';
import { respond, responseChoices } from '../../server/src/features/respond';
import { writeRequest } from '../../server/src/generate/new-request';
import { formsOf } from '../../server/src/generate/starters/forms';
import { DEVICE_TYPES, GENERATIONS } from '../../server/src/spec/parties/devices';
import { SERVICE_REQUESTS } from '../../server/src/spec/services/catalogue';
import { analyse, CLOCK, codes } from '../support/engine';
import { responseTo } from '../support/responding';
import { itWithXerces, xerces } from '../support/xerces';

/** Every response that can be written for each form of each SRV, in each edition. */
function everyResponse() {
  const texts = new Set<string>();
  for (const service of SERVICE_REQUESTS)
    for (const form of [undefined, ...formsOf(service)])
      for (const generation of GENERATIONS)
        for (const deviceType of service.variant === '8.2' ? DEVICE_TYPES : [undefined])
          for (const edition of form ? ['5.4'] : ['5.0', '5.4']) {
            const context = { generation, ...(deviceType && { deviceType }) };
            const request = writeRequest({ service, form, now: CLOCK, context }, context).replace(
              '"5.4"',
              `"${edition}"`,
            );
            const choices = responseChoices(analyse(request));
            for (const choice of typeof choices === 'string' ? [] : form ? choices.slice(0, 2) : choices)
              texts.add(responseTo(request, choice));
          }
  return [...texts];
}

describe('every response that is written', () => {
  let responses: string[];
  before(() => void (responses = everyResponse()));

  it('has no finding', () => {
    assert.ok(responses.length > 3000);
    const faulty = responses.filter((text) => codes(text).length > 0);
    const kinds = new Set(
      faulty.map((text) => `${/AlertCode>(\w+)|Variant>([\d.]+)/.exec(text)![0]} ${analyse(text).findings[0].message}`),
    );
    assert.deepEqual([...kinds], []);
  });

  itWithXerces('passes Xerces', () => {
    for (const edition of ['5.0', '5.4']) {
      // MP192's codes are in no published schema.
      const own = responses.filter(
        (text) => text.includes(`schemaVersion="${edition}"`) && !(edition === '5.0' && text.includes('E050111')),
      );
      const complaints = xerces(
        own.map((text) => Buffer.from(text)),
        `DUIS Schema V${edition}.xsd`,
      );
      assert.deepEqual([...new Set(complaints)], ['']);
    }
  });

  it("has the fixture's own code, for each request of the suite", () => {
    for (const service of SERVICE_REQUESTS)
      for (const { name, text, isValid } of folderFor(service, { clock: CLOCK }, assert.fail).fixtures) {
        const result = respond(analyse(text));
        const answer = 'text' in result ? /ResponseCode>(\w+)/.exec(result.text)![1] : result.refusal;
        assert.match(
          answer,
          isValid ? /^I(0|99)$|GBCS payload/ : new RegExp(`^${name}$`),
          `${service.variant} ${name}`,
        );
        if ('text' in result) assert.deepEqual(codes(result.text), [], `${service.variant} ${name}`);
      }
  });
});
