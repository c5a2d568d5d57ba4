// Text where only elements may be.
import { count, quote } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import type { Explanation } from '../../../linter/rule';
import {
  isWhitespace,
  lookAlikeIn,
  skipWhitespace,
  skipWhitespaceBack,
  withPlainCharacters,
} from '../../../xml/characters';
import { replace, safeIf, type Edit, type Span } from '../../../xml/text';
import type { XmlElement } from '../../../xml/tree';

/** The element's own text, between its children and comments. */
function stretchesOf(text: string, element: XmlElement): Span[] {
  const edges = [
    element.contentStart,
    ...element.children.flatMap(({ start, end }) => [start, end]),
    element.contentEnd,
  ];
  const stretches: Span[] = [];
  for (let index = 0; index < edges.length; index += 2) {
    const offset = edges[index]!;
    const between = text.slice(offset, edges[index + 1]);
    for (const { 0: found, 1: ignored, index: at } of between.matchAll(
      /(<!--[^]*?-->|<\?[^]*?\?>)|<!\[CDATA\[[^]*?\]\]>|[^<]+/g,
    )) {
      if (ignored === undefined) stretches.push({ start: offset + at, end: offset + at + found.length });
    }
  }
  return stretches;
}

export function isPastedIndentation({ text }: XmlElement): boolean {
  return !isWhitespace(text) && isWhitespace(withPlainCharacters(text));
}

/** A message pasted from a document has these on every line, and they are one mistake. */
export function explainPastedIndentation({ document }: RuleContext, elements: readonly XmlElement[]): Explanation {
  const { text } = document;
  const others = elements.length > 1 ? ` The same is in ${count(elements.length - 1, 'more element')}.` : '';
  const edits = (): Edit[] =>
    elements
      .flatMap((element) => stretchesOf(text, element))
      .map((span) => replace(span, withPlainCharacters(text.slice(span.start, span.end))));
  return {
    message: `This is ${lookAlikeIn(elements[0]!.text)}, probably pasted from a document. XML takes it for text, not for indentation.${others}`,
    fixes: () => [{ title: 'Use plain spaces', edits: edits(), applicability: 'safe' }],
  };
}

export function explainText({ document }: RuleContext, element: XmlElement, mustBeEmpty: boolean): Explanation {
  const { text } = document;
  const written = text.slice(element.textStart, element.textEnd);
  const stray = (): Span[] =>
    stretchesOf(text, element)
      .map((span) =>
        mustBeEmpty ? span : { start: skipWhitespace(text, span.start), end: skipWhitespaceBack(text, span.end) },
      )
      .filter(({ start, end }) => start < end);
  const onlyWhitespace = element.textStart < 0;
  const message = onlyWhitespace
    ? `${element.local} must be empty, and even a space or a line break counts: write <${element.qname}/>.`
    : `${element.local} ${mustBeEmpty ? 'must be empty' : 'holds elements only'}, so the text ${quote(written)} cannot be here.`;
  const title = onlyWhitespace ? 'Remove the whitespace' : 'Remove the text';
  return {
    message,
    fixes: () => [{ title, edits: stray().map((span) => replace(span, '')), applicability: safeIf(onlyWhitespace) }],
  };
}
