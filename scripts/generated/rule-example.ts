// A few lines of XML that give a code, taken from its first example.
import { readFileSync } from 'node:fs';
import { Analysis } from '../../server/src/analysis/analysis';
import { RuleContext } from '../../server/src/context/rule-context';
import { buildExample, prepare } from '../../server/src/features/fixtures/build-example';
import type { Rule } from '../../server/src/linter/rule';
import { Projects } from '../../server/src/workspace/projects';
import type { Span } from '../../server/src/xml/text';
import { elementAt } from '../../server/src/xml/tree';
import { fromRoot } from '../paths';

const CLOCK = Date.UTC(2027, 0, 15);
const MAX_LINES = 5;
const WIDEST = 110;

const readExample = (name: string): string => readFileSync(fromRoot('examples', `${name}.xml`), 'utf8');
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

export function exampleOf(rule: Rule): string {
  const [example] = rule.faulty;
  const isSigned = example.from?.startsWith('signing/');
  if (example.config && !isSigned) return `In \`duis.config.json\`:\n\n${fenced('text', example.config)}`;

  const text = buildExample(rule, example, CLOCK, readExample);
  const valid = prepare(rule, example, CLOCK, readExample);
  const project = isSigned ? new Projects().nearest(fromRoot('examples/signing')) : undefined;
  const { findings, document } = new Analysis(text, { clock: CLOCK, project }, () => {});
  const finding = findings.find(({ code }) => code === rule.code);
  const said = finding ? `\n\n> ${finding.message.replace(/[\\`*_<>&[\]]/g, '\\$&')}` : '';
  const service = new RuleContext(valid, { clock: CLOCK }).request?.service;
  const kind = service ? `request for ${service.variant}` : 'response';
  if (isSigned) {
    // A signed message is one line, so only the element is shown.
    const { start, end, contentStart, children } = elementAt(document, finding!.span.start)!;
    return `In a signed ${kind}:\n\n${fenced('xml', narrow(text.slice(start, children.length > 0 ? contentStart : end)))}${said}`;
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
    // With its namespace, the root's tag would be taken for a message that is cut off, and get a note in the editor.
    narrow(lines[index]!.replace(/^\s+(?!<\?)/, '').replace(/(?<=xmlns:sr=")http:[^"]*(?=\w{7}")/, '…')),
  ]);
  const removed = differences.length > 0 ? [] : differing(validLines, lines);
  const without = /<sr:(\w+)/.exec(validLines[removed[0] ?? -1] ?? '')?.[1];
  return `In a ${kind}${without ? ` with no \`${without}\`` : ''}:\n\n${fenced('xml', excerpt.join('\n'))}${said}`;
}
