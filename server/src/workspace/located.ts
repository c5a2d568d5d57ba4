// Findings with lines and columns, and no hold on the text, so that a long run stays small.
import { relative } from 'node:path';
import type { Severity } from '../context/config';
import type { Finding as PublishedFinding } from '../public';
import { Lines, type Position, type Span } from '../xml/text';
import type { FileReport } from './file-report';

/** Counted from 1; the end is exclusive. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface LocatedFinding extends Region {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly expected: boolean;
  readonly related: readonly (Region & { readonly path: string; readonly message: string })[];
  /** The first line of the fault, in three parts. */
  readonly excerpt: readonly [before: string, fault: string, after: string];
}

export interface LocatedReport {
  readonly path: string;
  readonly findings: readonly LocatedFinding[];
  readonly notFixed?: string;
  readonly unchecked?: number;
}

const MAX_KEPT_LENGTH = 8192;
const MAX_SHOWN = { before: 60, fault: 80, after: 40 };

function regionOf(start: Position, end: Position): Region {
  return { line: start.line, column: start.column, endLine: end.line, endColumn: end.column };
}

function excerptOf(text: string, lines: Lines, fault: Span): LocatedFinding['excerpt'] {
  const { start, end } = lines.lineAt(fault.start);
  const line = text.slice(start, end);
  const from = fault.start - start;
  const to = Math.min(Math.min(fault.end, end) - start, from + MAX_SHOWN.fault);
  const before = from > MAX_SHOWN.before ? `…${line.slice(from - MAX_SHOWN.before + 1, from)}` : line.slice(0, from);
  const after = line.length - to > MAX_SHOWN.after ? `${line.slice(to, to + MAX_SHOWN.after - 1)}…` : line.slice(to);
  return [before, line.slice(from, to), after];
}

export function locate({ path, text, origin, findings, notFixed, unchecked }: FileReport): LocatedReport {
  if (findings.length === 0) return { path, findings: [], notFixed, unchecked };
  const lines = new Lines(text, origin);
  const located = findings.map(({ code, severity, message, span, related = [], expected = false }): LocatedFinding => {
    const region = regionOf(lines.positionAt(span.start), lines.positionAt(span.end));
    const places = related.map((one) => {
      if ('place' in one)
        return {
          path: one.place.path === path ? path : relative('.', one.place.path),
          message: one.message,
          ...regionOf(one.place.start, one.place.end),
        };
      return {
        path,
        message: one.message,
        ...regionOf(lines.positionAt(one.span.start), lines.positionAt(one.span.end)),
      };
    });
    return {
      code,
      severity,
      message,
      ...region,
      expected,
      related: places,
      excerpt: excerptOf(text, lines, span),
    };
  });
  // A slice of a string keeps the whole of it alive; a copy does not.
  return {
    path,
    notFixed,
    unchecked,
    findings: origin || text.length > MAX_KEPT_LENGTH ? structuredClone(located) : located,
  };
}

/** A finding as `--format json` and the library give it. */
export function published({
  code,
  severity,
  message,
  line,
  column,
  endLine,
  endColumn,
  expected,
  related,
}: LocatedFinding): PublishedFinding {
  return {
    code,
    severity,
    message,
    line,
    column,
    endLine,
    endColumn,
    ...(expected && { expected }),
    ...(related.length > 0 && { related: [...related] }),
  };
}
