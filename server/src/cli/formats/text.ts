import { printable } from '../../base/wording';
import type { Severity } from '../../features';
import type { LocatedFinding } from '../../workspace/located';
import type { CheckResult } from './check-result';

const COLOURS: Readonly<Record<Severity, number>> = { error: 31, warning: 33, information: 36, hint: 2 };

export function headline(
  path: string,
  { line, column, severity, code, message }: LocatedFinding,
  paint = (text: string): string => text,
): string {
  return `${printable(path)}:${line}:${column}: ${paint(`${severity} ${code}`)}: ${message}`;
}

export function toText({ reports }: CheckResult, inColour: boolean): string {
  return reports.flatMap(({ path, findings }) => findings.map((finding) => describe(path, finding, inColour))).join('');
}

function describe(path: string, finding: LocatedFinding, inColour: boolean): string {
  const paint = (text: string): string => (inColour ? `\x1B[${COLOURS[finding.severity]}m${text}\x1B[0m` : text);
  const head = headline(path, finding, paint);
  if (finding.expected) return `${head}\n`;

  const [before = '', fault = '', after = ''] = finding.excerpt.map((part) => printable(part.replaceAll('\t', '  ')));
  const gutter = ' '.repeat(String(finding.line).length);
  const width = (text: string): number => [...text].length;
  const source = before + fault + after;
  const underline = ' '.repeat(width(before)) + paint('^'.repeat(Math.max(1, width(fault))));
  return [
    head,
    ...(source === '' ? [] : [`  ${finding.line} | ${source}`, `  ${gutter} | ${underline}`]),
    ...finding.related.map((one) => `  ${gutter} = ${one.message} (${printable(one.path)}:${one.line}:${one.column})`),
    '\n',
  ].join('\n');
}
