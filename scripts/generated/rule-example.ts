// A few lines of XML that give a code, taken from its first recipe.
import { readFileSync } from 'node:fs';
import { Subject } from '../../server/src/context/subject';
import { cook, prepare } from '../../server/src/features/fixtures/cook';
import { Analysis } from '../../server/src/rules/analysis';
import type { Rule } from '../../server/src/rules/machinery/rule';
import { fromRoot } from '../paths';

const CLOCK = Date.UTC(2027, 0, 15);
const MOST_LINES = 6;
const WIDEST = 110;

const example = (name: string): string => readFileSync(fromRoot('examples', `${name}.xml`), 'utf8');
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

export function exampleOf(rule: Rule): string {
  const [recipe] = rule.faulty;
  const text = cook(rule, recipe, CLOCK, example);
  const valid = prepare(rule, recipe, CLOCK, example);
  const [lines, validLines] = [text.split('\n'), valid.split('\n')];
  const finding = new Analysis(text, { clock: CLOCK }, () => {}).findings.find(({ code }) => code === rule.code);
  const found = finding ? [text.slice(0, finding.span.start).split('\n').length - 1] : [];
  const changed = differing(lines, validLines).slice(0, MOST_LINES);
  const comment = recipe.context ? [lines.findIndex((line) => line.includes('duis:'))] : [];
  const shown = [...new Set([...comment, ...found, ...changed])].sort((a, b) => a - b);
  const excerpt = shown.flatMap((index, at) => [
    ...(at > 0 && shown[at - 1]! < index - 1 ? ['…'] : []),
    narrow(lines[index]!.replace(/^\s+(?!<\?)/, '')),
  ]);
  const service = new Subject(valid, { clock: CLOCK }).request?.service;
  const removed = changed.length > 0 ? [] : differing(validLines, lines);
  const without = /<sr:(\w+)/.exec(validLines[removed[0] ?? -1] ?? '')?.[1];
  const where = `In ${service ? `a request for ${service.variant}` : 'a response'}${without ? ` with no \`${without}\`` : ''}`;
  if (recipe.config) return `In \`duis.config.json\`:\n\n\`\`\`text\n${recipe.config}\n\`\`\``;
  return `${where}:\n\n\`\`\`xml\n${excerpt.join('\n')}\n\`\`\``;
}
