// What a logger writes around every line of a message. It is whatever the first and the last line have in common.
import type { Edit, Span } from '../../xml/text';
import { OPEN } from '../host';
import { COLOUR } from './escapes';
import { lineEndNear, lineStartNear } from './lines';

interface Frame {
  /** The prefix of the first line. */
  readonly sample: string;
  /** It captures each word with a digit in it, such as a time or a thread. */
  readonly prefix: RegExp;
  /** What each of those is on this message's lines, where that does not change. */
  readonly constants: readonly (string | undefined)[];
  readonly suffix: RegExp | undefined;
  /** The text is in a string, which then spells out any line break that is the message's own. */
  readonly isQuoted: boolean;
}

const MAX_LENGTH = 1000;
const WORD = '[\\w.:,+/-]+';
/** Kubernetes marks a line as P, for a part that goes on in the next, or F. */
const STREAM = 'std(?:out|err) [PF] ';
const PARTIAL = /^\S+ std(?:out|err) P /;
const TOKEN = new RegExp(`${STREAM}|${WORD}|[^]`, 'g');
const PROLOG = new RegExp(`${OPEN}[?!]`);
const BLANK = new RegExp(`(?:\\s|${COLOUR})*$`);
const MARKUP = new RegExp(`${OPEN}\\\\*/?[\\w.-]+:?\\w*(?:\\s+[\\w:]+=|/?>|\\\\u003e|&gt;)`, 'i');

const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];
const isStream = (token: string): boolean => token.startsWith('std') && token.endsWith(' ');
const varies = (token: string): boolean => /\d/.test(token);
/** Such as exec-2 or adapter_1, as opposed to a time, a count or an event's ID. */
const namesWriter = (token: string): boolean =>
  /[a-z]{2}/i.test(token) && !/\d:\d|[a-z][-/]20\d\d|[\da-f]{8}|^[+\d.]+m?s$/i.test(token);
const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

function alike(a: string, b: string | undefined): boolean {
  return b !== undefined && (a === b || (varies(a) && varies(b)) || (isStream(a) && isStream(b)));
}

function inCommon(a: readonly string[], b: readonly string[]): string[] {
  const length = a.findIndex((token, index) => !alike(token, b[index]));
  return length < 0 ? [...a] : a.slice(0, length);
}

function patternOf(tokens: readonly string[]): string {
  return tokens.map((token) => (isStream(token) ? STREAM : varies(token) ? `(${WORD})` : literal(token))).join('');
}

/** Undefined if the message is on one line, or its lines have no prefix. */
export function frameOf(file: string, { start, end }: Span): Frame | undefined {
  const firstBreak = start + file.slice(start, end).search(/[\r\n]/);
  if (firstBreak < start) return undefined;
  const lead = file.slice(lineStartNear(file, start), start).split(PROLOG, 1)[0]!.slice(0, MAX_LENGTH);
  const lastStart = file.lastIndexOf(file[firstBreak + 1] === '\n' ? '\n' : file[firstBreak]!, end - 1) + 1;
  const last = tokensOf(file.slice(lastStart, Math.min(end, lastStart + MAX_LENGTH)));
  const common = inCommon(tokensOf(lead), last);
  const gap = common.length > 0 && isStream(common.at(-1)!) ? '' : BLANK.exec(common.join(''))![0];
  const core = tokensOf(common.join('').slice(0, common.join('').length - gap.length));
  if (core.length === 0) return undefined;

  const isInString = core.includes('"');
  const ending = file.slice(Math.max(start, firstBreak - MAX_LENGTH), firstBreak);
  const suffix = suffixOf(ending, file.slice(end, lineEndNear(file, end)).slice(-MAX_LENGTH), isInString);
  return {
    sample: core.join(''),
    prefix: new RegExp(`^${patternOf(core)}${gap && `(?:${literal(gap)}| ?)`}`),
    constants: core.flatMap((token, index) =>
      varies(token) ? [token === last[index] || namesWriter(token) ? token : undefined] : [],
    ),
    suffix: suffix === '' ? undefined : new RegExp(`${patternOf(tokensOf(suffix))}$`),
    isQuoted: isInString && suffix.startsWith('"'),
  };
}

function suffixOf(first: string, last: string, isInString: boolean): string {
  const common = inCommon(tokensOf(first).reverse(), tokensOf(last).reverse()).reverse().join('');
  const afterMarkup = common.replace(/^[^]*(?:>|\\u003e|&gt;)/i, '');
  const quote = isInString ? afterMarkup.search(/(?<!\\)"/) : -1;
  return quote >= 0 ? afterMarkup.slice(quote) : afterMarkup.replace(BLANK, '');
}

/** The length of the line's prefix, unless the line is another writer's. */
function prefixLength({ prefix, constants }: Frame, line: string): number | undefined {
  const match = prefix.exec(line);
  const isOwn = constants.every((word, index) => word === undefined || word === match?.[index + 1]);
  return match && isOwn ? match[0].length : undefined;
}

/**
 * Takes the frame off each line of `source`, and leaves out another writer's line of plain words between two elements.
 * Undefined if a line after `root` can be neither read nor left out.
 */
export function unframed(source: string, root: number, frame: Frame): { edits: Edit[]; hasGap: boolean } | undefined {
  const edits: Edit[] = [];
  /** The last line of the message so far. */
  let previous = { start: 0, text: '', goesOn: false };
  let [hasSkipped, hasGap] = [false, false];
  for (const { 0: text, index: start } of source.matchAll(/[^\r\n]+/g)) {
    const isInMessage = start > root;
    const length = prefixLength(frame, text) ?? (isInMessage ? undefined : 0);
    if (length === undefined) {
      if (text.trim() !== '' && (MARKUP.test(text) || !/\S\s+\S/.test(text))) return undefined;
      hasSkipped ||= text.trim() !== '';
      continue;
    }
    if (previous.text !== '') {
      const tail = previous.text.slice(-MAX_LENGTH);
      const suffix = frame.suffix?.exec(tail)?.[0];
      if (isInMessage && frame.suffix && suffix === undefined) return undefined;
      if (hasSkipped && !frame.isQuoted && !tail.slice(0, tail.length - (suffix?.length ?? 0)).includes('>'))
        return undefined;
      const isJoined = previous.goesOn || (frame.isQuoted && suffix !== undefined);
      const from = previous.start + previous.text.length - (suffix?.length ?? 0);
      edits.push({ start: Math.max(from, edits.at(-1)?.end ?? 0), end: start + length, text: isJoined ? '' : '\n' });
    }
    previous = { start, text, goesOn: PARTIAL.test(start === 0 ? frame.sample : text) };
    [hasSkipped, hasGap] = [false, hasGap || hasSkipped];
  }
  return { edits, hasGap };
}
