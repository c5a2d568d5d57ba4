// How a signature's Reference says that its digest was made.
import { quote } from '../base/wording';
import type { Message } from '../message/message';
import { SIGNATURE_NAMESPACE } from '../schema/model';
import { attributeNamed, type XmlElement } from '../xml/tree';
import type { CanonicalForm } from './canonical';
import { ALGORITHMS } from './signer';

interface Hash {
  /** As people write it, which Node also accepts. */
  readonly name: string;
  readonly bytes: number;
}

interface DigestMethod {
  readonly hash: Hash;
  readonly form: CanonicalForm;
}

const HASHES: readonly (Hash & { readonly uri: string })[] = [
  { uri: `${SIGNATURE_NAMESPACE}sha1`, name: 'SHA-1', bytes: 20 },
  { uri: ALGORITHMS.digest, name: 'SHA-256', bytes: 32 },
  { uri: 'http://www.w3.org/2001/04/xmldsig-more#sha384', name: 'SHA-384', bytes: 48 },
  { uri: 'http://www.w3.org/2001/04/xmlenc#sha512', name: 'SHA-512', bytes: 64 },
];

const ENVELOPED = ALGORITHMS.transform;
const INCLUSIVE_1_0 = 'http://www.w3.org/TR/2001/REC-xml-c14n-20010315';
const INCLUSIVE_1_1 = 'http://www.w3.org/2006/12/xml-c14n11';
const EXCLUSIVE = ALGORITHMS.canonicalisation;
const CANONICALISATIONS: readonly string[] = [
  INCLUSIVE_1_0,
  `${INCLUSIVE_1_0}#WithComments`,
  INCLUSIVE_1_1,
  `${INCLUSIVE_1_1}#WithComments`,
  EXCLUSIVE,
  `${EXCLUSIVE}WithComments`,
];
/** The empty URI also means the whole document, but it drops the comments before any transform sees them. */
const WHOLE_WITH_COMMENTS = '#xpointer(/)';
const MAX_PREFIX_LIST_LENGTH = 1_000_000;

export function algorithmOf(holder: XmlElement | undefined): string {
  return (holder && attributeNamed(holder, 'Algorithm')?.value.trim()) ?? '';
}

/** The last step of a URI is what tells algorithms apart. */
function nameOf(algorithm: string): string {
  return quote(algorithm.slice(algorithm.lastIndexOf('/', algorithm.length - 2) + 1));
}

export function hashOf(message: Message, reference: XmlElement): Hash | undefined {
  const algorithm = algorithmOf(message.child(reference, 'DigestMethod'));
  return HASHES.find(({ uri }) => uri === algorithm);
}

/** The method, or why it cannot be followed, in words that follow "because". */
export function digestMethodOf(message: Message, reference: XmlElement): DigestMethod | { readonly obstacle: string } {
  if (message.children(reference.parent, 'Reference').length > 1) return { obstacle: 'it has more than one Reference' };
  const uri = attributeNamed(reference, 'URI')?.value;
  if (uri !== '' && uri !== WHOLE_WITH_COMMENTS)
    return { obstacle: 'its Reference does not name the whole message with URI=""' };
  const hash = hashOf(message, reference);
  if (!hash) {
    const algorithm = algorithmOf(message.child(reference, 'DigestMethod'));
    return { obstacle: `the digest method ${nameOf(algorithm)} is not supported` };
  }
  const transforms = message.children(message.child(reference, 'Transforms'), 'Transform');
  const algorithms = transforms.map(algorithmOf);
  const unknown = algorithms.find((one) => one !== ENVELOPED && !CANONICALISATIONS.includes(one));
  if (unknown !== undefined) return { obstacle: `the transform ${nameOf(unknown)} is not supported` };
  const [first, last = INCLUSIVE_1_0, extra] = algorithms;
  if (first !== ENVELOPED || last === ENVELOPED || extra !== undefined)
    return { obstacle: 'its transforms are not enveloped-signature and then at most one canonicalisation' };

  const withComments = uri === WHOLE_WITH_COMMENTS && last.endsWith('WithComments');
  if (!last.startsWith(EXCLUSIVE)) return { hash, form: { withComments } };
  const inclusivePrefixes = inclusivePrefixesOf(transforms[1]!);
  if (!inclusivePrefixes) return { obstacle: 'its PrefixList is too long' };
  return { hash, form: { withComments, exclusive: { inclusivePrefixes } } };
}

export function inclusivePrefixesOf({ children }: XmlElement): string[] | undefined {
  const holder = children.find(({ namespace, local }) => namespace === EXCLUSIVE && local === 'InclusiveNamespaces');
  const list = (holder && attributeNamed(holder, 'PrefixList')?.value) ?? '';
  if (list.length > MAX_PREFIX_LIST_LENGTH) return undefined;
  return (list.match(/\S+/g) ?? []).map((prefix) => (prefix === '#default' ? '' : prefix));
}
