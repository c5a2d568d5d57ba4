// Works out what is being typed at the cursor, and hands over to the file that completes that.
import type { Analysis } from '../../analysis/analysis';
import type { RuleContext } from '../../context/rule-context';
import { skipWhitespace, skipWhitespaceBack } from '../../xml/characters';
import { replace, touches, type Span } from '../../xml/text';
import { elementAt, endNameSpan, nameSpan, writtenChildren, type XmlDocument, type XmlElement } from '../../xml/tree';
import { completeInStartTag } from './attributes';
import { isProlog, SNIPPET_PREFIX } from './beginning';
import { completeComment } from './comment';
import { completeElement, completeName, completeRoot } from './elements';
import type { Completion, InsertStyle } from './item';
import { completeNamespace } from './namespaces';
import { completeSnippet } from './snippets';
import { completeStartTag } from './start-tag';
import { completeValue } from './values';

const MAX_NAME_LENGTH = 200;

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

  // Only ">" can follow the "/" of an empty tag, and a list would take the next Enter.
  if (text[offset - 1] === '/' && text[offset - 2] !== '<') return [];

  const element = elementAt(document, offset);
  const span = tokenAt(text, offset);
  const typed = text.slice(span.start, span.end);
  const isInName = element !== undefined && touches(nameSpan(element), offset);
  const isInClosedTag = isInName && text[element.contentStart - 1] === '>';
  if (isInClosedTag && (element.form === 'empty' || endNameSpan(element, text))) return completeName(analysis, element);
  const isInTag = element !== undefined && (offset < element.contentStart || offset > element.contentEnd);
  const retyped = isInName || !isInTag ? completeStartTag(analysis, { start: span.start, end: offset }) : undefined;
  if (retyped) return retyped;
  if (isInName) {
    if (isInClosedTag && holdsSomething(element) && /[\s>]/.test(text.charAt(nameSpan(element).end)))
      return completeName(analysis, element);
  } else if (element && offset < element.contentStart) {
    return completeInStartTag(analysis, element, offset);
  } else if (element && offset > element.contentEnd && !typed.startsWith('</')) {
    return [];
  }
  const holder = containerAt(document, offset);
  const declaration = message.declarationOf(holder);
  if (holder && declaration?.type.simple && !typed.startsWith('<')) {
    const start = Math.min(skipWhitespace(text, holder.contentStart), offset);
    const value = { start, end: Math.max(offset, skipWhitespaceBack(text, Math.max(offset, holder.contentEnd))) };
    return /[<\r\n]/.test(text.slice(value.start, value.end))
      ? []
      : completeValue(analysis, holder, declaration, value, offset);
  }
  if (mayBeValue(text, span, offset)) return [];
  // The half-typed tag is blanked out, so that the rest is read as if it were not there and keeps its offsets.
  const rest = typed === '' ? analysis : analysis.after([replace(span, ' '.repeat(typed.length))]);
  return completeTag(rest, span, typed, style);
}

function completeTag(ruleContext: RuleContext, span: Span, typed: string, style: InsertStyle): Completion[] {
  const { document } = ruleContext;
  const parent = containerAt(document, span.start);
  const snippets = completeSnippet(ruleContext, span, typed, style);
  if (!parent) {
    const takesRoot = isProlog(document.text) && !typed.startsWith('</');
    return [...(takesRoot ? completeRoot(ruleContext, span, typed, style) : []), ...snippets];
  }
  const tag = `</${parent.qname}>`;
  const closing: Completion[] =
    parent.form === 'unclosed' ? [{ label: tag, kind: 'element', span, text: tag, filter: tag.slice(0, -1) }] : [];
  return typed.startsWith('</')
    ? closing
    : [
        ...completeElement(ruleContext, parent, span, typed, style),
        ...closing,
        ...(typed.startsWith(SNIPPET_PREFIX) ? snippets : []),
      ];
}

function holdsSomething({ attributes, children, textStart }: XmlElement): boolean {
  return attributes.length > 0 || children.length > 0 || textStart >= 0;
}

/** Whether the token runs on past the cursor into text that is not surely part of a tag. */
function mayBeValue(text: string, token: Span, offset: number): boolean {
  const tail = text.slice(offset, token.end);
  if (tail === '' || tail.endsWith('>')) return false;
  return !text.startsWith(SNIPPET_PREFIX, token.start);
}

/** The tag or bare word around the cursor. */
function tokenAt(text: string, offset: number): Span {
  const head = /(?:<\/?)?[\w:.-]*$/.exec(text.slice(Math.max(0, offset - MAX_NAME_LENGTH), offset))![0];
  const tail =
    head === ''
      ? ''
      : (head.startsWith('<') ? /^[\w:.-]*>?/ : /^[\w:.-]*/).exec(text.slice(offset, offset + MAX_NAME_LENGTH))![0];
  return { start: offset - head.length, end: offset + tail.length };
}

/** The element in whose content the offset lies. One with no end tag reaches over the whitespace that follow it. */
function containerAt({ text, root }: XmlDocument, offset: number): XmlElement | undefined {
  const lastVisible = skipWhitespaceBack(text, offset);
  const holds = ({ form, contentStart, contentEnd }: XmlElement): boolean =>
    contentStart <= offset &&
    (form === 'paired' ? offset <= contentEnd : form === 'unclosed' && lastVisible <= contentEnd);
  let found: XmlElement | undefined;
  for (let next = root; next && holds(next); next = writtenChildren(next).find(holds)) found = next;
  return found;
}
