// The digest of an enveloped signature. signature-value.ts verifies the rest, which needs the signer's certificate.
import { createHash } from 'node:crypto';
import type { Field, Message } from '../message/message';
import type { XmlDocument, XmlElement } from '../xml/tree';
import { canonicalise, type CanonicalForm } from './canonical';
import { digestMethodOf, hashOf } from './digest-method';

/** That of SHA-256, which DUIS prescribes. DCC's samples carry a shorter placeholder. */
const USUAL_DIGEST_BYTES = 32;
const SHORTEST_DIGEST_BYTES = 16;
/** A valid message encloses one at most. Each costs several passes over what it holds. */
const MAX_ENCLOSED = 2;

export interface RealSignature {
  /** The root, or a message that it encloses. */
  readonly signed: XmlElement;
  readonly element: XmlElement;
  readonly reference: XmlElement;
  readonly digest: Field;
}

type Verdict =
  /** `holds-without-whitespace`: it matches once the whitespace between elements are dropped, as DCC's signing tool drops them. */
  | { readonly kind: 'holds' | 'holds-without-whitespace' | 'broken' }
  /** The obstacle is in words that follow "because". */
  | { readonly kind: 'unverified'; readonly obstacle: string };

/** The signature directly inside `signed`, unless it is a placeholder. */
export function realSignatureOf(message: Message, signed: XmlElement | undefined): RealSignature | undefined {
  const element = message.child(signed, 'Signature');
  const reference = message.child(message.child(element, 'SignedInfo'), 'Reference');
  const digest = message.field(reference, 'DigestValue');
  if (!signed || !element || !reference || !digest) return undefined;
  const { length } = Buffer.from(digest.value, 'base64');
  const hash = hashOf(message, reference);
  const isReal = hash ? length === hash.bytes || length === USUAL_DIGEST_BYTES : length >= SHORTEST_DIGEST_BYTES;
  return isReal ? { signed, element, reference, digest } : undefined;
}

/** The root's signature, if an edit inside the root might break it: one that was not verified counts. */
export function intactSignatureOf(message: Message): RealSignature | undefined {
  const signature = realSignatureOf(message, message.root);
  return signature && verdictOn(message, signature).kind !== 'broken' ? signature : undefined;
}

const enclosed = new WeakMap<Message, readonly RealSignature[]>();

/** Those of the messages that the root encloses, such as a SMETS1 provider's response. */
export function enclosedSignatures(message: Message): readonly RealSignature[] {
  let found = enclosed.get(message);
  if (!found) {
    const holders = new Set<XmlElement | undefined>();
    for (const { local, parent } of message.document.elements)
      if (local === 'Signature' && parent !== message.root) holders.add(parent);
    enclosed.set(message, (found = [...holders].flatMap((holder) => realSignatureOf(message, holder) ?? [])));
  }
  return found;
}

/** Signed messages that the root encloses. Enclosing one can hide how it was signed, so no verdict frees it for editing. */
export function signedParts(message: Message): XmlElement[] {
  return enclosedSignatures(message).map(({ signed }) => signed);
}

const verdicts = new WeakMap<XmlElement, Verdict>();

export function verdictOn(message: Message, signature: RealSignature): Verdict {
  let verdict = verdicts.get(signature.element);
  if (!verdict) verdicts.set(signature.element, (verdict = verify(message, signature)));
  return verdict;
}

/** DCC's signing tool drops the whitespace in such an element, even one with no children, and keeps those of a value. */
export function holdsNoValue(message: Message, element: XmlElement): boolean {
  const type = message.declarationOf(element)?.type;
  return type ? !type.simple : element.children.length > 0;
}

export function digestOf(document: XmlDocument, algorithm: string, form: CanonicalForm): Buffer {
  const hash = createHash(algorithm);
  canonicalise(document, form, (bytes) => hash.update(bytes));
  return hash.digest();
}

function verify(message: Message, { signed, element, reference, digest }: RealSignature): Verdict {
  const { document, root } = message;
  if (message.isTemplate) return { kind: 'unverified', obstacle: 'the message is a template' };
  if (document.faults.length > 0) return { kind: 'unverified', obstacle: 'the XML itself has a fault' };
  if (signed !== root && enclosedSignatures(message).length > MAX_ENCLOSED)
    return { kind: 'unverified', obstacle: 'too many signed messages are enclosed' };
  const method = digestMethodOf(message, reference);
  if ('obstacle' in method) return { kind: 'unverified', obstacle: method.obstacle };

  const stated = Buffer.from(digest.value, 'base64');
  const matches = (form: CanonicalForm): boolean =>
    digestOf(document, method.hash.name, { ...method.form, ...form, omit: element }).equals(stated);
  // An enclosed message was signed on its own, and its declarations may since have moved to the elements around it.
  const forms: CanonicalForm[] = signed === root ? [{}] : [{ apex: signed, inheritsOnlyUsed: true }, { apex: signed }];
  const dropsWhitespaceIn = (one: XmlElement): boolean => holdsNoValue(message, one);
  if (forms.some(matches)) return { kind: 'holds' };
  return {
    kind: forms.some((form) => matches({ ...form, dropsWhitespaceIn })) ? 'holds-without-whitespace' : 'broken',
  };
}
