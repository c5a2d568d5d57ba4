import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { ExclusiveCanonicalization } from 'xml-crypto';
import { canonicalise, type CanonicalForm } from '../../server/src/crypto/canonical';
import { parseXml } from '../../server/src/xml/parse';
import type { XmlDocument } from '../../server/src/xml/tree';
import { readExample, REFERENCES, seeded } from '../support/engine';

function canonical(text: string, formFor: (document: XmlDocument) => CanonicalForm = () => ({})) {
  const document = parseXml(text);
  assert.deepEqual(document.faults, []);
  const chunks: Buffer[] = [];
  canonicalise(document, formFor(document), (bytes) => chunks.push(Buffer.from(bytes)));
  return Buffer.concat(chunks).toString();
}

const joined = (part: fc.Arbitrary<string>) => fc.array(part, { maxLength: 4 }).map((parts) => parts.join(''));
const CHARACTERS = [
  ...'x >\t\n\ré€😀\u0085\u2028',
  '\r\n',
  ...'&amp; &lt; &gt; &quot; &apos; &#13; &#x9; &#10; &#x1F600;'.split(' '),
];
const characters = joined(fc.constantFrom(...CHARACTERS));
const aside = fc.constantFrom('<!--<a>&\r\n-->', '<!---->', '<?p?>', '<?p  ?>', '<?p\r\n a<&>\r b ?>', '\n');
const declarations = fc
  .uniqueArray(fc.tuple(fc.constantFrom('xmlns', 'xmlns:a', 'xmlns:B', 'xmlns:c'), fc.nat(2)), {
    selector: ([name]) => name,
  })
  .map((pairs) => pairs.map(([name, n]) => ` ${name}="${name === 'xmlns' && n === 0 ? '' : `urn:${n}`}"`).join(''));
const attributes = fc
  .uniqueArray(fc.tuple(fc.constantFrom('z', 'Z', 'zz', 'a:y', 'B:x', 'xml:lang', '\uFB00', '\u{10000}'), characters), {
    selector: ([name]) => name,
    maxLength: 4,
  })
  .map((pairs) => pairs.map(([name, value]) => `\n${name} = '${value}"'`).join(''));

function content(depth: number): fc.Arbitrary<string> {
  const leaves = [characters, aside, fc.constantFrom('<![CDATA[]]>', '<![CDATA[<&amp;>\r\n]]]>')];
  if (depth === 0) return joined(fc.oneof(...leaves));
  const xml = fc.constantFrom('', ' xmlns:xml="http://www.w3.org/XML/1998/namespace"');
  const element = fc
    .tuple(fc.constantFrom('e', 'a:e', 'B:e'), attributes, declarations, xml, content(depth - 1))
    .map(([name, a, b, c, inner]) => `<${name}${a}${b}${c}${inner === '' ? '/>' : `>${inner}</${name} >`}`);
  return joined(fc.oneof({ arbitrary: element, weight: 4 }, ...leaves));
}

const documents = fc
  .tuple(fc.constantFrom('', '<?xml version="1.0"?>', '\uFEFF'), joined(aside), content(3), joined(aside))
  .map(([head, before, inner, after]) => `${head}${before}<r xmlns:a="urn:1" xmlns:B="urn:0">${inner}</r>${after}`);

describe('canonical XML', () => {
  let byLibxml: (text: string, mode?: 0 | 1 | 2, withComments?: boolean, prefixes?: string[]) => string;
  before(async () => {
    const { XmlDocument } = await import('libxml2-wasm');
    byLibxml = (text, mode = 0, withComments = false, inclusiveNamespacePrefixes = undefined) => {
      const document = XmlDocument.fromString(text);
      const chunks: Buffer[] = [];
      const output = {
        write: (bytes: Uint8Array) => (chunks.push(Buffer.from(bytes)), bytes.length),
        close: () => true,
      };
      document.canonicalize(output, { mode, withComments, inclusiveNamespacePrefixes });
      document.dispose();
      return Buffer.concat(chunks).toString();
    };
  });

  it('is what libxml2 gives, inclusive in both versions', () => {
    fc.assert(
      fc.property(documents, fc.constantFrom(0, 2), fc.boolean(), (text, mode, withComments) => {
        assert.equal(
          canonical(text, () => ({ withComments })),
          byLibxml(text, mode, withComments),
        );
      }),
      seeded(200),
    );
  });

  it('is what libxml2 gives, exclusive with any inclusive prefixes', () => {
    fc.assert(
      fc.property(
        documents,
        fc.subarray(['', 'a', 'B', 'c']),
        fc.boolean(),
        (text, inclusivePrefixes, withComments) => {
          const listed = inclusivePrefixes.map((prefix) => prefix || '#default');
          assert.equal(
            canonical(text, () => ({ withComments, exclusive: { inclusivePrefixes } })),
            byLibxml(text, 1, withComments, listed),
          );
        },
      ),
      seeded(200),
    );
  });

  it("is what libxml2 gives for DCC's requests, and across many chunks", () => {
    const long = `<a>${'😀&amp;é"\r\n'.repeat(20_000)}</a>`;
    for (const text of [long, ...REFERENCES.slice(0, 30).map((file) => file.text)])
      assert.equal(canonical(text), byLibxml(text));
  });

  it('gives one element the namespaces around it', () => {
    const text = '<?p?><r xmlns:a="urn:a" xmlns:b="urn:b" xmlns:c="urn:c"><e><a:e/><b:e xmlns:b="urn:d"/></e></r>';
    const of = (form: CanonicalForm) => canonical(text, ({ elements }) => ({ apex: elements[1], ...form }));
    const end = '<b:e xmlns:b="urn:d"></b:e></e>';
    assert.equal(of({}), `<e xmlns:a="urn:a" xmlns:b="urn:b" xmlns:c="urn:c"><a:e></a:e>${end}`);
    assert.equal(of({ inheritsOnlyUsed: true }), `<e xmlns:a="urn:a"><a:e></a:e>${end}`);
    assert.equal(
      of({ exclusive: { inclusivePrefixes: ['c'] } }),
      `<e xmlns:c="urn:c"><a:e xmlns:a="urn:a"></a:e>${end}`,
    );
  });

  it('is what xml-crypto gives for the SignedInfo that a signature value covers', () => {
    const text = readExample('signed-request');
    const [signedInfo] = new DOMParser().parseFromString(text, 'text/xml').getElementsByTagName('ds:SignedInfo');
    assert.equal(
      canonical(text, ({ elements }) => ({
        apex: elements.find(({ local }) => local === 'SignedInfo'),
        exclusive: { inclusivePrefixes: [] },
      })),
      new ExclusiveCanonicalization().process(signedInfo as never, {}),
    );
  });

  it('can leave out an element, and the whitespace between elements but not those of a value', () => {
    const text = '<r>\n <a> </a> <!-- c --> <b> x <c/> </b>\n <d><e/></d>\n</r>';
    assert.equal(
      canonical(text, ({ root }) => ({ dropsWhitespaceIn: ({ local }) => local !== 'a', omit: root!.children[2] })),
      '<r><a> </a><b> x <c></c> </b></r>',
    );
  });
});
