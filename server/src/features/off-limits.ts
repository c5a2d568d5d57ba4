// What no automatic fix may edit: template syntax, and text around the message.
import { isBlank, withPlainCharacters } from '../xml/characters';
import { XMLNS_NAMESPACE } from '../xml/namespaces';
import type { Edit, Span } from '../xml/text';
import { elementAt, type XmlDocument } from '../xml/tree';

/** Conditions and loops, of Jinja, Handlebars, ERB, JSP, PHP, FreeMarker and Velocity. */
const STATEMENT = /\{%|\{\{[#/^]|<%|<\?(?:php|=)|<\/?#[a-z]|#(?:if|foreach|set|macro|parse) ?\(/;
/** `{{a}}`, `${a}`, `#{a}`, `{a}`, `#(a)`, `$(a)`, `%(a)s`, `$a`, `@a@` and `%a%`. */
const EXPRESSION =
  /\{\{[^{}]{0,500}\}\}|[$#]?\{[^{}]{0,500}\}|[$#%]\([^()]{0,500}\)|\$!?[A-Za-z_][\w.]*|([@%])\w{1,100}\1/g;
const MOST_EXPRESSIONS = 2000;

const TEMPLATE = 'it is a template, and a fix could change what that produces';
const SURROUNDED = 'there is other text around the message';

/** Gives the reason why a set of edits may not be made to this document, if there is one. */
export function guardOf(document: XmlDocument): (edits: readonly Edit[]) => string | undefined {
  const { text, comments } = document;
  if (STATEMENT.test(text)) return () => TEMPLATE;
  if (hasTextAround(document)) return () => SURROUNDED;
  const expressions: Span[] = [];
  let comment = 0;
  for (const { 0: written, index: start } of text.matchAll(EXPRESSION)) {
    const span = { start, end: start + written.length };
    while ((comments[comment]?.end ?? Infinity) <= start) comment++;
    if (comments[comment] && holds(comments[comment]!, span)) continue;
    // Anywhere but in a value, it may stand for any markup at all.
    if (expressions.push(span) > MOST_EXPRESSIONS || !isInValue(document, span)) return () => TEMPLATE;
  }
  const isRewritten = (span: Span, edits: readonly Edit[]): boolean =>
    edits.some(({ start, end }) => start < span.end && span.start < end) &&
    !edits.some((edit) => edit.text.includes(text.slice(span.start, span.end)));
  return (edits) => (expressions.some((span) => isRewritten(span, edits)) ? TEMPLATE : undefined);
}

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function isInValue(document: XmlDocument, span: Span): boolean {
  const element = elementAt(document, span.start);
  if (!element) return false;
  if (span.start >= element.contentStart) return element.children.length === 0 && span.end <= element.contentEnd;
  return element.attributes.some(({ namespace, valueSpan }) => namespace !== XMLNS_NAMESPACE && holds(valueSpan, span));
}

function hasTextAround({ text, root, comments, declaration }: XmlDocument): boolean {
  if (!root) return false;
  const markup = [root, ...comments, ...(declaration ? [declaration] : []), { start: text.length, end: text.length }];
  let position = 0;
  for (const { start, end } of markup.sort((a, b) => a.start - b.start)) {
    const between = withPlainCharacters(text.slice(position, Math.max(position, start)));
    if (!isBlank(between.replace(/<\?[^<>]*\?>/g, ''))) return true;
    position = Math.max(position, end);
  }
  return false;
}
