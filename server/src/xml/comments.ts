// Which element a comment is about, so that edits keep the two together.
import { skipWhitespace, skipWhitespaceBack } from './characters';
import type { Span } from './text';
import type { XmlDocument } from './tree';

/** A comment or a processing instruction: all that may stand between tags, besides whitespace. */
export const ASIDE = /<!--[^]*?-->|<\?[^]*?\?>/g;

const lineBreaksIn = (whitespace: string): number => whitespace.split(/\r\n?|\n/).length - 1;

/** The end of the comments that follow `offset` and finish its line; `offset` itself when there are none. */
export function afterTrailingComments({ text, comments }: XmlDocument, offset: number): number {
  let end = offset;
  for (let index = comments.findIndex(({ start }) => start >= offset); ; index++) {
    const next = skipWhitespace(text, end);
    if (lineBreaksIn(text.slice(end, next)) > 0) return end;
    const comment = comments[index];
    if (comment?.start !== next) return offset;
    end = comment.end;
  }
}

/** The start of the comments on lines of their own directly above `offset`; `offset` itself when there are none. */
function beforeLeadingComments({ text, comments }: XmlDocument, offset: number): number {
  let start = offset;
  for (let index = comments.findLastIndex(({ end }) => end <= offset); ; index--) {
    const previous = skipWhitespaceBack(text, start);
    const comment = comments[index];
    if (comment?.end !== previous || lineBreaksIn(text.slice(previous, start)) > 1) return start;
    if (lineBreaksIn(text.slice(skipWhitespaceBack(text, comment.start), comment.start)) === 0) return start;
    start = comment.start;
  }
}

export function withOwnComments(document: XmlDocument, element: Span): Span {
  return { start: beforeLeadingComments(document, element.start), end: afterTrailingComments(document, element.end) };
}

/** A comment shares a line with the element and with other markup, so it could be about either. */
export function hasSharedComment(document: XmlDocument, element: Span): boolean {
  const { text } = document;
  const { start, end } = withOwnComments(document, element);
  const [previous, next] = [skipWhitespaceBack(text, start), skipWhitespace(text, end)];
  return (
    (text.endsWith('-->', previous) && lineBreaksIn(text.slice(previous, start)) === 0) ||
    (text.startsWith('<!--', next) && lineBreaksIn(text.slice(end, next)) === 0)
  );
}
