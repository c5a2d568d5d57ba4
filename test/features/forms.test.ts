import assert from 'node:assert/strict';
import { BASE_XSD, officialXsds } from '../../scripts/official-xsds';
import { formChoices } from '../../server/src/features/new-message/form-choices';
import { writeRequest } from '../../server/src/generate/new-request';
import { formsOf } from '../../server/src/generate/starters/forms';
import { elementsIn, splitKey, type Particle } from '../../server/src/schema/model';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/spec/services/catalogue';
import { duis, folderWith } from '../support/disk';
import { analyse, CLOCK, codes } from '../support/engine';
import { libxml } from '../support/libxml';

const WRITTEN = SERVICE_REQUESTS.map((service) => ({
  service,
  texts: formsOf(service).map((form) => writeRequest({ service, form, now: CLOCK })),
}));

const faultsOf = (text: string) => codes(text).filter((label) => !label.endsWith('information'));

/** The first element of each branch of each choice. */
function branchesIn(particle: Particle | undefined): string[] {
  if (!particle || !('group' in particle)) return [];
  if (particle.group === 'sequence' || particle.particles.length === 1) return particle.particles.flatMap(branchesIn);
  return particle.particles.map((branch) => splitKey(elementsIn(branch)[0]!.element)[1]);
}

describe('the forms of a new request', () => {
  for (const { service, texts } of WRITTEN.filter(({ texts }) => texts.length > 0)) {
    it(`for ${service.variant} differ, and have no error or warning`, () => {
      assert.equal(new Set(texts).size, texts.length);
      for (const text of texts) assert.deepEqual(faultsOf(text), [], text);
      for (const form of formsOf(service)) {
        const { context } = form;
        assert.deepEqual(faultsOf(writeRequest({ service, form, context, now: CLOCK }, context)), [], form.name);
      }
    });
  }

  it('cover each branch of each choice directly in a body', () => {
    const missing = WRITTEN.filter(({ service }) => service.variant !== '5.1').flatMap(({ service, texts }) => {
      const { message, content } = analyse(writeRequest({ service, now: CLOCK }));
      return branchesIn(message.declarationOf(content!)!.type.content)
        .filter((name) => !texts.some((text) => new RegExp(`<sr:${name}\\b`).test(text)))
        .map((name) => `${service.variant} ${name}`);
    });
    assert.deepEqual(missing, []);
  });

  it('are valid for libxml2', async () => {
    const { validate } = await libxml(officialXsds(), BASE_XSD);
    assert.deepEqual(
      WRITTEN.flatMap(({ texts }) => texts).flatMap((text) => validate(text) ?? []),
      [],
    );
  });

  it('are offered with those that the context refuses last', () => {
    const choices = formChoices(serviceRequest('2.1')!, { clock: CLOCK, flags: { deviceType: 'GSME' } }, (what) =>
      assert.fail(what),
    );
    assert.deepEqual(
      choices.map(({ name, refusal }) => [name, refusal]),
      [
        ['gas', undefined],
        ['electricity', 'E11'],
      ],
    );
  });

  describe('on the command line', () => {
    const run = (args: string) => duis(folderWith(), `new ${args}`);

    it('are chosen by --form, in any letter case', () => {
      assert.match(run('8.2 --form PropertyFilter').stdout, /<sr:PostCode>/);
      const { status, stdout } = run('1.1.1 --form gas-block');
      assert.equal(status, 0);
      assert.match(stdout, /<sr:GasPriceElements>[^]*<sr:BlockTariff>/);
      assert.doesNotMatch(stdout, /TOU|Elec/);
    });

    it('are listed after a wrong one', () => {
      for (const [args, message] of [
        ['8.2 --form postcode', /Use device-id, mpxn, uprn or property-filter\./],
        ['4.1.1 --form gas', /has only one form/],
        ['5.1 --form gas', /takes --scheduled/],
      ] as const) {
        const { status, stdout, stderr } = run(args);
        assert.deepEqual([status, stdout], [2, '']);
        assert.match(stderr, message);
      }
    });

    it('fail when the context rules them out', () => {
      const { status, stderr } = run('2.1 --form gas --device-type ESME');
      assert.equal(status, 1);
      assert.match(stderr, /E11/);
    });
  });
});
