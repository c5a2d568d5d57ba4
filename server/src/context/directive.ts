// The <!-- duis: … --> comment.
import { closest, didYouMean, list, quote, sameButForCase } from '../base/wording';
import { DIRECTIVE_START } from '../recognition/recognise';
import { skipWhitespaceBack } from '../xml/characters';
import { lineEndOf, marginAt } from '../xml/editing';
import { insert, replace, type Edit, type Span } from '../xml/text';
import type { XmlDocument } from '../xml/tree';
import { assign, CONTEXT_KEY_NAMES, CONTEXT_KEYS, type ContextKey, type ContextLayer } from './keys';

const LIST_KEYS = {
  expect:
    'Codes, comma-separated, that this fixture is meant to give. They become hints, and the file fails if one does not fire.',
  ignore: 'Codes, comma-separated, to silence in this file.',
} as const;

export type ListKey = keyof typeof LIST_KEYS;
export type DirectiveKey = ContextKey | ListKey;
export const DIRECTIVE_KEYS: readonly DirectiveKey[] = [...CONTEXT_KEY_NAMES, 'expect', 'ignore'];

export function isListKey(key: DirectiveKey): key is ListKey {
  return key in LIST_KEYS;
}

export function meaningOfKey(key: DirectiveKey): string {
  return isListKey(key) ? LIST_KEYS[key] : CONTEXT_KEYS[key].meaning;
}

export interface Word extends Span {
  readonly text: string;
}

interface Entry extends Span {
  readonly key: DirectiveKey;
  readonly keySpan: Span;
  readonly valueSpan: Span;
}

interface DirectiveProblem {
  readonly message: string;
  readonly span: Span;
  readonly suggestion?: string;
}

export interface Directive {
  readonly comments: Span[];
  readonly entries: Entry[];
  readonly values: ContextLayer;
  readonly expect: Word[];
  readonly ignore: Word[];
  readonly problems: DirectiveProblem[];
}

const KEY = /(?<![\w-])([A-Za-z][\w-]*)\s{0,20}=/g;
const WORD = /[^\s,;"'\u201C\u201D\u2018\u2019]+/g;
const NEXT_ROOT = /^\s*(?:<\?xml[^<>]*>\s*)?<\w/;
const MAX_DIRECTIVE_LENGTH = 10_000;

export function readDirective({ text, comments, root }: XmlDocument): Directive {
  const directive: Directive = { comments: [], entries: [], values: {}, expect: [], ignore: [], problems: [] };
  for (const comment of comments) {
    const opening = DIRECTIVE_START.exec(text.slice(comment.start, comment.end))?.[0];
    if (opening === undefined) continue;
    // It belongs to the message that follows.
    if (root && comment.start >= root.end && NEXT_ROOT.test(text.slice(comment.end, comment.end + 200))) continue;
    const body = { start: comment.start + opening.length, end: bodyEnd(text, comment) };
    const head = { start: comment.start, end: body.start };
    if (body.end - body.start > MAX_DIRECTIVE_LENGTH || directive.comments.length >= 100) {
      directive.problems.push({
        message: 'This duis comment is not read: it is too long, or one too many.',
        span: head,
      });
      continue;
    }
    directive.comments.push(comment);
    readEntries(directive, text, body);
    if (root && comment.start > root.start) {
      directive.problems.push({
        message: 'The duis comment belongs before the root, where it cannot break a signature.',
        span: head,
      });
    }
  }
  return directive;
}

function bodyEnd(text: string, comment: Span): number {
  return text.endsWith('-->', comment.end) ? comment.end - 3 : comment.end;
}

function wordsIn(text: string, { start, end }: Span): Word[] {
  return [...text.slice(start, end).matchAll(WORD)].map(({ 0: word, index }) => ({
    text: word,
    start: start + index,
    end: start + index + word.length,
  }));
}

function readEntries(directive: Directive, text: string, body: Span): void {
  const keys = [...text.slice(body.start, body.end).matchAll(KEY)];
  const startOf = (index: number): number => (keys[index] ? body.start + keys[index].index : body.end);
  reportStray(directive, wordsIn(text, { start: body.start, end: startOf(0) }));
  keys.forEach(({ 0: withEquals, 1: name = '' }, index) => {
    const start = startOf(index);
    const afterEquals = start + withEquals.length;
    const words = wordsIn(text, { start: afterEquals, end: startOf(index + 1) });
    readEntry(directive, { text: name, start, end: start + name.length }, words, afterEquals);
  });
}

function readEntry(directive: Directive, name: Word, words: readonly Word[], afterEquals: number): void {
  const key = sameButForCase(name.text, DIRECTIVE_KEYS) as DirectiveKey | undefined;
  if (!key) {
    const suggestion = closest(name.text, DIRECTIVE_KEYS);
    const help = suggestion ? didYouMean(suggestion) : ` Use ${list(DIRECTIVE_KEYS)}.`;
    directive.problems.push({
      message: `${quote(name.text)} is not a key of the duis comment.${help}`,
      span: name,
      suggestion,
    });
    return;
  }
  const isList = isListKey(key);
  const taken = isList ? words : words.slice(0, 1);
  const valueSpan = { start: taken[0]?.start ?? afterEquals, end: taken.at(-1)?.end ?? afterEquals };
  directive.entries.push({ key, start: name.start, end: valueSpan.end, keySpan: name, valueSpan });
  if (isList) {
    directive[key].push(...words);
    return;
  }
  const earlier = directive.values[key];
  const bad = assign(directive.values, key, words[0]?.text ?? '');
  if (bad) directive.problems.push({ message: bad.problem, span: words[0] ?? name, suggestion: bad.suggestion });
  else if (earlier !== undefined && earlier !== directive.values[key]) {
    directive.problems.push({ message: `${key} is given twice. This value is used, not ${earlier}.`, span: valueSpan });
  }
  reportStray(directive, words.slice(1));
}

function reportStray(directive: Directive, words: readonly Word[]): void {
  const [first] = words;
  if (!first) return;
  const span = { start: first.start, end: words.at(-1)!.end };
  directive.problems.push({ message: `${quote(first.text)} is not read: write key=value, as in role=OU.`, span });
}

export type Declarations = Partial<Record<DirectiveKey, string | number | null>>;

/** Sets keys in the comment, or removes those given as null. The comment is added if there is none. */
export function declare({ text, root, declaration }: XmlDocument, directive: Directive, values: Declarations): Edit[] {
  const edits: Edit[] = [];
  const added: string[] = [];
  for (const [key, value] of Object.entries(values)) {
    const entries = directive.entries.filter((entry) => entry.key === key);
    const kept = value === null ? undefined : entries.pop();
    if (kept) edits.push(replace(kept.valueSpan, String(value)));
    else if (value !== null) added.push(`${key}=${value}`);
    for (const { start, end } of entries) {
      edits.push(
        replace({ start: skipWhitespaceBack(text, start), end: /["']/.test(text.charAt(end)) ? end + 1 : end }, ''),
      );
    }
  }
  if (added.length === 0) return edits;

  const [comment] = directive.comments;
  if (comment) return [...edits, insert(skipWhitespaceBack(text, bodyEnd(text, comment)), ` ${added.join(' ')}`)];
  const written = `<!-- duis: ${added.join(' ')} -->`;
  if (!root)
    return [declaration ? insert(declaration.end, lineEndOf(text) + written) : insert(0, written + lineEndOf(text))];
  const margin = marginAt(text, root.start);
  return [insert(root.start, margin === undefined ? written : written + lineEndOf(text) + margin)];
}

export function addToList(document: XmlDocument, directive: Directive, key: ListKey, code: string): Edit[] {
  return declare(document, directive, { [key]: [...directive[key].map((word) => word.text), code].join(',') });
}
