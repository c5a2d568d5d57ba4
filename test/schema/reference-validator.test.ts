import fc from 'fast-check';
import assert from 'node:assert/strict';
import { BASE_XSD, officialXsds } from '../../scripts/official-xsds';
import { analyse, codes, errorsIn, EXAMPLES, itWithPublished, REFERENCES, schedule, seeded } from '../support/engine';
import { libxml, publishedXsds } from '../support/libxml';
import { mmcSamples } from '../support/mmc';
import { mutants } from '../support/mutate';

/** Rewrites a message so that libxml2 judges it as Xerces does, which DCC's own validator uses. */
function asXercesReads(text: string) {
  const { document, message } = analyse(text);
  return document.elements.toReversed().reduce((result, element) => {
    const primitive = message.declarationOf(element)?.type.simple?.primitive ?? '';
    // libxml2 counts an emoji as one character.
    if (primitive === 'string' && element.children.length === 0 && element.text.includes('😀')) {
      const doubled = result.slice(element.contentStart, element.contentEnd).replaceAll('😀', 'éé');
      return result.slice(0, element.contentStart) + doubled + result.slice(element.contentEnd);
    }
    if (element.children.length > 0 || !/date|time|base64/i.test(primitive)) return result;
    // libxml2 refuses whitespace around a date, and passes over whatever is not base64.
    const value =
      primitive === 'base64Binary' && /[^\dA-Za-z+/= \t\r\n]/.test(element.text)
        ? 'Q'
        : element.text.replace(/^[ \t\r\n]+|[ \t\r\n]+$/g, '');
    return (
      result.slice(0, element.contentStart) +
      (element.form === 'empty' ? '' : value.replaceAll('&', '&amp;')) +
      result.slice(element.contentEnd)
    );
  }, text);
}

async function compare(
  xsds: ReadonlyMap<string, string>,
  main: string,
  version: string,
  sources: { text: string }[],
  runs: number,
) {
  const { validate } = await libxml(xsds, main);
  const texts = sources.map(({ text }) =>
    text.replace(/schemaVersion="[^"]*"/, `schemaVersion="${version}"`).replace(/<!-- duis.*-->/, ''),
  );
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(mutants(texts), (text) => {
      const analysis = analyse(text, { flags: { mp192: 'off' } });
      // Another version means another edition, and SISP is our one addition.
      fc.pre(
        analysis.document.faults.length === 0 &&
          (analysis.message.choice.edition.name === version || !/schemaVersion="[\s\d.-]+"/.test(text)) &&
          !text.includes('SISP'),
      );
      const ours = analysis.findings.find(({ code, severity }) => code.startsWith('schema-') && severity === 'error');
      const theirs = validate(asXercesReads(text).replaceAll('<![CDATA[]]>', ''));
      verdicts.add(ours === undefined);
      assert.equal(ours === undefined, theirs === undefined, theirs ?? ours?.message);
    }),
    { ...seeded(runs), endOnFailure: true },
  );
  assert.equal(verdicts.size, 2);
}

describe('the schema verdict', () => {
  it("equals libxml2's on mutated reference requests", () =>
    compare(officialXsds(), BASE_XSD, '5.1', REFERENCES, 1000));

  itWithPublished("equals libxml2's on mutated examples, responses too, under 5.4", () =>
    compare(publishedXsds(), 'DUIS Schema V5.4.xsd', '5.4', EXAMPLES, 500),
  );

  const mmc = () => mmcSamples().texts.map((text) => ({ text }));

  it("equals libxml2's on mutated GBCSResponses", () => compare(officialXsds(), BASE_XSD, '5.1', mmc(), 500));

  for (const version of ['5.0', '5.3', '5.4'])
    itWithPublished(`equals libxml2's on mutated GBCSResponses under MMC ${version}`, () =>
      compare(publishedXsds(), `MMC Schema V${version}.xsd`, version, mmc(), 300),
    );

  it('follows Xerces where libxml2 departs from it', () => {
    assert.deepEqual(codes(schedule(['>2027-01-31Z<', '>\n 2027-01-31Z <'])), []);
    const empty = REFERENCES.find(({ text }) => text.includes('<sr:DisableSupply/>'))!.text;
    assert.deepEqual(
      codes(empty.replace('<sr:DisableSupply/>', '<sr:DisableSupply><![CDATA[]]></sr:DisableSupply>')),
      [],
    );
    assert.deepEqual(errorsIn(analyse(empty.replace('<ds:DigestValue>', '$&-'))), ['schema-value:error']);
  });

  it('takes a serial number of 39 digits', () => {
    const { text } = REFERENCES.find((one) => one.text.includes('X509SerialNumber'))!;
    assert.deepEqual(errorsIn(analyse(text.replace(/(X509SerialNumber>)\d+/, `$1${'9'.repeat(39)}`))), []);
  });
});
