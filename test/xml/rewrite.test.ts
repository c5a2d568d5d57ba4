import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PIECE_LENGTH } from '../../server/src/xml/characters';
import { parseXml } from '../../server/src/xml/parse';
import { blanksAsSpaces, withLineFeeds, withoutBlanks, withSingleSpaces } from '../../server/src/xml/rewrite';
import { seeded } from '../support/engine';

describe('rewriting long text in pieces', () => {
  it('gives what a global replace gives, whatever lies where two pieces meet', () => {
    const units = fc.array(fc.constantFrom('a', ' ', '\t', '\r', '\n', '\r\n', '😀'));
    fc.assert(
      fc.property(fc.nat(8), units, (back, parts) => {
        const text = 'a'.repeat(PIECE_LENGTH - back) + parts.join('');
        assert.equal(withLineFeeds(text), text.replace(/\r\n?/g, '\n'));
        assert.equal(blanksAsSpaces(text), text.replace(/\r\n|[\t\n\r]/g, ' '));
        assert.equal(withSingleSpaces(text), text.replace(/\s+/g, ' '));
        assert.equal(withoutBlanks(text), text.replace(/\s/g, ''));
      }),
      seeded(300),
    );
  });

  it('keeps every reference of a long value', () => {
    assert.equal(parseXml(`<a>${'b&lt;'.repeat(10_000)}c</a>`).root!.text, `${'b<'.repeat(10_000)}c`);
  });
});
