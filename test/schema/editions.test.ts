import assert from 'node:assert/strict';
import { compileFrom } from '../../scripts/official-xsds';
import { BUILT_IN_EDITIONS, chooseEdition } from '../../server/src/schema/editions';
import { changed, codes, itWithPublished, readExample, schedule } from '../support/engine';
import { publishedXsds } from '../support/libxml';

describe('editions', () => {
  for (const { name, model } of BUILT_IN_EDITIONS) {
    itWithPublished(`${name} equals the model compiled from its published XSDs`, () => {
      const xsds = publishedXsds();
      const published = compileFrom(
        xsds,
        [...xsds.keys()].find((file) => file.startsWith(`DUIS Schema V${name}`))!,
      );
      assert.deepEqual(structuredClone(model()), published);
    });
  }

  it('picks the edition by schemaVersion', () => {
    const picks = ['5.0', '5', '5.1', '5.2', '5.3', '5.4', '5.9', '3.0'].map((version) => {
      const { edition, exact } = chooseEdition(version);
      return `${edition.name}${exact ? '' : '?'}`;
    });
    assert.deepEqual(picks, ['5.0', '5.0', '5.1', '5.3', '5.3', '5.4', '5.4?', '5.0?']);
    assert.deepEqual(codes(schedule(['"5.4"', '"5.2"'])), []);
  });

  it('allows Connectivity from 5.4', () => {
    const response = changed(
      readExample('inventory-response'),
      ['>ESME<', '>CHF<'],
      ['<sr:ESMEVariant>A</sr:ESMEVariant>', ''],
      ['<sr:S1SP>', '<sr:HANVariant>Single Band</sr:HANVariant><sr:S1SP>'],
      ['</sr:S1SP>', '</sr:S1SP><sr:Connectivity>Cellular</sr:Connectivity>'],
    );
    assert.deepEqual(codes(response), []);
    assert.deepEqual(codes(changed(response, ['"5.4"', '"5.3"'])), ['schema-element:error']);
  });
});
