// Edits to the tree that follow the document's own indentation and line ends.
import { escapeXml, isWhitespace, skipWhitespaceBack } from './characters';
import { afterTrailingComments, withOwnComments } from './comments';
import { qualify } from './namespaces';
import { insert, replace, type Edit, type Span } from './text';
import { contentSpan, endNameSpan, nameSpan, valueSpan, type XmlDocument, type XmlElement } from './tree';

export interface Layout {
  readonly lineEnd: string;
  /** One level of indentation; undefined when the elements are all on one line. */
  readonly indent: string | undefined;
}

export const DEFAULT_LAYOUT: Layout = { lineEnd: '\n', indent: '  ' };

export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** The whitespace between the start of the line and `offset`, or undefined if anything else is there. */
export function marginAt(text: string, offset: number): string | undefined {
  const start = skipWhitespaceBack(text, offset);
  const whitespace = text.slice(start, offset);
  const lineStart = Math.max(whitespace.lastIndexOf('\n'), whitespace.lastIndexOf('\r')) + 1;
  return lineStart > 0 || start === 0 ? whitespace.slice(lineStart) : undefined;
}

/** The whitespace that start the line on which `offset` lies. */
export function marginOfLine(text: string, offset: number): string {
  const before = text.slice(0, offset);
  return /^[ \t]*/.exec(before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1))![0];
}

export function layoutOf({ text, root }: XmlDocument): Layout {
  const child = root?.children[0];
  const lineEnd = lineEndOf(text);
  if (!root || !child) return { lineEnd, indent: DEFAULT_LAYOUT.indent };
  return { lineEnd, indent: marginAt(text, child.start)?.slice(marginAt(text, root.start)?.length) };
}

/** Writes an element that starts at the given margin. */
export type Writer = (margin: string, layout: Layout) => string;

export function layoutAt(document: XmlDocument, element: XmlElement): [margin: string, layout: Layout] {
  const margin = marginAt(document.text, element.start);
  const layout = layoutOf(document);
  return margin === undefined ? ['', { ...layout, indent: undefined }] : [margin, layout];
}

export function lineBreak(margin: string, layout: Layout): string {
  return layout.indent === undefined ? '' : layout.lineEnd + margin;
}

/** Inserts a child before `next`, or last when there is none. */
export function insertChild(
  document: XmlDocument,
  parent: XmlElement,
  next: XmlElement | undefined,
  write: Writer,
): Edit {
  const previous = next ? parent.children[parent.children.indexOf(next) - 1] : parent.children.at(-1);
  const sibling = previous ?? next;
  if (sibling) {
    const [margin, layout] = layoutAt(document, sibling);
    const offset = afterTrailingComments(document, previous?.end ?? parent.contentStart);
    return insert(offset, lineBreak(margin, layout) + write(margin, layout));
  }
  const [outer, layout] = layoutAt(document, parent);
  const margin = outer + (layout.indent ?? '');
  const child = lineBreak(margin, layout) + write(margin, layout);
  const content = document.text.slice(parent.contentStart, parent.contentEnd);
  return isWhitespace(content)
    ? setContent(parent, child + lineBreak(outer, layout))
    : insert(skipWhitespaceBack(document.text, parent.contentEnd), child);
}

export function replaceElement(document: XmlDocument, element: XmlElement, write: Writer): Edit {
  return replace(element, write(...layoutAt(document, element)));
}

/** Takes the line with it when the element has one to itself. */
export function removeElement({ text }: XmlDocument, element: Span): Edit {
  const margin = marginAt(text, element.start);
  const endsLine = /^[ \t]*[\r\n]/.test(text.slice(element.end, element.end + 200));
  if (margin === undefined || !endsLine) return replace(element, '');
  const lineStart = element.start - margin.length;
  const start = Math.max(0, lineStart - (text.endsWith('\r\n', lineStart) ? 2 : 1));
  return replace({ start, end: element.end }, '');
}

/** The element's comments go with it. */
export function moveElement(document: XmlDocument, element: XmlElement, next: XmlElement | undefined): Edit[] {
  const moved = withOwnComments(document, element);
  const written = document.text.slice(moved.start, moved.end);
  return [removeElement(document, moved), insertChild(document, element.parent!, next, () => written)];
}

export function renameElement(
  { text }: XmlDocument,
  element: XmlElement,
  local: string,
  prefix = element.prefix,
): Edit[] {
  const spans = [nameSpan(element), endNameSpan(element, text)];
  return spans.filter((span) => span !== undefined).map((span) => replace(span, qualify(prefix, local)));
}

function setContent(element: XmlElement, markup: string): Edit {
  return element.form === 'empty'
    ? replace({ start: element.end - 2, end: element.end }, `>${markup}</${element.qname}>`)
    : replace(contentSpan(element), markup);
}

/** Leaves comments and whitespace around the old value in place, unless the whitespace characters are part of the trouble. */
export function setValue(element: XmlElement, value: string, whitespace: 'keep' | 'drop' = 'keep'): Edit {
  const whole = element.textStart < 0 || (whitespace === 'drop' && element.text !== element.text.trim());
  return whole ? setContent(element, escapeXml(value)) : replace(valueSpan(element), escapeXml(value));
}

/** For text that is to be saved as UTF-8, whatever it was read from. */
export function declaringUtf8({ text, declaration }: XmlDocument): Edit[] {
  if (!declaration) return [];
  const written = text.slice(declaration.start, declaration.end);
  return [replace(declaration, written.replace(/(?<=encoding\s*=\s*["'])(?!utf-8)[^"']*/i, 'UTF-8'))];
}
