// Works out what is being typed at the cursor, and hands over to the file that completes that.
import type { Subject } from '../../context/subject';
import type { Analysis } from '../../rules/analysis';
import { skipBlanks, skipBlanksBack } from '../../xml/characters';
import { replace, touches, type Span } from '../../xml/text';
import { elementAt, nameSpan, type XmlDocument, type XmlElement } from '../../xml/tree';
import { completeInStartTag } from './attributes';
import { completeComment } from './comment';
import { completeElement, completeName, completeRoot } from './elements';
import type { Completion, InsertStyle } from './item';
import { completeNamespace } from './namespaces';
import { completeValue } from './values';

const LONGEST_NAME = 200;

export function complete(analysis: Analysis, offset: number, style: InsertStyle): Completion[] {
  const { document, directive, message } = analysis;
  const { text } = document;
  const inside = ({ start, end }: Span): boolean =>
    start < offset && (offset < end || (offset === end && !text.endsWith('>', end)));
  const comment = document.comments.find(inside);
  if (comment) return directive.comments.includes(comment) ? completeComment(analysis, comment, offset) : [];
  if (document.declaration && inside(document.declaration)) return [];

  const namespaces = completeNamespace(text, offset);
  if (namespaces) return namespaces;

  const element = elementAt(document, offset);
  const span = tokenAt(text, offset);
  const typed = text.slice(span.start, span.end);
  if (element && touches(nameSpan(element), offset)) {
    if (element.form === 'paired' || element.form === 'empty') return completeName(analysis, element);
  } else if (element && offset < element.contentStart) {
    return completeInStartTag(analysis, element, offset);
  } else if (element && offset > element.contentEnd && !typed.startsWith('</')) {
    return [];
  }
  const holder = containerAt(document, offset);
  const declaration = message.declarationOf(holder);
  if (holder && declaration?.type.simple && !typed.startsWith('<')) {
    const start = Math.min(skipBlanks(text, holder.contentStart), offset);
    const value = { start, end: Math.max(offset, skipBlanksBack(text, Math.max(offset, holder.contentEnd))) };
    return /[<\r\n]/.test(text.slice(value.start, value.end))
      ? []
      : completeValue(analysis, holder, declaration, value, offset);
  }
  // The half-typed tag is blanked out, so that the rest is read as if it were not there and keeps its offsets.
  const rest = typed === '' ? analysis : analysis.after([replace(span, ' '.repeat(typed.length))]);
  return completeTag(rest, span, typed, style);
}

function completeTag(subject: Subject, span: Span, typed: string, style: InsertStyle): Completion[] {
  const { document } = subject;
  const parent = containerAt(document, span.start);
  if (!parent) return document.root || typed.startsWith('</') ? [] : completeRoot(subject, span, typed, style);
  const tag = `</${parent.qname}>`;
  const closing: Completion[] = parent.form === 'unclosed' ? [{ label: tag, kind: 'element', span, text: tag }] : [];
  return typed.startsWith('</') ? closing : [...completeElement(subject, parent, span, typed, style), ...closing];
}

/** The tag or bare word around the cursor. */
function tokenAt(text: string, offset: number): Span {
  const head = /(?:<\/?)?[\w:.-]*$/.exec(text.slice(Math.max(0, offset - LONGEST_NAME), offset))![0];
  const tail =
    head === ''
      ? ''
      : (head.startsWith('<') ? /^[\w:.-]*>?/ : /^[\w:.-]*/).exec(text.slice(offset, offset + LONGEST_NAME))![0];
  return { start: offset - head.length, end: offset + tail.length };
}

/** The element in whose content the offset lies. One with no end tag reaches over the blanks that follow it. */
function containerAt({ text, root }: XmlDocument, offset: number): XmlElement | undefined {
  const lastVisible = skipBlanksBack(text, offset);
  const holds = ({ form, contentStart, contentEnd }: XmlElement): boolean =>
    contentStart <= offset &&
    (form === 'paired' ? offset <= contentEnd : form === 'unclosed' && lastVisible <= contentEnd);
  let found: XmlElement | undefined;
  for (let next = root; next && holds(next); next = next.children.find(holds)) found = next;
  return found;
}
