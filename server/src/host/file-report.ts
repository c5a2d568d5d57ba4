// A file from disk, and what was found in it.
import { contentsOf, namingOf } from '../embedded/file-kind';
import type { Site } from '../embedded/sites';
import { findingsAt, type Checking } from '../rules/file-analysis';
import type { Finding } from '../rules/machinery/rule';
import { decode, type DecodedFile } from '../xml/encoding';
import { LIMITS, TOO_LARGE } from '../xml/limits';

export interface FileReport {
  readonly path: string;
  /** What the findings' spans refer to. */
  readonly text: string;
  readonly findings: readonly Finding[];
  /** A sentence that says why `--fix` left the file, or a part of it, as it was. */
  readonly notFixed?: string;
  /** How many messages were checked inside it, if it is not itself one. */
  readonly embedded?: number;
}

export interface MessageFile extends DecodedFile {
  /** It is a message, or holds one. */
  readonly isDuis: boolean;
  /** Where its messages are, when it is not itself a message. */
  readonly sites: readonly Site[] | undefined;
  /** Only the start of it is in `text`. */
  readonly isTooLarge: boolean;
}

const HEAD_BYTES = 256 * 1024;

export function decodeMessage(path: string, bytes: Buffer): MessageFile {
  const isTooLarge = bytes.length > LIMITS.bytes;
  const { text, encoding, hasMark, fault } = decode(isTooLarge ? bytes.subarray(0, HEAD_BYTES) : bytes);
  const contents = contentsOf(text, namingOf(path));
  const sites = contents === 'document' ? undefined : contents;
  return { text, encoding, hasMark, fault, isTooLarge, sites, isDuis: sites?.length !== 0 };
}

export function hostReport(path: string, text: string, sites: readonly Site[], checking: Checking): FileReport {
  const findings = sites.flatMap((site) => findingsAt(text, site, checking));
  return {
    path,
    text,
    findings,
    embedded: sites.length - findings.filter(({ code }) => code === 'not-checked').length,
  };
}

/** One finding about the file as a whole. */
export function refusal(path: string, code: 'not-duis' | 'xml-limit', message: string, isNote = false): FileReport {
  const severity = isNote ? 'information' : 'error';
  return { path, text: '', findings: [{ code, severity, message, span: { start: 0, end: 0 } }] };
}

export function tooLarge(path: string): FileReport {
  return refusal(path, 'xml-limit', TOO_LARGE);
}
