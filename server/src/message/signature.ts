// The digest of an enveloped signature. The signature value itself is not verified: that needs the signer's key.
import { loadCanonicaliser, loadCrypto, loadXmldom } from '../on-demand';
import { SIGNATURE_NAMESPACE } from '../schema/model';
import { attributeNamed, type XmlElement } from '../xml/tree';
import type { Field, Message } from './message';

const SHA_256 = 'http://www.w3.org/2001/04/xmlenc#sha256';
const ENVELOPED = `${SIGNATURE_NAMESPACE}enveloped-signature`;
/** 32 bytes in base64. DCC's samples carry a shorter placeholder. */
const DIGEST_LENGTH = 44;

export interface RealSignature {
  readonly element: XmlElement;
  readonly reference: XmlElement;
  readonly digest: Field;
}

/** The signature directly inside `signed`, unless it is a placeholder. */
export function realSignatureOf(message: Message, signed: XmlElement | undefined): RealSignature | undefined {
  const element = message.child(signed, 'Signature');
  const reference = message.child(message.child(element, 'SignedInfo'), 'Reference');
  const digest = message.field(reference, 'DigestValue');
  const isReal = digest?.value.length === DIGEST_LENGTH && /[^=]=$/.test(digest.value);
  return element && reference && isReal ? { element, reference, digest } : undefined;
}

/** Undefined when it cannot be told: the text is not well-formed, or the signature is not of the DUIS kind. */
export function digestHolds(message: Message, { element, reference, digest }: RealSignature): boolean | undefined {
  const algorithmOf = (holder: XmlElement | undefined): string | undefined =>
    holder && attributeNamed(holder, 'Algorithm')?.value;
  const transforms = message.children(message.child(reference, 'Transforms'), 'Transform').map(algorithmOf);
  const isDuisKind =
    attributeNamed(reference, 'URI')?.value === '' &&
    transforms.join() === ENVELOPED &&
    algorithmOf(message.child(reference, 'DigestMethod')) === SHA_256;
  if (!isDuisKind || message.document.faults.length > 0) return undefined;

  const { text } = message.document;
  const unsigned = text.slice(0, element.start) + text.slice(element.end);
  return loadCrypto().createHash('sha256').update(canonicalise(unsigned)).digest('base64') === digest.value;
}

/** The root's signature, if any edit inside the root would break it. */
export function intactSignatureOf(message: Message): RealSignature | undefined {
  const signature = realSignatureOf(message, message.root);
  return signature && digestHolds(message, signature) !== false ? signature : undefined;
}

/** Signed messages that the root encloses, such as a provider's response. Their digests are taken on trust. */
export function signedParts(message: Message): XmlElement[] {
  return message.document.elements
    .flatMap(({ local, parent }) => (local === 'Signature' && parent && parent !== message.root ? [parent] : []))
    .filter((part) => realSignatureOf(message, part));
}

/** Inclusive C14N 1.0 without comments, of well-formed text. */
export function canonicalise(text: string): string {
  const { DOMParser } = loadXmldom();
  // The default would also change U+0085 and U+2028, as XML 1.1 does.
  const parser = new DOMParser({
    normalizeLineEndings: (source) => source.replace(/\r\n?/g, '\n'),
    onError: () => undefined,
  });
  // The canonicaliser throws on an empty CDATA section, which stands for nothing.
  const document = parser.parseFromString(text.replace(/^\uFEFF/, '').replaceAll('<![CDATA[]]>', ''), 'text/xml');
  const canonicaliser = new (loadCanonicaliser().C14nCanonicalization)();
  // The library orders prefixes as a dictionary does; C14N orders them by code point.
  canonicaliser.nsCompare = (a: { prefix: string }, b: { prefix: string }) => (a.prefix < b.prefix ? -1 : 1);
  return canonicaliser.process(document as never, {});
}
