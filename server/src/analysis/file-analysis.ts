// A file holds zero or more messages. Here each is checked, and its findings are put on the file's own characters.
import { list } from '../base/wording';
import type { Environment } from '../context/context';
import { EmbeddedMessage } from '../embedded/embedded-message';
import type { OutlineRow } from '../embedded/gherkin-outline';
import { findRegions, rootNameOf, type EmbeddedRegion } from '../embedded/regions';
import type { Finding } from '../linter/rule';
import type { FailureLog } from '../linter/run';
import { TOO_LARGE } from '../xml/limits';
import { Analysis } from './analysis';
import { whyNotJudged, whyNotRead } from './incomplete';

export interface Checking {
  readonly environment: Environment;
  readonly log: FailureLog;
}

interface HostedMessage {
  readonly embedded: EmbeddedMessage;
  readonly analysis: Analysis;
}

const MISREAD =
  'the file mixes UTF-8 and UTF-16, and was read as only one of them. Run "duis check" on the file, which reads both';

/** The message at a region, or else why it is not checked. */
export function readRegion(
  file: string,
  region: EmbeddedRegion,
  { environment, log }: Checking,
): HostedMessage | string {
  const unread = region.isMisread ? MISREAD : whyNotRead(region);
  if (unread !== undefined) return unread;
  const embedded = new EmbeddedMessage(file, region);
  const analysis = new Analysis(embedded.text, environment, log);
  return whyNotJudged(analysis, embedded) ?? { embedded, analysis };
}

/** They keep no hold on the message, since a log has thousands. */
export function findingsAt(
  file: string,
  region: EmbeddedRegion,
  checking: Checking,
  read = readRegion(file, region, checking),
): Finding[] {
  if (typeof read !== 'string')
    return region.outlineRows?.length
      ? findingsOfRows(file, region, region.outlineRows, checking)
      : read.analysis.findings.map((finding) => inFile(read.embedded, finding));
  if (region.isTooLarge)
    return [
      {
        code: 'xml-limit',
        severity: 'error',
        message: TOO_LARGE.replace('file', 'message'),
        span: rootNameOf(file, region),
      },
    ];
  const severity = checking.environment.project?.config.levels.get('not-checked') ?? 'information';
  if (severity === 'off') return [];
  return [
    { code: 'not-checked', severity, message: `This message is not checked: ${read}.`, span: rootNameOf(file, region) },
  ];
}

/** A fault that every row has is told once. Any other names its row, unless it is marked in the row's own cell. */
function findingsOfRows(
  file: string,
  region: EmbeddedRegion,
  rows: readonly OutlineRow[],
  { environment, log }: Checking,
): Finding[] {
  const found = new Map<string, { finding: Finding; rows: string[] }>();
  rows.forEach((row, index) => {
    const embedded = new EmbeddedMessage(file, region, row);
    for (const finding of new Analysis(embedded.text, environment, log).findings.map((one) => inFile(embedded, one))) {
      const key = `${finding.span.start} ${finding.code} ${finding.message}`;
      if (!found.has(key)) found.set(key, { finding, rows: [] });
      found.get(key)!.rows.push(String(index + 1));
    }
  });
  return [...found.values()]
    .map(({ finding, rows: own }) =>
      own.length === rows.length || finding.span.start >= region.end
        ? finding
        : { ...finding, message: `${finding.message} (Examples, row${own.length > 1 ? 's' : ''} ${list(own, 'and')})` },
    )
    .sort((a, b) => a.span.start - b.span.start);
}

export function inFile(
  embedded: EmbeddedMessage,
  { code, severity, message, span, related, expected }: Finding,
): Finding {
  const placed = related?.map((one) => ('span' in one ? { ...one, span: embedded.toFile(one.span) } : one));
  return {
    code,
    severity,
    message: embedded.asWritten(message),
    span: embedded.cellAt(span) ?? embedded.toFile(span),
    related: placed,
    expected,
  };
}

/** The whole messages that follow a document's own root. That they are there at all is the document's fault. */
export function laterRegions({ document: { text, root, faults } }: Analysis): EmbeddedRegion[] {
  return root && faults.length > 0
    ? findRegions(text, 'markup').filter(({ start, isWhole }) => isWhole && start >= root.end)
    : [];
}

/** The findings of a document, and those of any later message in it. */
export function documentFindings(
  analysis: Analysis,
  ofLaterRegions = laterRegions(analysis).flatMap((region) => findingsAt(analysis.document.text, region, analysis)),
): readonly Finding[] {
  const later = ofLaterRegions.filter(({ code }) => !code.startsWith('xml-'));
  return later.length === 0
    ? analysis.findings
    : [...analysis.findings, ...later].sort((a, b) => a.span.start - b.span.start);
}
