// The time that a logger wrote beside a message, with only what the text itself says.
import { HOUR, MINUTE, SECOND } from '../../base/time';
import type { EmbeddedRegion } from '../regions';
import { COLOURS } from './escapes';
import { lineEndNear, lineStartNear } from './lines';

export interface Timestamp {
  readonly year?: number;
  /** From 1. */
  readonly month?: number;
  readonly day?: number;
  /** The day and the month may be the other way round, as in 03/04/2027. */
  readonly maySwap?: boolean;
  /** It shows which comes first, as 07/13/2027 does. */
  readonly first?: 'day' | 'month';
  /** Milliseconds since midnight. */
  readonly time: number;
  /** Milliseconds ahead of UTC. */
  readonly offset?: number;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const NAME = `(?<name>${MONTHS.join('|')})[a-z]{0,6}`;
const TIME = /(?<hour>\d\d?):(?<minute>\d\d):(?<second>\d\d)(?:[.,:](?<fraction>\d{1,9}))?(?: ?(?<half>[AP]M)\b)?/
  .source;
const ZONE = /(?: ?(?<zone>(?:UTC|GMT)?[+-](?:0\d|1[0-4])(?::?[0-5]\d)?(?!\d)|(?:Z|UTC|GMT|BST)\b))?/.source;

const DATED = [
  `(?<year>\\d{4})[-/.](?<month>\\d\\d)[-/.](?<day>\\d\\d)[T _|-]\\s?${TIME}${ZONE}`,
  `(?<year>20\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)[T _-]${TIME.replaceAll('):(', '):?(')}${ZONE}`,
  `(?<day>\\d\\d?)[-/ ]${NAME}[-/ ](?<year>\\d{4})[ :]${TIME}${ZONE}`,
  `(?<day>\\d\\d?)(?<slash>[-/.])(?<month>\\d\\d?)[-/.](?<year>\\d{4}),? ${TIME}${ZONE}`,
  `${NAME} (?<day>\\d\\d?),? (?<year>\\d{4}) ${TIME}${ZONE}`,
  `${NAME}  ?(?<day>\\d\\d?) ${TIME}${ZONE}(?: (?<year>20\\d\\d)\\b)?`,
].map((pattern) => new RegExp(`(?<![\\d])${pattern}`, 'i'));
const UNDATED = new RegExp(`(?<![\\w:-])${TIME}(?![:\\d])`, 'i');
const JSON_TIME = /"(?:@?ts?|date|epochSecond|[\w@.]{0,20}time\w{0,20})"\s*:\s*"?([^"}]{8,40})/gi;
const EPOCH = /^(?:(\d{13})(?:\d{3}){0,2}|(\d{10}(?:\.\d+)?))(?!\d)/;
const MARKUP = /<[A-Za-z?!]|&lt;|\\u003c/i;

/** How much of a line is searched, and of one above the message, where a time further on may be anything. */
const REACH = { own: 200, above: 60 };
/** Headers or a stack trace may stand between the start of an entry and its message. */
const MAX_LINES_ABOVE = 300;

/** What stands before the time that starts an entry. Any other time is a value, such as when a token expires. */
const STARTS_ENTRY = new RegExp(
  '^(?:(?:[\\w.-]+ +\\| |\\[\\S+\\] |(?:[^\\t]+\\t){2})?(?![\\s#/])' +
    '(?:[^a-z]|\\b(?:[a-z]|trace|debug|info|warn(?:ing)?|error|fatal|mon|tue|wed|thu|fri|sat|sun)\\b)*|(?:time|timestamp|ts?)="?)$',
  'i',
);
const ANYTHING = /^/;

/** That of the entry which the message belongs to. In what is known to be a log, any other on its own line will do. */
export function timestampOf(file: string, { start, end, floor, isInLog }: EmbeddedRegion): Timestamp | undefined {
  let lineStart = lineStartNear(file, start);
  const lead = file.slice(lineStart, start);
  const isJson = /^[^<"]{0,80}\{\s*"/.test(lead);
  let found =
    (isJson && inFields(lead + file.slice(end, lineEndNear(file, end)))) || inText(lead, REACH.own, STARTS_ENTRY);
  const onOwnLine = found || !isInLog ? undefined : inText(lead, REACH.own, ANYTHING);
  if (onOwnLine && !/^\s/.test(lead)) return onOwnLine;
  for (let above = 0; !found && above < MAX_LINES_ABOVE && lineStart > floor; above++) {
    const lineEnd = lineStart - (file.endsWith('\r\n', lineStart) ? 2 : 1);
    lineStart = lineStartNear(file, Math.max(0, lineEnd));
    if (lineStart >= floor) found = inText(file.slice(lineStart, lineEnd), REACH.above, STARTS_ENTRY);
  }
  return found ?? onOwnLine;
}

function inFields(json: string): Timestamp | undefined {
  return [...json.matchAll(JSON_TIME)].map(([, value = '']) => inValue(value)).find((found) => found?.day);
}

function inValue(value: string): Timestamp | undefined {
  const [epoch, milliseconds, seconds] = EPOCH.exec(value) ?? [];
  const iso = epoch && new Date(Number(milliseconds ?? Number(seconds) * SECOND)).toISOString();
  return inText(iso ?? value, REACH.own, ANYTHING);
}

function inText(line: string, reach: number, mayLead: RegExp): Timestamp | undefined {
  const text = line
    .slice(0, 2 * reach)
    .replace(COLOURS, '')
    .slice(0, reach)
    .split(MARKUP, 1)[0]!;
  if (!/\d\d:\d\d|\d{6}/.test(text)) return undefined;
  let first: RegExpExecArray | null = null;
  for (const pattern of DATED) {
    const match = pattern.exec(text);
    if (match && (!first || match.index < first.index)) first = match;
    if (first?.index === 0) break;
  }
  first ??= UNDATED.exec(text.slice(0, REACH.above));
  return first && mayLead.test(text.slice(0, first.index)) ? timestampFrom(first.groups!) : undefined;
}

function timestampFrom(parts: Readonly<Record<string, string | undefined>>): Timestamp | undefined {
  const numberOf = (name: string): number | undefined => (parts[name] === undefined ? undefined : Number(parts[name]));
  const { name, half, fraction = '0', zone, slash } = parts;
  const hour = half ? (numberOf('hour')! % 12) + (/p/i.test(half) ? 12 : 0) : numberOf('hour')!;
  const [minute, second] = [numberOf('minute')!, numberOf('second')!];
  let [day, month] = [numberOf('day'), name ? MONTHS.indexOf(name.toLowerCase()) + 1 : numberOf('month')];
  const first = slash === undefined ? undefined : month! > 12 ? 'month' : day! > 12 ? 'day' : undefined;
  if (first === 'month') [day, month] = [month, day];
  if (hour > 23 || minute > 59 || second > 60 || month === 0 || month! > 12 || day === 0 || day! > 31) return undefined;
  return {
    year: numberOf('year'),
    month,
    day,
    maySwap: slash !== undefined && !first && day !== month,
    first,
    time: hour * HOUR + minute * MINUTE + second * SECOND + Number(fraction.padEnd(3, '0').slice(0, 3)),
    offset: zone === undefined ? undefined : offsetOf(zone),
  };
}

function offsetOf(zone: string): number {
  const [, sign, hours = '0', minutes = '0'] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  if (sign === undefined) return /BST/i.test(zone) ? HOUR : 0;
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}
