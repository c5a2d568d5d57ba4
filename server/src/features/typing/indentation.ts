import { skipWhitespaceBack } from '../../xml/characters';
import { lineEndOf, marginAt, marginOfLine } from '../../xml/editing';
import { insert, replace, type Edit } from '../../xml/text';
import type { XmlElement } from '../../xml/tree';
import { openElementAt } from './open-elements';

/** Puts an end tag that starts its line under its start tag. Spaces that are part of a value stay. */
export function outdentEndTag(text: string, start: number, element: XmlElement): Edit[] {
  return element.textStart < 0 ? setMargin(text, start, marginOfLine(text, element.start)) : [];
}

/** Puts a start tag that starts its line under the sibling before it, or else one level into its parent. */
export function alignStartTag(text: string, start: number, indent: string): Edit[] {
  const parent = /[/!?]/.test(text.charAt(start + 1)) ? undefined : openElementAt(text, start);
  if (!parent || parent.textStart >= 0) return [];
  const sibling = parent.children.at(-1);
  const ofSibling = sibling && marginAt(text, sibling.start);
  return setMargin(text, start, ofSibling ?? marginOfLine(text, parent.start) + indent);
}

/** After Enter: indents the new line, and between an element's two tags opens one. */
export function indentNewLine(text: string, offset: number, indent: string): Edit[] {
  const element = marginAt(text, offset) === undefined ? undefined : openElementAt(text, offset);
  if (!element || element.textStart >= 0) return [];
  const outer = marginOfLine(text, element.start);
  const whitespace = /[ \t]*/y;
  whitespace.lastIndex = offset;
  const next = offset + whitespace.exec(text)![0].length;
  if (!text.startsWith('</', next)) return setMargin(text, next, outer + indent);
  const isEmpty = skipWhitespaceBack(text, next) === element.contentStart;
  const isSplit = isEmpty && text.slice(element.contentStart, next).split(/\r\n?|\n/).length === 2;
  if (!isSplit) return setMargin(text, next, outer);
  return [...setMargin(text, next, outer + indent), insert(next, lineEndOf(text) + outer)];
}

function setMargin(text: string, offset: number, wanted: string): Edit[] {
  const margin = marginAt(text, offset);
  if (margin === undefined || margin === wanted) return [];
  return [replace({ start: offset - margin.length, end: offset }, wanted)];
}
