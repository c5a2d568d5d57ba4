// A few lines of XML that give a code, taken from its first example.
import { Analysis } from '../../server/src/analysis/analysis';
import { fixesFor } from '../../server/src/analysis/fixes';
import { RuleContext } from '../../server/src/context/rule-context';
import { buildExample, prepare, sourceOf } from '../../server/src/features/fixtures/build-example';
import type { Finding, Rule } from '../../server/src/linter/rule';
import { Projects } from '../../server/src/workspace/projects';
import { applyEdits, type Span } from '../../server/src/xml/text';
import { elementAt } from '../../server/src/xml/tree';
import { fromRoot } from '../paths';
import { findingsOfExample, readExample } from './pinned-findings';

const CLOCK = Date.UTC(2027, 0, 15);
const MAX_LINES = 5;
const WIDEST = 110;

const narrow = (line: string): string =>
  line.length > WIDEST ? line.replace(/(?<=[^<>\s"]{24})[^<>\s"]{16,}/g, '…').replace(/(<a>){9,}/, '<a><a>…') : line;

/** The lines of `a` between what it starts and ends with in common with `b`, and that `b` lacks. */
function differing(a: readonly string[], b: readonly string[]): number[] {
  const first = a.findIndex((line, index) => line !== b[index]);
  const last = a.findLastIndex((line, index) => line !== b[index + b.length - a.length]);
  const between = a.flatMap((_, index) => (first >= 0 && index >= first && index <= last ? [index] : []));
  const fresh = between.filter((index) => !b.includes(a[index]!));
  return fresh.length > 0 ? fresh : between;
}

const fenced = (language: string, text: string): string => `\`\`\`${language}\n${text}\n\`\`\``;

const escaped = (text: string): string => text.replace(/[\\`*_<>&[\]]/g, '\\$&');

/** With its namespace, the root's tag would be taken for a message that is cut off, and get a note in the editor. */
const shownLine = (line: string): string =>
  narrow(line.replace(/^\s+(?!<\?)/, '').replace(/(?<=xmlns:sr=")http:[^"]*(?=\w{7}")/, '…'));

/** Only the lines that tell the requests apart, and link them. */
function exampleInLog(rule: Rule): string {
  const [faulty, valid] = [rule.faulty[0], rule.valid[0]!].map((example) => {
    const requests = buildExample(rule, example, CLOCK, readExample).split('<sr:Header>').slice(1);
    const headers = requests.map((text) => text.match(/<sr:(?:\w*RequestID|CommandVariant)>.*/g)!.join('\n'));
    return fenced('xml', headers.join('\n…\n'));
  });
  const { message } = findingsOfExample(rule, rule.faulty[0]).find(({ code }) => code === rule.code)!;
  return `In the requests of a log:\n\n${faulty}\n\n> ${escaped(message)}\n\nUse instead:\n\n${valid}`;
}

export function exampleOf(rule: Rule): string {
  const [example] = rule.faulty;
  if (rule.needsHistory) return exampleInLog(rule);
  const isSigned = example.from?.startsWith('signing/');
  if (example.config && !isSigned)
    return `In \`duis.config.json\`:\n\n${fenced('text', example.config)}\n\nUse instead:\n\n${fenced('text', rule.valid[0]!.config!)}`;

  const text = buildExample(rule, example, CLOCK, readExample);
  const valid = prepare(rule, example, CLOCK, readExample);
  const project = isSigned ? new Projects().nearest(fromRoot('examples/signing')) : undefined;
  const analysis = new Analysis(text, { clock: CLOCK, project }, () => {});
  const { findings, document } = analysis;
  const finding = findings.find(({ code }) => code === rule.code);
  const said = finding ? `\n\n> ${escaped(finding.message)}` : '';
  const service = new RuleContext(valid, { clock: CLOCK }).request?.service;
  const kind = service ? `request for ${service.variant}` : 'response';
  if (isSigned) {
    // A signed message is one line, so only the element is shown.
    const { start, end, contentStart, children } = elementAt(document, finding!.span.start)!;
    return `In a signed ${kind}:\n\n${fenced('xml', narrow(text.slice(start, children.length > 0 ? contentStart : end)))}${said}\n\nTo correct it, [sign](signing.md) the message again, with the right key and certificate.`;
  }

  const [lines, validLines] = [text.split('\n'), valid.split('\n')];
  const lineOf = ({ start }: Span): number => text.slice(0, start).split('\n').length - 1;
  const marked = finding
    ? [finding, ...(finding.related ?? []).slice(0, 2)].flatMap((one) => ('span' in one ? lineOf(one.span) : []))
    : [];
  const differences = differing(lines, validLines);
  // The start of a long change says less than the place that is marked.
  const changed = differences.length > MAX_LINES && finding ? [] : differences.slice(0, MAX_LINES);
  const comment = example.context ? [lines.findIndex((line) => line.includes('duis:'))] : [];
  const shown = [...new Set([...comment, ...marked, ...changed])].sort((a, b) => a - b);
  const excerpt = shown.flatMap((index, at) => [
    ...(at > 0 && shown[at - 1]! < index - 1 ? ['…'] : []),
    shownLine(lines[index]!),
  ]);
  const removed = differences.length > 0 ? [] : differing(validLines, lines);
  const without = /<sr:(\w+)/.exec(validLines[removed[0] ?? -1] ?? '')?.[1];
  return `In a ${kind}${without ? ` with no \`${without}\`` : ''}:\n\n${fenced('xml', excerpt.join('\n'))}${said}${correctionOf(rule, analysis, finding)}`;
}

/** The lines that the first quick fix changes, or with no fix those in which the valid twin differs. */
function correctionOf(rule: Rule, analysis: Analysis, finding: Finding | undefined): string {
  const { text } = analysis.document;
  const fix = finding && fixesFor(analysis, finding).find(({ applicability }) => applicability !== 'suppression');
  const twin = rule.valid.find((one) => sourceOf(rule, one) === sourceOf(rule, rule.faulty[0])) ?? rule.valid[0]!;
  const mended = (fix ? applyEdits(text, fix.edits) : buildExample(rule, twin, CLOCK, readExample)).split('\n');
  const changed = differing(mended, text.split('\n'));
  const removedAt = Math.max(
    1,
    mended.findIndex((line, index) => line !== text.split('\n')[index]),
  );
  const lines = (changed.length > 0 ? changed : [removedAt - 1, removedAt]).flatMap((index) => mended[index] ?? []);
  const excerpt = [...lines.slice(0, MAX_LINES).map(shownLine), ...(lines.length > MAX_LINES ? ['…'] : [])];
  return `\n\nUse instead${fix ? ` (the quick fix "${escaped(fix.title)}")` : ''}:\n\n${fenced('xml', excerpt.join('\n').trim())}`;
}
