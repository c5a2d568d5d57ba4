// Overwrites template syntax with text of the same length that XML accepts, so that every offset stays as it is.
import { isWhitespace } from '../xml/characters';
import { applyEdits, replace, touches, type Edit, type Span } from '../xml/text';
import { blocksOf, type TemplateBlock } from './blocks';
import type { Token } from './scan';
import { firstFrom, outermost, spanAt, startingIn } from './spans';

/** A stretch of the text that the XML reader does not see. */
export interface Hole extends Span {
  /** It may stand for some text or markup. */
  readonly supplies: boolean;
}

export interface Mask {
  readonly text: string;
  readonly holes: readonly Hole[];
  /** The parts of conditions and loops that hold markup, other than those that were taken. */
  readonly branches: readonly Span[];
  /** Those of them whose elements are in the text, and may not be in the result. */
  readonly optional: readonly Span[];
}

interface Tag extends Span {
  /** What it adds to the depth of nesting. */
  readonly step: number;
  readonly depth: number;
}

/** The name of every element whose own is left to the template. */
export const UNKNOWN_NAME = '_';

const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(?![!?])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*){0,200}>/g;
/** Marks a hole while the tags are found. XML forbids it, so it means nothing else. */
const MARK = '\0';
const MAX_NAME_LENGTH = 100;
const TAG_NAME = /^(<\/?)(?:([^\s:/>]*):)?([^\s/>]*)/;
const ATTRIBUTE = /(?<![^\s"'])([^\s=<>"']+)(\s*=\s*)("[^"]*"|'[^']*'|\0+)/g;

function filled<T extends Span>(text: string, spans: readonly T[], filler: (span: T) => string): string {
  return applyEdits(
    text,
    spans.map((span) => replace(span, filler(span).repeat(span.end - span.start))),
  );
}

function blanked(text: string, spans: readonly Span[]): string {
  return filled(text, spans, () => ' ');
}

/** The branches around the offset `taken` are read as if their conditions held. */
export function mask(text: string, tokens: readonly Token[], taken = -1): Mask {
  const written = tokens.filter(({ isInComment }) => !isInComment);
  const tags = tagsIn(blanked(text, written));
  const blocks = blocksOf(tokens);
  const paired = new Set(blocks.flatMap((block) => block.tags));
  const found: Hole[] = written.map((token) => {
    const { start, end, role } = token;
    return { start, end, supplies: role !== 'silent' && !paired.has(token) };
  });
  const branches: Span[] = [];
  const optional: Span[] = [];
  const dropped = new Set<Tag>();
  const tagsOf = (span: Span): Tag[] => startingIn(tags, span).filter((tag) => !dropped.has(tag));
  const hide = ({ start, end }: Span, supplies: boolean): void => {
    found.push({ start, end, supplies });
    for (const tag of tagsOf({ start, end })) dropped.add(tag);
  };
  const main = mainDefinition(blocks, tags);
  for (const block of blocks) {
    const { role, isInComment } = block.opener;
    if (block === main) continue;
    const marked = block.branches.filter((branch) => tagsOf(branch).length > 0);
    if (role !== 'section' || marked.length === 0) {
      if (!isInComment) hide(block, role !== 'definition' && !holdsOnlyDeclaration(text, block));
      continue;
    }
    const chosen = marked.find((branch) => touches(branch, taken));
    const others = marked.filter((branch) => branch !== chosen);
    const kept = chosen ?? marked[0]!;
    const isAroundRoot = tags[firstFrom(tags, block.start)]!.depth === 0;
    // Such branches cannot stand side by side in one tree.
    const areAlternatives = isAroundRoot || !isBalanced(tagsOf(kept));
    if (chosen || areAlternatives) {
      for (const branch of block.branches) if (branch !== kept && !isInComment) hide(branch, false);
    }
    for (const branch of others) {
      if (!areAlternatives || branch !== kept) branches.push(branch);
      if (!areAlternatives) optional.push(branch);
    }
  }
  const holes = outermost(found.filter(({ start, end }) => end > start));
  return { text: masked(text, holes), holes, branches, optional: optional.sort((a, b) => a.start - b.start) };
}

/** In a file of nothing but macros, the largest is the message. */
function mainDefinition(blocks: readonly TemplateBlock[], tags: readonly Tag[]): TemplateBlock | undefined {
  const definitions = outermost(blocks.filter(({ opener }) => opener.role === 'definition'));
  const sizes = definitions.map((block) => startingIn(tags, block).length);
  const hasNoOtherTags = sizes.reduce((sum, size) => sum + size, 0) === tags.length;
  return hasNoOtherTags ? definitions[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b), 1))] : undefined;
}

function holdsOnlyDeclaration(text: string, { branches }: TemplateBlock): boolean {
  return branches.every(({ start, end }) => isWhitespace(text.slice(start, end).replace(/<\?xml[^<>]*>/, '')));
}

function tagsIn(text: string): Tag[] {
  const tags: Tag[] = [];
  let depth = 0;
  for (const { 0: written, index: start } of text.matchAll(MARKUP)) {
    if (written[1] === '!') continue;
    const step = written[1] === '/' ? -1 : written.endsWith('/>') ? 0 : 1;
    tags.push({ start, end: start + written.length, step, depth });
    depth += step;
  }
  return tags;
}

function isBalanced(tags: readonly Tag[]): boolean {
  let depth = 0;
  return tags.every(({ step }) => (depth += step) >= 0) && depth === 0;
}

function masked(text: string, holes: readonly Hole[]): string {
  const marked = filled(text, holes, (hole) => (hole.supplies && !startsAttributes(text, hole) ? MARK : ' '));
  const tags = tagsIn(marked);
  const touched = new Set(holes.flatMap((hole) => (hole.supplies && spanAt(tags, hole.start)) || []));
  const outside = holes.filter(({ start }) => !touched.has(spanAt(tags, start)!));
  const edits: Edit[] = [...touched].map((tag) => replace(tag, maskedTag(marked.slice(tag.start, tag.end))));
  return withoutOpenDeclaration(blanked(applyEdits(marked, edits), outside), holes);
}

/** As in `<a{% if b %} c="d"{% endif %}>`, where the hole is no part of the name. */
function startsAttributes(text: string, { start, end }: Span): boolean {
  const before = text.slice(Math.max(0, start - MAX_NAME_LENGTH), start);
  return /<[\w:.-]+$/.test(before) && /\s[\w:.-]+="[^"]*"(?!\s*[%}])/.test(text.slice(start, end));
}

function maskedTag(tag: string): string {
  const asName = (written: string): string => written.replaceAll(MARK, UNKNOWN_NAME);
  const [whole, opening = '', prefix, local = ''] = TAG_NAME.exec(tag)!;
  const name = local.includes(MARK) ? UNKNOWN_NAME : `${prefix === undefined ? '' : `${asName(prefix)}:`}${local}`;
  const attributes = tag.slice(whole.length).replace(ATTRIBUTE, (all, key: string, equals: string, value: string) => {
    const isUnknown = value.startsWith(MARK) || (key.includes(MARK) && !key.startsWith('xmlns:'));
    return isUnknown ? ' '.repeat(all.length) : asName(key) + equals + asName(value);
  });
  return (opening + name).padEnd(whole.length) + attributes.replaceAll(MARK, ' ');
}

/** A declaration that follows template syntax may yet come first, and one that holds some may yet be right. */
function withoutOpenDeclaration(text: string, holes: readonly Hole[]): string {
  const found = /^(\uFEFF?\s*)<\?xml\s[^<>]*\?>/.exec(text);
  if (!found || (holes[0]?.start ?? Infinity) >= found[0].length) return text;
  return blanked(text, [{ start: found[1]!.length, end: found[0].length }]);
}
