// Whether a root with no namespace holds what DUIS says it holds. Its name alone proves nothing.
import { NEWEST_EDITION } from '../schema/editions';
import type { Declaration } from '../schema/schema';

const START_TAG = /<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)[^<>]*>(?=(\s*<[A-Za-z_])?)/g;
/** A DUIS message may have a few mistyped names. */
const MIN_KNOWN_SHARE = 2 / 3;

const descendants = new Map<string, ReadonlyMap<string, Declaration>>();

function descendantsOf(root: string): ReadonlyMap<string, Declaration> {
  let byName = descendants.get(root);
  if (!byName) {
    const roots = NEWEST_EDITION.schema(true)
      .declarations()
      .filter(({ name }) => name === root);
    const found = new Set(roots.flatMap(({ type }) => type.children));
    for (const { type } of found) for (const child of type.children) found.add(child);
    descendants.set(root, (byName = new Map([...found].map((one) => [one.name, one]))));
  }
  return byName;
}

/** `content` is the text after the root's start tag, or its first part. */
export function holdsDuisContent(root: string, content: string): boolean {
  const known = descendantsOf(root);
  const tags = [...content.replace(/<!--[^<>]*-->/g, '').matchAll(START_TAG)];
  if (tags.length === 0) return known.size === 0;
  const names = tags.map(([, name = '']) => name);
  const isForeign = (name = ''): boolean => !known.has(name) && content.includes(`/${name}>`);
  const splitsValue = tags.some(
    ({ 0: tag, 1: name = '', 2: child }, index) =>
      child && !tag.endsWith('/>') && known.get(name)?.type.simple && isForeign(names[index + 1]),
  );
  return !splitsValue && names.filter((name) => known.has(name)).length >= names.length * MIN_KNOWN_SHARE;
}
