// Finds the template syntax in a text.
import type { Span } from '../xml/text';
import { BARE_END, FORM_START, FORMS, mayHoldTemplate, type Form, type Role } from './syntax';

export interface Token extends Span {
  readonly role: Role;
  /** A block's tag may hide in an XML comment, to keep the template well-formed. */
  readonly isInComment: boolean;
}

const MAX_EXPRESSION_LENGTH = 5000;
/** Each costs a search, so a file of them would take quadratic time. */
const MAX_UNCLOSED = 200;
const MAX_TOKENS = 200_000;
const BLOCK_TAGS: readonly Role[] = ['section', 'else', 'close'];
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']', '<': '>' };
const QUOTED = /"(?:[^"\\\r\n]|\\.){0,500}"|'(?:[^'\\\r\n]|\\.){0,500}'/y;
const PROPERTY = /\.[A-Za-z_]\w*/y;
/** An end tag before any start tag: the marks are in the text of a value, and open nothing. */
const LEAVES_VALUE = /^.[^<]*<\/[A-Za-z_]/s;

export function scan(text: string): Token[] {
  const tokens: Token[] = [];
  const starts = new RegExp(FORM_START);
  let commentEnd = 0;
  let unclosed = 0;
  let depth = 0;
  for (let found = starts.exec(text); found; found = starts.exec(text)) {
    if (unclosed > MAX_UNCLOSED || tokens.length > MAX_TOKENS) break;
    const start = found.index;
    const isInComment = start < commentEnd;
    if (found[0] === '<!--') {
      if (!isInComment) commentEnd = text.indexOf('-->', start + 4) + 3;
      if (commentEnd < start) unclosed++;
      continue;
    }
    const form = FORMS.find(({ opening }) => endOfMatch(opening, text, start) >= 0);
    if (!form) continue;
    const end = endOf(form, text, start);
    const written = text.slice(start, Math.max(start, end));
    if (end < 0 || (isInComment ? end > commentEnd : leavesValue(written))) {
      unclosed++;
      continue;
    }
    let role = typeof form.role === 'string' ? form.role : form.role(written);
    if (BARE_END.test(written) && (depth === 0 || isWholeValue(text, start, end))) role = 'output';
    depth = Math.max(0, depth + Number(role === 'section' || role === 'definition') - Number(role === 'close'));
    if (!isInComment || BLOCK_TAGS.includes(role)) tokens.push({ start, end, role, isInComment });
    starts.lastIndex = end;
  }
  return tokens;
}

/** The first placeholder in a value. */
export function placeholderIn(text: string): string | undefined {
  const token = mayHoldTemplate(text) ? scan(text).find(({ role }) => role === 'output') : undefined;
  return token && text.slice(token.start, token.end);
}

function isWholeValue(text: string, start: number, end: number): boolean {
  return /<[\w:.-]+>$/.test(text.slice(Math.max(0, start - 100), start)) && text.startsWith('</', end);
}

function leavesValue(written: string): boolean {
  return LEAVES_VALUE.test(written) && !/^[^<]*(["'])[^<"']*<\/[^"'<]*\1/.test(written);
}

function endOfMatch(sticky: RegExp, text: string, start: number): number {
  sticky.lastIndex = start;
  return sticky.test(text) ? sticky.lastIndex : -1;
}

/** -1 when it is not closed. */
function endOf({ opening, until }: Form, text: string, start: number): number {
  const opened = endOfMatch(opening, text, start);
  if (until === undefined) return opened;
  if (until === 'reference-end') return endOfReference(text, opened);
  if (until === 'tag-end') return endOfBracket(text, start, true);
  if (until === 'bracket') {
    const end = endOfBracket(text, opened - 1, true);
    // A lone apostrophe, as in a JMeter argument, quotes nothing.
    return end >= 0 && !leavesValue(text.slice(start, end)) ? end : endOfBracket(text, opened - 1, false);
  }
  const close = text.indexOf(until.text, opened);
  return close < 0 ? -1 : close + until.text.length;
}

function endOfBracket(text: string, start: number, honoursQuotes: boolean): number {
  const opener = text.charAt(start);
  const limit = Math.min(text.length, start + MAX_EXPRESSION_LENGTH);
  // In a FreeMarker tag "<" is a comparison, and so is ">" between parentheses.
  const [inward, outward] = opener === '<' ? ['(', ')'] : [opener, CLOSERS[opener]];
  let depth = 0;
  for (let at = start + 1; at < limit; at++) {
    const character = text[at];
    if (depth === 0 && character === CLOSERS[opener]) return at + 1;
    if (character === inward) depth++;
    else if (character === outward) depth--;
    else if (honoursQuotes && (character === '"' || character === "'"))
      at = Math.max(at, endOfMatch(QUOTED, text, at) - 1);
  }
  return -1;
}

/** Properties, calls and indexes, as in `$a.b($c)[0]`. */
function endOfReference(text: string, start: number): number {
  for (let end = start; ;) {
    const next = /[([]/.test(text.charAt(end)) ? endOfBracket(text, end, true) : endOfMatch(PROPERTY, text, end);
    if (next < 0 || leavesValue(text.slice(end, next))) return end;
    end = next;
  }
}
