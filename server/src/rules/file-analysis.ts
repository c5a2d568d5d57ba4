// A file holds zero or more messages. Here each is checked, and its findings are put on the file's own characters.
import { list } from '../base/wording';
import type { Environment } from '../context/context';
import { EmbeddedMessage } from '../embedded/embedded-message';
import type { OutlineRow } from '../embedded/gherkin-outline';
import { findSites, type Site } from '../embedded/sites';
import type { Span } from '../xml/text';
import { Analysis } from './analysis';
import { whyNotJudged, whyNotRead } from './checker/incomplete';
import type { Finding } from './machinery/rule';
import type { FailureLog } from './machinery/run';

export interface Checking {
  readonly environment: Environment;
  readonly log: FailureLog;
}

export interface HostedMessage {
  readonly embedded: EmbeddedMessage;
  readonly analysis: Analysis;
}

const MISREAD =
  'the file mixes UTF-8 and UTF-16, and was read as only one of them. Run "duis check" on the file, which reads both';

/** The message at a site, or else why it is not checked. */
export function readSite(file: string, site: Site, { environment, log }: Checking): HostedMessage | string {
  const unread = site.isMisread ? MISREAD : whyNotRead(site);
  if (unread !== undefined) return unread;
  const embedded = new EmbeddedMessage(file, site);
  const analysis = new Analysis(embedded.text, environment, log);
  return whyNotJudged(analysis) ?? { embedded, analysis };
}

/** They keep no hold on the message, since a log has thousands. */
export function findingsAt(
  file: string,
  site: Site,
  checking: Checking,
  read = readSite(file, site, checking),
): Finding[] {
  if (typeof read !== 'string')
    return site.outlineRows?.length
      ? findingsOfRows(file, site, site.outlineRows, checking)
      : read.analysis.findings.map((finding) => inFile(read.embedded, finding));
  const severity = checking.environment.project?.config.levels.get('not-checked') ?? 'information';
  if (severity === 'off') return [];
  return [
    { code: 'not-checked', severity, message: `This message is not checked: ${read}.`, span: rootName(file, site) },
  ];
}

/** A fault that every row has is told once. Any other names its row, unless it is marked in the row's own cell. */
function findingsOfRows(
  file: string,
  site: Site,
  rows: readonly OutlineRow[],
  { environment, log }: Checking,
): Finding[] {
  const found = new Map<string, { finding: Finding; rows: string[] }>();
  rows.forEach((row, index) => {
    const embedded = new EmbeddedMessage(file, site, row);
    for (const finding of new Analysis(embedded.text, environment, log).findings.map((one) => inFile(embedded, one))) {
      const key = `${finding.span.start} ${finding.code} ${finding.message}`;
      if (!found.has(key)) found.set(key, { finding, rows: [] });
      found.get(key)!.rows.push(String(index + 1));
    }
  });
  return [...found.values()]
    .map(({ finding, rows: own }) =>
      own.length === rows.length || finding.span.start >= site.end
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

function rootName(file: string, { start, end, isMisread }: Site): Span {
  if (isMisread) return { start, end };
  const name = /([\w.-]+:)?[A-Z]\w{6,}/.exec(file.slice(start, end))!;
  return { start: start + name.index, end: start + name.index + name[0].length };
}

/** The whole messages that follow a document's own root. That they are there at all is the document's fault. */
export function laterSites({ document: { text, root, faults } }: Analysis): Site[] {
  return root && faults.length > 0
    ? findSites(text, 'markup').filter(({ start, isWhole }) => isWhole && start >= root.end)
    : [];
}

/** The findings of a document, and those of any later message in it. */
export function documentFindings(
  analysis: Analysis,
  ofLaterSites = laterSites(analysis).flatMap((site) => findingsAt(analysis.document.text, site, analysis)),
): readonly Finding[] {
  const later = ofLaterSites.filter(({ code }) => !code.startsWith('xml-'));
  return later.length === 0
    ? analysis.findings
    : [...analysis.findings, ...later].sort((a, b) => a.span.start - b.span.start);
}
