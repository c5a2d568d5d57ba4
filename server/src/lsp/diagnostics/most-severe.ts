import { count } from '../../base/wording';
import type { Finding, Severity } from '../../features';

/** VS Code shows no more for one file. */
const MAX_SHOWN = 1000;
const RANKS: Readonly<Record<Severity, number>> = { error: 0, warning: 1, information: 2, hint: 3 };

/** The gravest that an editor can show, and a note on the first one that is left out. */
export function mostSevere(findings: readonly Finding[]): readonly Finding[] {
  if (findings.length <= MAX_SHOWN) return findings;
  const ranked = [...findings].sort((a, b) => RANKS[a.severity] - RANKS[b.severity]);
  const left = ranked.splice(MAX_SHOWN - 1);
  const errors = left.filter(({ severity }) => severity === 'error').length;
  const note: Finding = {
    code: 'too-many-findings',
    severity: 'information',
    message: `${count(left.length, 'more finding')} (${count(errors, 'error')}) are not shown. \`duis check\` lists them all.`,
    span: left[0]!.span,
  };
  return [...ranked, note].sort((a, b) => a.span.start - b.span.start);
}
