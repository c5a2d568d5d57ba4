// The comments that hide a message. Anywhere else, "<!--" is only text: cut off in a log, or inside a string.
import type { Span } from '../xml/text';

/** `markup` is XML or HTML. A text that is `unknown` is markup if it is one element. */
export type CommentSyntax = 'markup' | 'markdown' | 'none' | 'unknown';

/** A comment, or something in which "<!--" starts none: CDATA, an instruction, a script or an attribute's value. */
const MARKUP_OPENER =
  /<!--|<!\[CDATA\[|<\?|<(script|style|textarea)(?=[\s>])|=(?:"[^"<>\n]*<!--[^"\n]{0,200}"|'[^'<>\n]*<!--[^'\n]{0,200}')/gi;
const CLOSERS: Readonly<Record<string, string>> = { '<![CDATA[': ']]>', '<?': '?>' };
/** A fence, an indented line, an escape, a code span or a comment. */
const MARKDOWN_OPENER =
  /^[ \t>]{0,40}(?:(?:[-*+]|\d{1,9}[.)]) {1,4})?(`{3,}(?![^\n]*`)|~{3,})|^(?: {4}|\t).*|\\[<`\\]|`+|<!--/gm;
const PARAGRAPH_END = /\n[ \t>]*(?:\r?\n|```|~~~)/g;
const FENCE_END = /^[ \t>]*(`{3,}|~{3,})[ \t]*$/gm;
const MAX_CODE_SPAN = 2000;
const ROOT = /<([A-Za-z_][\w.:-]*)[\s>]/y;
const INSTRUCTIONS = /^(?:\s|<[?!][^<>]*>){0,1000}/;

export function hidingComments(text: string, syntax: CommentSyntax): Span[] {
  if (syntax === 'none' || !text.includes('<!--')) return [];
  if (syntax === 'markdown') return markdownComments(text);
  if (syntax === 'unknown' && !/^\s*</.test(text)) return [];
  const comments = markupComments(text);
  return syntax === 'markup' || isOneElement(without(text, comments)) ? comments : [];
}

/** Whether a text has nothing but comments, instructions and whitespace. */
export function holdsNoContent(text: string): boolean {
  return (
    without(text, markupComments(text))
      .replace(/<\?[^<>]*\?>/g, '')
      .trim() === ''
  );
}

function without(text: string, spans: readonly Span[]): string {
  const starts = [0, ...spans.map(({ end }) => end)];
  return starts.map((start, index) => text.slice(start, spans[index]?.start)).join('');
}

function isOneElement(text: string): boolean {
  ROOT.lastIndex = INSTRUCTIONS.exec(text)![0].length;
  const name = ROOT.exec(text)?.[1];
  const endTag = `</${name}>`;
  return name !== undefined && text.indexOf(endTag) === text.trimEnd().length - endTag.length;
}

/** One that runs into the next comment was never closed. */
function commentAt(text: string, start: number): Span | undefined {
  const next = text.indexOf('<!--', start + 4);
  const close = text.slice(start + 2, next < 0 ? undefined : next).indexOf('-->');
  return close < 0 ? undefined : { start, end: start + close + 5 };
}

function markupComments(text: string): Span[] {
  const comments: Span[] = [];
  const missing = new Set<string>();
  const openers = new RegExp(MARKUP_OPENER);
  for (let match; (match = openers.exec(text));) {
    const { 0: opener, 1: rawElement, index } = match;
    const comment = opener === '<!--' ? commentAt(text, index) : undefined;
    if (comment) comments.push(comment);
    const closer = rawElement === undefined ? CLOSERS[opener] : `</${rawElement}`;
    const close = closer === undefined || missing.has(closer) ? -1 : text.indexOf(closer, index);
    if (closer !== undefined && close < 0) missing.add(closer);
    openers.lastIndex = Math.max(openers.lastIndex, comment?.end ?? close);
  }
  return comments;
}

function markdownComments(text: string): Span[] {
  const comments: Span[] = [];
  const openers = new RegExp(MARKDOWN_OPENER);
  for (let match; (match = openers.exec(text));) {
    const { 0: opener, 1: fence, index } = match;
    if (fence !== undefined) openers.lastIndex = endOfFence(text, fence, openers.lastIndex);
    else if (opener.startsWith('`')) openers.lastIndex = endOfCodeSpan(text, opener, openers.lastIndex);
    else if (opener === '<!--') {
      const comment = commentAt(text, index);
      // Only a comment that starts its line may run past its paragraph.
      const startsLine = /(?:^|\n) {0,3}$/.test(text.slice(Math.max(0, index - 5), index));
      if (!comment || (!startsLine && text.slice(index, comment.end).search(PARAGRAPH_END) >= 0)) continue;
      comments.push(comment);
      openers.lastIndex = comment.end;
    }
  }
  return comments;
}

function endOfFence(text: string, fence: string, from: number): number {
  FENCE_END.lastIndex = from;
  for (let match; (match = FENCE_END.exec(text));) if (match[1]!.startsWith(fence)) return FENCE_END.lastIndex;
  return text.length;
}

function endOfCodeSpan(text: string, ticks: string, from: number): number {
  const ahead = text.slice(from, from + MAX_CODE_SPAN);
  const close = ahead.indexOf(ticks);
  return close < 0 || ahead.slice(0, close).search(PARAGRAPH_END) >= 0 ? from : from + close + ticks.length;
}
