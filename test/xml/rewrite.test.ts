import fc from 'fast-check';
import assert from 'node:assert/strict';
import { PIECE_LENGTH, replaceCharacters } from '../../server/src/xml/characters';
import { parseXml } from '../../server/src/xml/parse';
import { whitespaceAsSpaces, withLineFeeds, withoutWhitespace, withSingleSpaces } from '../../server/src/xml/rewrite';
import { seeded } from '../support/engine';

describe('rewriting long text', () => {
  it('gives what a global replace gives, whatever lies where two pieces meet', () => {
    const units = fc.array(fc.constantFrom('a', ' ', '\t', '\r', '\n', '\r\n', '😀', '\u00A0', '\u200B'));
    fc.assert(
      fc.property(fc.constantFrom(0, PIECE_LENGTH - 4, PIECE_LENGTH - 1), units, (lead, parts) => {
        const text = 'a'.repeat(lead) + parts.join('');
        assert.equal(withLineFeeds(text), text.replace(/\r\n?/g, '\n'));
        assert.equal(whitespaceAsSpaces(text), text.replace(/\r\n|[\t\n\r]/g, ' '));
        assert.equal(withSingleSpaces(text), text.replace(/[ \t\r\n]+/g, ' '));
        assert.equal(replaceCharacters(text, /\u00A0/g, ' '), text.replaceAll('\u00A0', ' '));
        assert.equal(withoutWhitespace(text), text.replace(/[ \t\r\n]/g, ''));
      }),
      seeded(300),
    );
  });

  it('keeps every reference of a long value', () => {
    assert.equal(parseXml(`<a>${'b&lt;'.repeat(10_000)}c</a>`).root!.text, `${'b<'.repeat(10_000)}c`);
  });
});
