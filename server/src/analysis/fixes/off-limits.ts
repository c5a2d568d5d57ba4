// What no automatic fix may edit: template syntax, and text around the message.
import type { Message } from '../../message/message';
import { LIKELY_EXPRESSION, LIKELY_STATEMENT } from '../../template/syntax';
import { isWhitespace, skipWhitespaceBack, withPlainCharacters } from '../../xml/characters';
import { XMLNS_NAMESPACE } from '../../xml/namespaces';
import type { Edit, Span } from '../../xml/text';
import { elementAt, type XmlDocument } from '../../xml/tree';

const MAX_EXPRESSIONS = 2000;

const TEMPLATE = 'it is a template, and a fix could change what that produces';
const SURROUNDED = 'there is other text around the message';

/** Gives the reason why a set of edits may not be made to this document, if there is one. */
export function guardOf(document: XmlDocument): (edits: readonly Edit[]) => string | undefined {
  const { text, comments } = document;
  if (document.template?.isOnlyValues === false || LIKELY_STATEMENT.test(text)) return () => TEMPLATE;
  if (hasTextAround(document)) return () => SURROUNDED;
  const expressions: Span[] = [];
  let comment = 0;
  for (const { 0: written, index: start } of text.matchAll(LIKELY_EXPRESSION)) {
    const span = { start, end: start + written.length };
    while ((comments[comment]?.end ?? Infinity) <= start) comment++;
    if (comments[comment] && holds(comments[comment]!, span)) continue;
    if (span.end <= (expressions.at(-1)?.end ?? 0)) continue;
    // Only the template's own language knows where it ends, so it is taken to fill the rest of its value.
    const end = endOfValueAround(document, span);
    // Anywhere but in a value, it may stand for any markup at all.
    if (end === undefined || expressions.push({ start, end }) > MAX_EXPRESSIONS) return () => TEMPLATE;
  }
  return (edits) => (expressions.some((span) => isRewritten(text, span, edits)) ? TEMPLATE : undefined);
}

/** Whether all the template syntax is still there after the edits, though an element may have taken its own elsewhere. */
export function keepsTemplate({ document: { text, template }, isTemplate }: Message, edits: readonly Edit[]): boolean {
  return !isTemplate || !template?.syntax.some((span) => isRewritten(text, span, edits));
}

function isRewritten(text: string, span: Span, edits: readonly Edit[]): boolean {
  return (
    edits.some(({ start, end }) => start < span.end && span.start < end) &&
    !edits.some((edit) => edit.text.includes(text.slice(span.start, span.end)))
  );
}

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function endOfValueAround(document: XmlDocument, span: Span): number | undefined {
  const element = elementAt(document, span.start);
  if (!element) return undefined;
  const { attributes, children, contentStart, contentEnd } = element;
  if (span.start >= contentStart)
    return children.length === 0 && span.end <= contentEnd ? skipWhitespaceBack(document.text, contentEnd) : undefined;
  return attributes.find(({ namespace, valueSpan }) => namespace !== XMLNS_NAMESPACE && holds(valueSpan, span))
    ?.valueSpan.end;
}

function hasTextAround({ text, root, comments, declaration }: XmlDocument): boolean {
  if (!root) return false;
  const markup = [root, ...comments, ...(declaration ? [declaration] : []), { start: text.length, end: text.length }];
  let position = 0;
  for (const { start, end } of markup.sort((a, b) => a.start - b.start)) {
    const between = withPlainCharacters(text.slice(position, Math.max(position, start)));
    if (!isWhitespace(between.replace(/<\?[^<>]*\?>/g, ''))) return true;
    position = Math.max(position, end);
  }
  return false;
}
