// Signs a message so that both DCC's own tool and any standard verifier accept it.
import { sign as signBytes, type KeyObject } from 'node:crypto';
import { RuleContext } from '../context/rule-context';
import { digestOf, holdsNoValue, signedParts } from '../crypto/signature';
import { canonicalBytes, SIGNATURE_ENCODING } from '../crypto/signature-value';
import { ALGORITHMS, faultsOfSigner, type Signer } from '../crypto/signer';
import type { Message } from '../message/message';
import { normalise } from '../schema/check-value';
import { SIGNATURE_NAMESPACE } from '../schema/model';
import { escapeXml, isWhitespace } from '../xml/characters';
import { ASIDE } from '../xml/comments';
import { declaringUtf8, setValue } from '../xml/editing';
import { parseXml } from '../xml/parse';
import { applyEdits, insert, replace, type Edit, type Span } from '../xml/text';
import { contentSpan, type XmlElement } from '../xml/tree';

export interface Credentials {
  readonly key: KeyObject;
  readonly signer: Signer;
}

export type Signing =
  /** To be saved as UTF-8. A caution says why the DCC would not take the certificate. */
  { readonly text: string; readonly cautions: readonly string[] } | { readonly refusal: string };

export function sign(ruleContext: RuleContext, { key, signer }: Credentials, counter?: bigint): Signing {
  const refusal = whyNotSignable(ruleContext, counter);
  if (refusal !== undefined) return { refusal };
  const { message, request, document, environment, parties, now } = ruleContext;
  const old = message.root!.children.filter(({ local }) => local === 'Signature');
  const unsigned = new RuleContext(
    applyEdits(document.text, [
      ...declaringUtf8(document),
      ...old.map((element) => replace(element, '')),
      ...(counter === undefined
        ? []
        : [setValue(request!.id!.element, request!.id!.value.replace(/[^:]*$/, String(counter)), 'drop')]),
    ]),
    environment,
  );
  const compact = parseXml(applyEdits(unsigned.document.text, asDccReadsIt(unsigned)).replace(/^\uFEFF/, ''));
  const info = signedInfo(digestOf(compact, 'sha256', {}));
  const alone = parseXml(signature(info));
  const bytes = canonicalBytes(alone, { apex: alone.root!.children[0], exclusive: { inclusivePrefixes: [] } });
  const value = signBytes('sha256', bytes, { key, dsaEncoding: SIGNATURE_ENCODING });
  const written = signature(info + ds('SignatureValue', value.toString('base64')) + keyInfo(signer));
  const faults = request ? faultsOfSigner(signer, parties.user, now) : [];
  return {
    text: applyEdits(compact.text, [insert(compact.root!.contentEnd, written)]),
    cautions: faults.map(({ code, message: words }) => `${words} The DCC would answer ${code}.`),
  };
}

function whyNotSignable(
  { message, document, request, encodingFault }: RuleContext,
  counter: bigint | undefined,
): string | undefined {
  const { root } = message;
  const fault = [encodingFault ?? [], document.faults].flat().find(({ suspicion }) => !suspicion);
  if (message.isFragment || message.isMmc) return 'Only a whole request or response can be signed.';
  if (fault) return `It is not well-formed XML: ${fault.message}`;
  if (message.isTemplate) return 'It has a placeholder or other template syntax. Fill that in first.';
  if (root?.form !== 'paired' || !message.declarationOf(root)?.type.child('Signature'))
    return 'Its root has no place for a signature.';
  return counter !== undefined && !request?.id ? 'A new counter needs a request with a valid RequestID.' : undefined;
}

/**
 * Before it verifies, DCC's tool drops the whitespace between elements, and reads each value as its schema type does.
 * A standard verifier does neither, so the text is left with nothing for them to differ on.
 */
function asDccReadsIt({ message, document: { text, root } }: RuleContext): Edit[] {
  const untouchable = new Set(signedParts(message));
  const edits: Edit[] = [];
  const close = (gap: Span): void => {
    const between = text.slice(gap.start, gap.end);
    if (isWhitespace(between.replace(ASIDE, ''))) edits.push(replace(gap, between.match(ASIDE)?.join('') ?? ''));
  };
  const visit = (element: XmlElement): void => {
    if (untouchable.has(element)) return;
    edits.push(...normalising(message, element));
    if (element.form !== 'paired' || !holdsNoValue(message, element)) return;
    let start = element.contentStart;
    for (const child of element.children) {
      close({ start, end: child.start });
      visit(child);
      start = child.end;
    }
    close({ start, end: element.contentEnd });
  };
  visit(root!);
  return edits;
}

function normalising(message: Message, element: XmlElement): Edit[] {
  const uses = message.declarationOf(element)?.type.attributes ?? [];
  const attributes = element.attributes.flatMap(({ qname, value, valueSpan }) => {
    const type = uses.find(({ name }) => name === qname)?.type;
    return type && normalise(type, value) !== value ? replace(valueSpan, escapeXml(normalise(type, value))) : [];
  });
  const value = message.valueOf(element);
  if (value === undefined || value === element.text) return attributes;
  const written = escapeXml(value);
  return [
    ...attributes,
    element.form === 'paired' ? replace(contentSpan(element), written) : setValue(element, written),
  ];
}

const ds = (name: string, content: string): string => `<ds:${name}>${content}</ds:${name}>`;
const using = (name: string, algorithm: string): string => `<ds:${name} Algorithm="${algorithm}"/>`;
const signature = (content: string): string =>
  `<ds:Signature xmlns:ds="${SIGNATURE_NAMESPACE}">${content}</ds:Signature>`;

function signedInfo(digest: Buffer): string {
  const reference =
    ds('Transforms', using('Transform', ALGORITHMS.transform)) +
    using('DigestMethod', ALGORITHMS.digest) +
    ds('DigestValue', digest.toString('base64'));
  const methods =
    using('CanonicalizationMethod', ALGORITHMS.canonicalisation) + using('SignatureMethod', ALGORITHMS.signature);
  return ds('SignedInfo', `${methods}<ds:Reference URI="">${reference}</ds:Reference>`);
}

function keyInfo({ certificate: { issuer, serial } }: Signer): string {
  const name = escapeXml(issuer);
  return ds(
    'KeyInfo',
    ds('X509Data', ds('X509IssuerSerial', ds('X509IssuerName', name) + ds('X509SerialNumber', String(serial)))),
  );
}
