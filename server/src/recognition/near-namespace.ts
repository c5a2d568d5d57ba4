// Tells a mistyped DUIS namespace from the namespace of another format.
import { distance } from 'fastest-levenshtein';
import { DUIS_NAMESPACE, MMC_NAMESPACE } from '../schema/model';

/** `unknown` is no namespace, one that is still being typed, or a template's placeholder. */
type NamespaceOwner = 'duis' | 'other' | 'unknown';

const MAX_TYPOS = 6;
const PLACEHOLDER = /^(?:[$#%{<]|@\w+@)/;

function withoutTrimmings(namespace: string): string {
  return namespace.toLowerCase().replace(/^\W*(?:https?\W*)?(?:www\.)?|\W+$/g, '');
}

const OURS = [DUIS_NAMESPACE, MMC_NAMESPACE].map(withoutTrimmings);

export function ownerOf(namespace: string): NamespaceOwner {
  if (namespace === DUIS_NAMESPACE || namespace === MMC_NAMESPACE) return 'duis';
  const written = withoutTrimmings(namespace.slice(0, 200));
  const isNear = (ours: string): boolean =>
    distance(written, ours) <= MAX_TYPOS ||
    (written.startsWith(ours) && /^\W*(?:v?[\d._]+|xsd|\W.*\.xsd)?$/.test(written.slice(ours.length))) ||
    (ours.startsWith(written) && written.includes('.'));
  if (OURS.some(isNear)) return 'duis';
  return DUIS_NAMESPACE.startsWith(namespace) || PLACEHOLDER.test(namespace) ? 'unknown' : 'other';
}
