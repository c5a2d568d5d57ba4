import assert from 'node:assert/strict';
import { join } from 'node:path';
import { applyCertainFixes } from '../../server/src/features/fixes';
import { format } from '../../server/src/features/format';
import { canonicalise, digestHolds, realSignatureOf } from '../../server/src/message/signature';
import {
  analyse,
  changed,
  codes,
  example,
  filesIn,
  fixed,
  itWithPublished,
  labels,
  PUBLISHED,
  REFERENCES,
} from '../support/engine';
import { libxml } from '../support/libxml';

const SIGNED = example('signed-request');

function holds(text: string) {
  const { message } = analyse(text);
  const signature = realSignatureOf(message, message.root);
  return signature && digestHolds(message, signature);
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
    assert.equal(applyCertainFixes(analyse(changed(SIGNED, ['>4.1<', '>4.2<']))).applied, 1);
  });

  it('is canonicalised as libxml2 does it', async () => {
    const reference = await libxml();
    const awkward = [
      '<?pi a?><!-- c --><a xmlns="urn:a" z="1" xmlns:b="urn:b" b:y="&#9;&lt;\n"><b:c xmlns:b="urn:b" xmlns=""><d>&#13;&gt;"\u0085é</d><?pi  b ?></b:c></a><?pi?>',
      '<b:a xmlns:b="urn:b" xmlns:B="urn:c" xmlns:a="urn:z" xmlns="urn:d" xml:lang="en" a:a="1" b:b="2"><c/></b:a>',
      '<a xmlns="urn:a"><b><c xmlns="urn:c"><d xmlns="urn:a"/></c></b></a>',
    ];
    for (const text of [...awkward, ...REFERENCES.slice(0, 30).map((file) => file.text)])
      assert.equal(canonicalise(text), reference.canonicalise(text));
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
