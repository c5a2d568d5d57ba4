import { DOMParser } from '@xmldom/xmldom';
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  C14nCanonicalization,
  C14nCanonicalizationWithComments,
  ExclusiveCanonicalization,
  ExclusiveCanonicalizationWithComments,
} from 'xml-crypto';
import { applySafeFixes } from '../../server/src/analysis/fixes';
import { hover } from '../../server/src/features/hover';
import { toPlainText } from '../../server/src/features/hover/blocks';
import { format, whyLeftSigned } from '../../server/src/features/structure/format';
import { applyEdits } from '../../server/src/xml/text';
import { analyse, changed, readExample } from '../support/engine';

const DS = 'http://www.w3.org/2000/09/xmldsig#';
const SR = 'xmlns:sr="http://www.dccinterface.co.uk/ServiceUserGateway"';
const INCLUSIVE = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';
const HASHES = {
  sha1: `${DS}sha1`,
  sha256: 'http://www.w3.org/2001/04/xmlenc#sha256',
  sha384: 'http://www.w3.org/2001/04/xmldsig-more#sha384',
  sha512: 'http://www.w3.org/2001/04/xmlenc#sha512',
};
const SIGNED = readExample('signed-request');
const SIGNATURE = /<ds:Signature[ >][^]*<\/ds:Signature>/;
const UNSIGNED = changed(
  SIGNED.slice(SIGNED.indexOf('<sr:Request ')).replace(SIGNATURE, ''),
  [SR, `${SR} xmlns:u="urn:u" xmlns:v="urn:v"`],
  ['<sr:Body>', '<sr:Body><!--note-->'],
);

const data = (name: string) => readFileSync(join(__dirname, '../data/signed', `${name}.xml`), 'utf8');
const transform = (uri: string, inner = '') => `<ds:Transform Algorithm="${uri}">${inner}</ds:Transform>`;
const hovered = (text: string) => toPlainText(hover(analyse(text), text.indexOf('<ds:DigestValue') + 5)!.blocks);
const ofSignature = (text: string) => analyse(text).findings.filter(({ code }) => code.startsWith('signature-'));

/** The digest comes from xml-crypto's canonical form, and is wrapped as Java wraps it. */
function sign(
  text: string,
  {
    by = new C14nCanonicalization() as C14nCanonicalization | ExclusiveCanonicalization,
    second = '',
    hash = 'sha256' as keyof typeof HASHES,
    uri = '',
    prefixes = [] as string[],
  } = {},
) {
  const root = new DOMParser().parseFromString(text, 'text/xml').documentElement;
  const canonical = by.process(root as never, { inclusiveNamespacesPrefixList: prefixes });
  const digest = createHash(hash).update(canonical).digest('base64').replace(/.{76}/, '$&&#13;\n');
  const reference = `<ds:Reference URI="${uri}"><ds:Transforms>${transform(`${DS}enveloped-signature`)}${second}</ds:Transforms><ds:DigestMethod Algorithm="${HASHES[hash]}"/><ds:DigestValue>${digest}</ds:DigestValue></ds:Reference>`;
  const signature = SIGNATURE.exec(SIGNED)![0].replace(/<ds:Reference[^]*<\/ds:Reference>/, () => reference);
  const end = text.lastIndexOf('</');
  return text.slice(0, end) + signature + text.slice(end);
}

function assertVerified(text: string, edit: [string, string] = [':43<', ':44<']) {
  assert.deepEqual(ofSignature(text), []);
  assert.match(hovered(text), /digest matches the content[^]*signature value.*not verified/);
  assert.deepEqual(
    ofSignature(changed(text, edit)).map(({ code }) => code),
    ['signature-digest'],
  );
}

describe('a digest', () => {
  const methods = [
    [INCLUSIVE, `${INCLUSIVE}#WithComments`, C14nCanonicalization, C14nCanonicalizationWithComments],
    [
      'http://www.w3.org/2006/12/xml-c14n11',
      'http://www.w3.org/2006/12/xml-c14n11#WithComments',
      C14nCanonicalization,
      C14nCanonicalizationWithComments,
    ],
    [EXCLUSIVE, `${EXCLUSIVE}WithComments`, ExclusiveCanonicalization, ExclusiveCanonicalizationWithComments],
  ] as const;
  for (const [plain, commented, Plain, Commented] of methods) {
    it(`is verified under ${plain}, with each hash`, () => {
      for (const hash of Object.keys(HASHES) as (keyof typeof HASHES)[])
        assertVerified(sign(UNSIGNED, { by: new Plain(), second: transform(plain), hash }));
    });

    it(`covers comments under ${commented} only if the URI keeps them`, () => {
      const second = transform(commented);
      assertVerified(changed(sign(UNSIGNED, { by: new Plain(), second }), ['<!--note', '<!--other']));
      assertVerified(sign(UNSIGNED, { by: new Commented(), second, uri: '#xpointer(/)' }), ['<!--note', '<!--other']);
    });
  }

  it('covers the unused namespaces that InclusiveNamespaces lists, and no others', () => {
    const second = transform(EXCLUSIVE, `<InclusiveNamespaces xmlns="${EXCLUSIVE}" PrefixList="u #default"/>`);
    const text = sign(UNSIGNED, { by: new ExclusiveCanonicalization(), second, prefixes: ['u'] });
    assertVerified(changed(text, ['urn:v', 'urn:w']), ['urn:u', 'urn:w']);
  });

  it('is broken by an edit under a second transform, and not by declaring the xml prefix', () => {
    assert.deepEqual(
      ofSignature(data('signed-other-transform-edited')).map(({ code }) => code),
      ['signature-digest'],
    );
    assert.deepEqual(ofSignature(data('signed-declares-xmlns-xml')), []);
  });

  it('says when only whitespace differ, and then allows formatting but no fix', () => {
    const analysis = analyse(data('signed-then-indented'));
    const formatting = format(analysis, '\t');
    assert.ok('edits' in formatting);
    for (const { document } of [analysis, analysis.after(formatting.edits)])
      assert.match(ofSignature(document.text)[0].message, /^Only the whitespace between elements differs/);
    assert.match(ofSignature(changed(analysis.document.text, [':40<', ':41<']))[0].message, /edited after signing/);
    const slipped = sign(changed(UNSIGNED, ['>4.1<', '>4.2<']).replace(/>\s+</g, '><'));
    assert.match(applySafeFixes(analyse(changed(slipped, ['<sr:Body>', '<sr:Body>\n']))).heldBack!, /is signed/);
  });

  it('takes the whitespace in an empty body for layout, and those in a value for content', () => {
    const said = (open: string, close: string) => {
      const text = sign(
        UNSIGNED.replace(/(<sr:Body>)[^]*(?=<\/sr:Body>)/, `$1${open}${close}`).replace(/>\s+</g, '><'),
      );
      return ofSignature(changed(text, [open, `${open}\n`]))[0].message;
    };
    assert.match(said('<sr:ReadFirmwareVersion>', '</sr:ReadFirmwareVersion>'), /^Only the whitespace/);
    assert.match(
      said('<sr:DisplayMessage><sr:SupplierMessage>', '</sr:SupplierMessage></sr:DisplayMessage>'),
      /edited after/,
    );
  });

  const obstacles: [RegExp, string, string][] = [
    [
      /transform .*REC-xslt-19991116/,
      '</ds:Transforms>',
      `${transform('http://www.w3.org/TR/1999/REC-xslt-19991116')}</ds:Transforms>`,
    ],
    [/digest method .*ripemd160/, 'xmlenc#sha256', 'xmlenc#ripemd160'],
    [/whole message/, 'URI=""', 'URI="#body"'],
    [/whole message/, ' URI=""', ''],
    [/at most one/, '<ds:Transforms>', `<ds:Transforms>${transform(EXCLUSIVE)}`],
    [
      /more than one Reference/,
      '</ds:SignedInfo>',
      `${/<ds:Reference[^]*<\/ds:Reference>/.exec(SIGNED)![0]}</ds:SignedInfo>`,
    ],
  ];
  for (const [reason, from, to] of obstacles) {
    it(`is said not to be verified, and is protected: ${reason.source}`, () => {
      const text = changed(SIGNED, [from, to], ['>4.1<', '>4.2<']);
      const analysis = analyse(text);
      assert.deepEqual(
        ofSignature(text).map(({ code }) => code),
        ['signature-unverified'],
      );
      for (const said of [ofSignature(text)[0].message, hovered(text)]) assert.match(said, reason);
      for (const said of [ofSignature(text)[0].message, hovered(text), whyLeftSigned(analysis)])
        assert.match(said, /digest was not verified/);
      assert.deepEqual(format(analysis, '\t'), { refusal: 'signed' });
      const { applied, heldBack } = applySafeFixes(analysis);
      assert.equal(applied, 0);
      assert.match(heldBack!, /is signed/);
    });
  }

  it('is not said to hold when it is a placeholder, or the markup is broken', () => {
    assert.match(hovered(SIGNED.replace(/(<ds:DigestValue>)[^<]*/, '$1AAAA')), /not verified.*placeholder/);
    assert.match(hovered(changed(SIGNED, ['<sr:Body>', '<sr:Body>&'])), /not verified, because the XML/);
  });

  describe('of an enclosed SMETS1 message', () => {
    const inner = sign(
      `<sr:SMETS1SignedResponse ${SR} schemaVersion="5.4"><sr:SMETS1Response><sr:Header>first</sr:Header></sr:SMETS1Response></sr:SMETS1SignedResponse>`,
    );
    const enclose = (text: string, more = '') =>
      `<sr:Response ${SR}${more} schemaVersion="5.4"><sr:Body><sr:SMETS1ResponseMessage>${text}</sr:SMETS1ResponseMessage></sr:Body></sr:Response>`;

    it('is verified on its own, wherever its namespaces are now declared', () => {
      const other = ' xmlns:u="urn:u"';
      const hoisted = sign(changed(inner.replace(SIGNATURE, ''), [SR, SR + other])).replace(` ${SR}${other}`, '');
      for (const text of [
        inner,
        enclose(inner, other),
        enclose(changed(inner, [SR, '']), other),
        enclose(hoisted, other),
      ])
        assertVerified(text, ['first', 'second']);
    });

    it('is told apart from the outer one, and its part is never reformatted', () => {
      const edited = changed(inner, ['first', 'second']);
      const text = sign(enclose(edited));
      assert.deepEqual(
        ofSignature(text).map(({ message }) => /enclosed SMETS1SignedResponse/.test(message)),
        [true],
      );
      const formatting = format(analyse(enclose(edited)), '\t');
      assert.ok('edits' in formatting && applyEdits(enclose(edited), formatting.edits).includes(edited));
    });
  });
});
