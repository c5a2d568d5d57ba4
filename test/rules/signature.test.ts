import assert from 'node:assert/strict';
import { join } from 'node:path';
import { applySafeFixes } from '../../server/src/analysis/fixes';
import { realSignatureOf, verdictOn } from '../../server/src/crypto/signature';
import { format } from '../../server/src/features/structure/format';
import {
  analyse,
  changed,
  codes,
  filesIn,
  fixed,
  itWithPublished,
  labels,
  PUBLISHED,
  readExample,
} from '../support/engine';

const SIGNED = readExample('signed-request');

function holds(text: string) {
  const { message } = analyse(text);
  const signature = realSignatureOf(message, message.root);
  return signature && verdictOn(message, signature).kind === 'holds';
}

describe('a signature', () => {
  it('survives what canonical XML ignores', () => {
    const harmless = [
      SIGNED,
      SIGNED.replaceAll('\n', '\r\n'),
      `\uFEFF${SIGNED}`,
      changed(SIGNED, ['<sr:Body>', '<sr:Body ><!-- note -->'], ['"5.4"', "'5.4'"], ['>4.1<', '>&#52;<![CDATA[.1]]><']),
    ];
    assert.deepEqual(harmless.map(holds), [true, true, true, true]);
  });

  it('is broken by any other edit, and can be removed', () => {
    const analysis = analyse(changed(SIGNED, ['<sr:Body>', '<sr:Body> ']));
    assert.deepEqual(labels(analysis), ['signature-digest:warning']);
    assert.match(analysis.findings[0].message, /edited after signing/);
    assert.doesNotMatch(fixed(analysis, /Remove the signature/).document.text, /ds:/);
  });

  it('stops formatting and fixing only while it holds', () => {
    assert.deepEqual(format(analyse(SIGNED), '\t'), { refusal: 'signed' });
    assert.ok('edits' in format(analyse(changed(SIGNED, [':43<', ':44<'])), '\t'));
    assert.equal(applySafeFixes(analyse(changed(SIGNED, ['>4.1<', '>4.2<']))).applied, 1);
  });

  itWithPublished("holds on DCC's two signed responses, until they are edited", () => {
    const signed = filesIn(join(PUBLISHED!, 'messages')).filter(({ text }) => text.includes('DigestValue'));
    assert.deepEqual(
      signed.map(({ text }) => holds(text)),
      [true, true],
    );
    for (const { text } of signed)
      assert.deepEqual(codes(text.replace('Header>', 'Header> ')), ['signature-digest:warning']);
  });
});
