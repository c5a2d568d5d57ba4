// How the tree is mended when tags do not pair up.
import { list, shorten } from '../base/wording';
import { endOfName, skipWhitespaceBack } from './characters';
import { lineEndOf, marginAt } from './editing';
import type { Source } from './source';
import { insert, replace, type Edit, type Span } from './text';
import { nameSpan, type XmlElement } from './tree';

/** Whether an element of one local name can hold another: it tells where a missing end tag belongs. */
export type MayContain = (parent: string, child: string) => boolean;

const LOOKAHEAD = 64 * 1024;
const MAX_LOOKAHEADS = 500;
const TRAILING_COMMENTS = /(?:[ \t]*<!--[^<>\r\n]{0,1000}-->){1,10}/y;

/** Whether the element's own end tag is still to come, so that an odd end tag is surplus rather than misspelt. */
function closesLater(source: Source, element: XmlElement, from: number): boolean {
  if (source.faults.length > MAX_LOOKAHEADS) return element.children.length > 0;
  const ahead = source.text.slice(from, from + LOOKAHEAD);
  for (let at = ahead.indexOf(element.qname); at >= 0; at = ahead.indexOf(element.qname, at + element.qname.length)) {
    if (endOfName(ahead, at) !== at + element.qname.length) continue;
    if (ahead[at - 1] === '<') return false;
    if (ahead[at - 1] === '/') return true;
  }
  return ahead.length === LOOKAHEAD && element.children.length > 0;
}

/** Reports an end tag that names no open element, and tells whether it closes the innermost one all the same. */
export function closesDespiteName(source: Source, open: XmlElement | undefined, tag: Span, name: Span): boolean {
  if (!open || closesLater(source, open, tag.end)) {
    // The start tag may be the broken one, and is then reported already.
    if (!open?.damaged) reportStrayEndTag(source, open, tag, name);
    if (open) open.damaged = true;
    return false;
  }
  if (!open.damaged) {
    const written = shorten(source.text.slice(tag.start, tag.end));
    const span = name.end > name.start ? name : tag;
    const wanted = `</${shorten(open.qname)}>`;
    const fix = { title: `Change to ${wanted}`, edits: [replace(tag, `</${open.qname}>`)] };
    source.report('xml-tag', `${written} does not match its start tag: expected ${wanted}.`, span, fix);
  }
  open.damaged = true;
  return true;
}

function reportStrayEndTag(source: Source, open: XmlElement | undefined, tag: Span, name: Span): void {
  const { text } = source;
  const qname = text.slice(name.start, name.end);
  const written = shorten(text.slice(tag.start, tag.end));
  const span = qname === '' ? tag : name;
  const selfClosed = open?.children.findLast((child) => child.qname === qname && child.form === 'empty');
  if (selfClosed) {
    selfClosed.damaged = true;
    const fix = {
      title: 'Remove the "/" of the start tag',
      edits: [replace({ start: selfClosed.end - 2, end: selfClosed.end - 1 }, '')],
    };
    return source.report(
      'xml-tag',
      `${written} closes nothing: its start tag ends in "/>", and so closes itself.`,
      span,
      fix,
    );
  }
  const value = open && qname !== '' && open.textStart >= (open.children.at(-1)?.end ?? 0) ? open.textStart : undefined;
  const opening = value !== undefined && text.startsWith(`${qname}>`, value) ? '<' : `<${qname}>`;
  const fix =
    value === undefined
      ? { title: 'Remove the end tag', edits: [replace(tag, '')] }
      : { title: 'Add the start tag', edits: [insert(value, opening)] };
  source.report('xml-tag', `${written} closes nothing: it has no start tag.`, span, fix);
}

/** A second start tag, with nothing in it, where an unclosed element's end tag belongs. */
function lacksSlash(
  { qname, parent, attributes, textStart, damaged }: XmlElement,
  survivor: XmlElement | undefined,
): boolean {
  return parent !== survivor && parent?.qname === qname && attributes.length === 0 && textStart < 0 && !damaged;
}

/**
 * Ends `innermost` and the elements around it, up to but not including `survivor`, none of which has an end tag.
 * Each keeps the children that can be its own and hands the rest to its parent. Returns those left with no parent.
 */
export function closeUnclosed(
  source: Source,
  innermost: XmlElement,
  survivor: XmlElement | undefined,
  mayContain: MayContain,
): XmlElement[] {
  const unreported: XmlElement[] = [];
  let orphans: XmlElement[] = [];
  for (let element: XmlElement | undefined = innermost; element && element !== survivor; element = element.parent) {
    const { local, parent, children } = element;
    const firstForeign = children.findIndex((child) => child.form !== 'unfinished' && !mayContain(local, child.local));
    orphans = firstForeign < 0 ? [] : children.splice(firstForeign);
    for (const orphan of orphans) {
      orphan.parent = parent;
      parent?.children.push(orphan);
    }
    const valueEnd = (): number =>
      Math.max(element.contentStart, skipWhitespaceBack(source.text, source.nextMarkup(element.contentStart)));
    element.end = element.contentEnd = children.at(-1)?.end ?? valueEnd();
    if (lacksSlash(element, survivor)) {
      const fix = { title: 'Add the "/"', edits: [insert(element.start + 1, '/')] };
      source.report('xml-tag', `This tag lacks its "/": write </${shorten(element.qname)}>.`, nameSpan(element), fix);
      parent!.damaged = true;
    } else if (!element.damaged) {
      unreported.push(element);
    }
    element.damaged = true;
    if (parent && parent === survivor) parent.damaged = true;
  }
  const edits = addEndTags(source.text, unreported);
  // A file that stops short is one fault, however many elements are open.
  if (survivor) unreported.forEach((element, index) => reportUnclosed(source, [element], [edits[index]!]));
  else if (unreported.length > 0) reportUnclosed(source, unreported, edits);
  return orphans;
}

function reportUnclosed(source: Source, elements: readonly XmlElement[], edits: Edit[]): void {
  const first = elements[0]!;
  const tags = list(
    elements.map((element) => `</${shorten(element.qname)}>`),
    'and',
  );
  source.report('xml-tag', `${shorten(first.local)} is not closed: add ${tags}.`, nameSpan(first), {
    title: `Add ${tags}`,
    edits,
  });
}

/** From the innermost outwards. No tag goes before an inner one that has moved past a comment. */
function addEndTags(text: string, elements: readonly XmlElement[]): Edit[] {
  let offset = 0;
  return elements.map((element) => {
    const edit = addEndTag(text, element);
    offset = Math.max(offset, edit.start);
    return insert(offset, edit.text);
  });
}

/** Where the children have lines of their own, so does the end tag, after any comment on the last of them. */
function addEndTag(text: string, { qname, start, end, children }: XmlElement): Edit {
  const last = children.at(-1);
  if (!last || marginAt(text, last.start) === undefined) return insert(end, `</${qname}>`);
  TRAILING_COMMENTS.lastIndex = end;
  const offset = end + (TRAILING_COMMENTS.exec(text)?.[0].length ?? 0);
  return insert(offset, `${lineEndOf(text)}${marginAt(text, start) ?? ''}</${qname}>`);
}
