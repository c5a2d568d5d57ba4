// A file from disk, and what was found in it.
import { Analysis } from '../analysis/analysis';
import { documentFindings, findingsAt, readRegion, type Checking } from '../analysis/file-analysis';
import { checkingOf } from '../analysis/log-analysis';
import type { Severity } from '../context/config';
import { Conversation } from '../conversation/conversation';
import { entriesIn, type Excerpt } from '../conversation/entries';
import { contentsOf, mentionsDuis, namingOf } from '../embedded/file-kind';
import type { EmbeddedRegion } from '../embedded/regions';
import type { Finding } from '../linter/rule';
import { decode, type DecodedFile } from '../xml/encoding';
import { LIMITS, TOO_LARGE } from '../xml/limits';
import type { Position } from '../xml/text';
import { compressionOf, DAMAGED_GZIP, gunzipped } from './compression';
import { readHead } from './files';

export interface FileReport {
  readonly path: string;
  /** What the findings' spans refer to. */
  readonly text: string;
  /** Where that starts, if it is only a piece of the file. */
  readonly origin?: Position;
  readonly findings: readonly Finding[];
  /** A sentence that says why `--fix` left the file, or a part of it, as it was. */
  readonly notFixed?: string;
  /** How many messages were checked inside it, if it is not itself one. */
  readonly embedded?: number;
  /** How many messages in it were not checked, where its findings do not tell. */
  readonly unchecked?: number;
  /** It is too large to read, or compressed. */
  readonly isUnread?: boolean;
}

export interface MessageFile extends DecodedFile {
  /** It is a message, or holds one. */
  readonly isDuis: boolean;
  /** Where its messages are, when it is not itself a message. */
  readonly regions: readonly EmbeddedRegion[] | undefined;
  /** Only the start of it is in `text`. */
  readonly isTooLarge: boolean;
  /** A sentence that says why it cannot be read: it is too large, or compressed. */
  readonly obstacle: string | undefined;
  /** Despite its obstacle, it can be read a piece at a time. */
  readonly isDivisible: boolean;
  readonly isCompressed?: boolean;
}

const HEAD_BYTES = 256 * 1024;
const ONLY_IN_PIECES = `The file holds more than ${LIMITS.bytes / 1024 / 1024} MB, so it is not checked here. Run "duis check" on it, which reads it in pieces.`;

export function decodeMessage(path: string, bytes: Buffer): MessageFile {
  const compression = compressionOf(bytes);
  if (compression === 'gzip') return decodeGzip(path, bytes);
  if (compression)
    return unreadable(`The file is compressed with ${compression}, so it is not checked. Unpack it first.`);
  const isTooLarge = bytes.length > LIMITS.bytes;
  return withRegions(path, decode(isTooLarge ? bytes.subarray(0, HEAD_BYTES) : bytes), isTooLarge);
}

function unreadable(obstacle: string): MessageFile {
  return { ...messageIn('-', ''), obstacle };
}

function decodeGzip(path: string, bytes: Buffer): MessageFile {
  const inner = gunzipped(bytes);
  if (typeof inner !== 'string') return { ...withRegions(path, decode(inner), false), isCompressed: true };
  const isTooLarge = inner === 'too large';
  const isDivisible = !isMarkup(path);
  const obstacle = isTooLarge
    ? isDivisible
      ? ONLY_IN_PIECES
      : TOO_LARGE
    : `The file is not checked: ${DAMAGED_GZIP}.`;
  return { ...unreadable(obstacle), isTooLarge, isDivisible };
}

function isMarkup(path: string): boolean {
  return ['duis', 'xml', 'html', 'markdown'].includes(namingOf(path));
}

/** For text that is decoded already, whatever encoding it declares. */
export function messageIn(path: string, text: string): MessageFile {
  const isTooLarge = text.length > LIMITS.bytes;
  const read = (isTooLarge ? text.slice(0, HEAD_BYTES) : text).replace(/^\uFEFF/, '');
  return withRegions(path, { ...decode(Buffer.alloc(0)), text: read }, isTooLarge);
}

function withRegions(path: string, { text, encoding, hasMark, fault }: DecodedFile, isTooLarge: boolean): MessageFile {
  const contents = contentsOf(text, namingOf(path));
  const regions = contents === 'document' ? undefined : contents;
  // A log that was emptied while it was open starts with NULs, but so does /dev/zero.
  const isText = namingOf(path) === 'log' || /[^\0]/.test(text);
  const isDivisible = isTooLarge && isText && regions !== undefined && !isMarkup(path);
  const obstacle = isDivisible ? ONLY_IN_PIECES : isTooLarge ? TOO_LARGE : undefined;
  return { text, encoding, hasMark, fault, isTooLarge, isDivisible, obstacle, regions, isDuis: regions?.length !== 0 };
}

export function reportOn(path: string, file: MessageFile, checking: Checking): FileReport {
  const { text, regions, fault } = file;
  if (file.obstacle) return unreadFile(path, file, true, checking);
  if (!file.isDuis) return notDuis(path, text);
  if (regions) return hostReport(path, text, regions, checking);
  return { path, text, findings: documentFindings(new Analysis(text, checking.environment, checking.log, fault)) };
}

export function hostReport(
  path: string,
  text: string,
  regions: readonly EmbeddedRegion[],
  checking: Checking,
): FileReport {
  const excerpt = { path, text, regions };
  if (!regions[0]?.isInLog) return excerptReport(excerpt, () => checking);
  const entries = [...entriesIn(excerpt)];
  const conversation = new Conversation([entries], checking.environment.clock);
  return excerptReport(excerpt, (index) => checkingOf(entries[index]!, conversation, checking));
}

/** `checkingAt` gives the surroundings of each message, by its number. */
export function excerptReport(
  { path, text, regions = [], origin }: Excerpt,
  checkingAt: (index: number) => Checking,
): FileReport {
  let unchecked = 0;
  const findings = regions.flatMap((region, index) => {
    const checking = checkingAt(index);
    const read = readRegion(text, region, checking);
    const own = findingsAt(text, region, checking, read);
    if (typeof read === 'string' || own.some(({ code }) => code === 'not-checked')) unchecked++;
    return own;
  });
  return { path, text, origin, findings, embedded: regions.length - unchecked, unchecked };
}

/** One finding about the file as a whole. */
function refusal(path: string, code: string, message: string, severity: Severity = 'error'): FileReport {
  return { path, text: '', unchecked: 0, findings: [{ code, severity, message, span: { start: 0, end: 0 } }] };
}

export function whyNotDuis(text: string): string {
  if (text.trim() === '')
    return 'The file is empty. To start a request, run "duis new SRV"; "duis new --list" lists the SRVs.';
  if (!text.trimStart().startsWith('<')) return 'This is not XML, and no whole DUIS message is in it.';
  return 'This is not a DUIS message: its root is not a DUIS Request, Response, SMETS1SignedResponse, S1SPAlert, GBCSResponse or body, and none is in it.';
}

export function noMessageIn(path: string): FileReport {
  return refusal(path, 'not-duis', 'No DUIS message is in this file.');
}

export function notDuis(path: string, text: string): FileReport {
  return refusal(path, 'not-duis', whyNotDuis(text), mentionsDuis(text) ? 'information' : 'error');
}

/** What was asked for by name, or is likely to hold a message, fails the run. Any other file may not be ours. */
export function unreadFile(path: string, file: MessageFile, isNamed: boolean, { environment }: Checking): FileReport {
  const message = file.obstacle!;
  const isLikelyOurs = file.isTooLarge && !file.isDivisible && (isNamed || file.isDuis);
  if (isLikelyOurs) return { ...refusal(path, 'xml-limit', message), isUnread: true };
  const level = environment.project?.config.levels.get('not-checked') ?? (isNamed ? 'error' : 'warning');
  const report = level === 'off' ? { path, text: '', findings: [] } : refusal(path, 'not-checked', message, level);
  return { ...report, isUnread: true };
}

/** A cheap look at the first part of a file. One that cannot be read has none. */
export function startsWithMessage(path: string): boolean {
  try {
    return decodeMessage(path, readHead(path, HEAD_BYTES)).isDuis;
  } catch {
    return false;
  }
}
