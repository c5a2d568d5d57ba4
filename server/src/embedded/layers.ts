// What is taken off a message, besides escapes, to leave the XML that its host would send.
import { DIRECTIVE_START } from '../recognition/recognise';
import { declarationName } from '../xml/namespaces';
import { insert, type Edit } from '../xml/text';
import { hostCommentIn } from './host-comments';
import type { EmbeddedRegion } from './regions';
import { editsFor, Rewritten } from './rewritten';

/** Indentation, or what starts each line of a quotation, a comment, a doctest or a patch. */
const MARGIN = /^(?:[ \t>*#/|+]|\.\.\. ){1,200}$/;
const LINE_START = /\n[ \t>*#/|+.]*/g;

/** The margin is whatever stands before the root's end tag. */
export function withoutMargin(source: string): Rewritten | undefined {
  const lastLine = source.lastIndexOf('\n') + 1;
  const margin = source.slice(lastLine, source.lastIndexOf('<'));
  if (lastLine === 0 || !MARGIN.test(margin)) return undefined;
  const edits = [...source.matchAll(LINE_START)].flatMap(({ 0: found, index }): Edit[] => {
    const own = [margin, margin.trimEnd()].find((one) => found.startsWith(one, 1));
    return own ? [{ start: index + 1, end: index + 1 + own.length, text: '' }] : [];
  });
  return new Rewritten(source, edits, (text) => text.replaceAll('\n', `\n${margin}`));
}

/** A line that opens a block or a string: a fence, a doc string, CDATA, an assignment. */
const OPENING_LINE = /^\s*(?:```|~~~)|(?:["'`[(=|:>])\s*$/;

/** Where the comments and whitespace that end at `end` start. */
function startOfComments(text: string, end: number): number {
  for (let start = end; ;) {
    const before = text.slice(0, start).trimEnd();
    const opening = before.endsWith('-->') ? before.lastIndexOf('<!--') : -1;
    if (opening < 0) return start;
    start = opening;
  }
}

/** A duis comment that only the opening of the message's block or string parts from it. */
function commentBefore(lead: string): { start: number; end: number } | undefined {
  const start = lead.lastIndexOf('<!--');
  const end = lead.indexOf('-->', start) + '-->'.length;
  if (start < 0 || end < start || !DIRECTIVE_START.test(lead.slice(start))) return undefined;
  const lines = lead.slice(end).split('\n');
  const between = lines.slice(1, -1).filter((line) => line.trim() !== '');
  return between.length <= 2 && between.every((line) => OPENING_LINE.test(line)) ? { start, end } : undefined;
}

/** A comment in the host's own syntax is given these marks, and is then read like any other. */
export const COMMENT_OPENER = '<!-- ';

/** Keeps, of the text before the root, only the message's declaration and comments. */
function prologEdits(source: string, root: number): Edit[] {
  const comments = startOfComments(source, root);
  const before = source.slice(0, comments).trimEnd();
  const declaration = /<\?xml\s[^<>]*>$/.exec(before.slice(before.lastIndexOf('<')));
  const start = declaration ? before.length - declaration[0].length : comments;
  const outer = commentBefore(source.slice(0, start));
  const own = outer ? undefined : hostCommentIn(source.slice(0, start));
  if (own)
    return [
      { start: 0, end: own.start, text: COMMENT_OPENER },
      { start: own.end, end: comments, text: ' -->' },
    ];
  if (!outer) return [{ start: 0, end: start, text: '' }];
  // A declaration cannot follow a comment, and says nothing that matters here.
  return [
    { start: 0, end: outer.start, text: '' },
    { start: outer.end, end: comments, text: '' },
  ];
}

const PREFIX_USE = /<([\w.-]+):|\s([\w.-]+):[\w.-]+\s*=/g;

function inheritedDeclarations(message: string, { inherited, prefix }: EmbeddedRegion): string {
  if (inherited.size === 0) return '';
  const startTag = message.slice(0, message.indexOf('>'));
  const used = new Set([prefix, ...[...message.matchAll(PREFIX_USE)].map((match) => match[1] ?? match[2]!)]);
  const isDeclared = (name: string): boolean => new RegExp(`\\s${name}\\s*=`).test(startTag);
  return [...inherited]
    .filter(([one]) => used.has(one) && !isDeclared(declarationName(one)))
    .map(([one, namespace]) => ` ${declarationName(one)}="${namespace}"`)
    .join('');
}

/** `<device>` with no end tag, in place of a value: a Gherkin parameter, or a blank for the reader to fill. */
const PARAMETER = /<([A-Za-z][\w -]{0,60})>(?=[^<>]{0,200}<)/g;

const END_TAG = /<\/([A-Za-z][\w -]{0,60})>/g;

function parameterEdits(source: string, root: number, { prefix }: EmbeddedRegion): Edit[] {
  const lastEndTags = new Map<string, number>();
  for (const { 1: name = '', index } of source.matchAll(END_TAG)) lastEndTags.set(name, index);
  return editsFor(source, PARAMETER, ({ 0: found, 1: name = '', index }) => {
    if (index <= root || (lastEndTags.get(name) ?? -1) > index) return undefined;
    const isWholeValue = source[index - 1] === '>' && source.startsWith('</', index + found.length);
    return prefix !== '' || isWholeValue || !/^[A-Z]\w*$/.test(name) ? `{{${name}}}` : undefined;
  });
}

/** The message as a document of its own. */
export function standingAlone(source: string, root: number, region: EmbeddedRegion): Rewritten {
  const declarations = inheritedDeclarations(source.slice(root), region);
  const nameEnd = root + source.slice(root).search(/[\s>]/);
  return new Rewritten(source, [
    ...(root > 0 ? prologEdits(source, root) : []),
    ...(declarations ? [insert(nameEnd, declarations)] : []),
    ...parameterEdits(source, root, region),
  ]);
}
