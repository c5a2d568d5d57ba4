// Runs every rule, then applies what the config and the comment say about codes.
import { SEVERITIES, type Severity } from '../../context/config';
import type { Subject } from '../../context/subject';
import { LIMITS } from '../../xml/limits';
import type { Span } from '../../xml/text';
import { count } from '../../xml/wording';
import { checkComment, checkExpectations, codesIn } from '../checker/comment';
import { CODES, RULES } from '../index';
import type { Doubt, Explanation, Finding, Report, Rule } from './rule';

/** Told of a rule that throws, which costs only its own findings. */
export type FailureLog = (what: string, error: unknown) => void;

interface Reported {
  readonly code: string;
  readonly severity: Severity;
  readonly span: Span;
  readonly explanation: Explanation | (() => Explanation);
  readonly expected: boolean;
}

const rank = (severity: Severity): number => SEVERITIES.indexOf(severity);

export function runRules(subject: Subject, log: FailureLog, rules: readonly Rule[] = RULES): Finding[] {
  const levels = subject.surroundings.project?.config.levels;
  const expected = codesIn(subject.directive.expect);
  const ignored = codesIn(subject.directive.ignore);
  const fired = new Map<string, Doubt | undefined>();
  const reported: Reported[] = [];
  const report: Report<string> = (code, span, explanation, doubt) => {
    if (!doubt?.conditional || !fired.has(code)) fired.set(code, doubt);
    const level = levels?.get(code) ?? CODES.get(code)!.severity;
    if (expected.includes(code) && !doubt?.conditional) {
      reported.push({ code, severity: 'hint', span, explanation, expected: true });
    } else if (level !== 'off' && !ignored.includes(code)) {
      const severity = doubt && rank(doubt.severity) > rank(level) ? doubt.severity : level;
      reported.push({ code, severity, span, explanation, expected: false });
    }
  };
  for (const rule of rules) {
    try {
      rule.check(subject, report);
    } catch (error) {
      log(`The rule "${rule.title}"`, error);
    }
  }
  checkComment(subject, report);
  checkExpectations(subject, fired, report);
  return reported.length === 0 ? [] : shown(reported, log);
}

function shown(reported: Reported[], log: FailureLog): Finding[] {
  const hidden =
    reported.length > LIMITS.findings
      ? reported.sort((a, b) => rank(a.severity) - rank(b.severity)).splice(LIMITS.findings)
      : [];
  const findings = reported
    .sort((a, b) => a.span.start - b.span.start)
    .flatMap(({ code, severity, span, explanation, expected }): Finding[] => {
      try {
        const { message, related, fixes } = typeof explanation === 'function' ? explanation() : explanation;
        const { start, end } = span;
        return [
          {
            code,
            severity,
            span: { start, end },
            message: expected ? `Expected: ${message}` : message,
            related,
            fixes,
            expected,
          },
        ];
      } catch (error) {
        log(`The message of ${code}`, error);
        return [];
      }
    });
  if (hidden[0]) {
    const errors = hidden.filter(({ severity }) => severity === 'error').length;
    const message = `${count(hidden.length, 'more finding')} (${count(errors, 'error')}) not shown. At most ${LIMITS.findings} are shown for a file.`;
    findings.push({ code: 'too-many-findings', severity: 'information', span: hidden[0].span, message });
  }
  return findings;
}
