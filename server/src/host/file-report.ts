// A file from disk, and what was found in it.
import { hasDuisExtension, looksLikeDuis } from '../duis/recognise';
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
}

export interface MessageFile extends DecodedFile {
  readonly isDuis: boolean;
  /** Only the start of it is in `text`. */
  readonly isTooLarge: boolean;
}

const HEAD_BYTES = 256 * 1024;

export function decodeMessage(path: string, bytes: Buffer): MessageFile {
  const isTooLarge = bytes.length > LIMITS.bytes;
  const { text, encoding, hasMark, fault } = decode(isTooLarge ? bytes.subarray(0, HEAD_BYTES) : bytes);
  return { text, encoding, hasMark, fault, isTooLarge, isDuis: looksLikeDuis(text) || hasDuisExtension(path) };
}

/** One error about the file as a whole. */
export function refusal(path: string, code: 'not-duis' | 'xml-limit', message: string): FileReport {
  return { path, text: '', findings: [{ code, severity: 'error', message, span: { start: 0, end: 0 } }] };
}

export function tooLarge(path: string): FileReport {
  return refusal(path, 'xml-limit', TOO_LARGE);
}
