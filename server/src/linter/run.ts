// Runs every rule, then applies what the config and the comment say about codes.
import { causeOf, count, shorten } from '../base/wording';
import { SEVERITIES, type Severity } from '../context/config';
import type { History } from '../context/history';
import type { RuleContext } from '../context/rule-context';
import { LIMITS } from '../xml/limits';
import type { Span } from '../xml/text';
import { nameSpan } from '../xml/tree';
import { inBranches } from './branches';
import { checkComment, checkExpectations, codesIn } from './comment-checks';
import { checkItems } from './items';
import type { Registry } from './registry';
import {
  isDccCode,
  type Explanation,
  type Finding,
  type Report,
  type Reporter,
  type Rule,
  type SeverityCap,
} from './rule';

/** Told of a rule that throws, which costs only its own findings. */
export type FailureLog = (what: string, error: unknown) => void;

interface Raised {
  readonly rule: Rule;
  readonly span: Span;
  readonly explanation: Explanation | (() => Explanation);
  readonly cap: SeverityCap | undefined;
}

interface Reported extends Raised {
  readonly severity: Severity;
  readonly expected: boolean;
  /** It would be an error, but the DCC accepted the request. */
  readonly isOverruled?: boolean;
  readonly refusal?: History['refusal'];
}

const OVERRULED = ' The log shows that the DCC accepted this request all the same.';

const rank = (severity: Severity): number => SEVERITIES.indexOf(severity);

export function runRules(ruleContext: RuleContext, log: FailureLog, registry: Registry): Finding[] {
  const failures: string[] = [];
  const findings = findingsOf(ruleContext, registry, (what, error) => {
    failures.push(`${what} failed (${shorten(causeOf(error), 200)}).`);
    log(what, error);
  });
  return failures[0] === undefined ? findings : [partlyChecked(ruleContext, failures[0]), ...findings];
}

/** No config silences this, since the message would then seem clean. */
function partlyChecked({ document: { root }, environment }: RuleContext, failure: string): Finding {
  return {
    code: 'not-checked',
    severity: environment.project?.config.levels.get('not-checked') === 'error' ? 'error' : 'warning',
    span: root ? nameSpan(root) : { start: 0, end: 0 },
    message: `This message is not wholly checked. ${failure} That is a fault in this tool, not in the message.`,
  };
}

function findingsOf(ruleContext: RuleContext, registry: Registry, log: FailureLog): Finding[] {
  const raised = raise(ruleContext, log, registry);
  if (ruleContext.document.template)
    raised.push(...inBranches(ruleContext, raised, (taken) => raise(taken, log, registry)));
  if (ruleContext.directive.comments.length + ruleContext.directive.problems.length > 0) {
    const report = reportingTo(raised, ruleContext, registry);
    checkComment(ruleContext, registry.names, report);
    checkExpectations(ruleContext, registry.names, firedIn(raised), report);
  }
  return raised.length === 0 ? [] : shown(weighed(ruleContext, registry, raised), log);
}

/** The codes that the message also breaks, but that a finding of another code hides. */
export function hiddenCodes(ruleContext: RuleContext, log: FailureLog, registry: Registry): string[] {
  const raised = raise(ruleContext, log, registry);
  const superseded = raised.flatMap(({ rule, cap }) => (cap ? [] : (rule.supersedes ?? [])));
  return raised.map(({ rule }) => rule.code).filter((code) => superseded.includes(code));
}

/** The rules that the message surely breaks, whatever the config and the comment would silence. An expected one counts too. */
export function brokenRules(ruleContext: RuleContext, log: FailureLog, registry: Registry): Rule[] {
  const raised = raise(ruleContext, log, registry).sort((a, b) => a.span.start - b.span.start);
  const expected = codesIn(ruleContext.directive.expect, registry.names);
  const superseded = raised.flatMap(({ rule, cap }) => (cap ? [] : (rule.supersedes ?? [])));
  const isSure = ({ rule, cap }: Raised): boolean =>
    expected.includes(rule.code)
      ? !cap?.conditional
      : !cap && rule.severity === 'error' && !superseded.includes(rule.code);
  return raised.filter(isSure).map(({ rule }) => rule);
}

function reportingTo(raised: Raised[], ruleContext: RuleContext, registry: Registry): Report<string> {
  return (code, span, explanation, cap) => {
    const rule = registry.codes.get(code)!;
    if (appliesToEdition(ruleContext, code)) raised.push({ rule, span, explanation, cap });
  };
}

function raise(ruleContext: RuleContext, log: FailureLog, registry: Registry): Raised[] {
  const raised: Raised[] = [];
  const report = reportingTo(raised, ruleContext, registry);
  for (const { title, check } of registry.passes) {
    try {
      check(ruleContext, report);
    } catch (error) {
      log(`The rule "${title}"`, error);
    }
  }
  let current: Rule;
  const reportCurrent: Reporter = (span, explanation, cap) => report(current.code, span, explanation, cap);
  for (current of registry.rulesFor(ruleContext)) {
    try {
      if (current.items) checkItems(ruleContext, current.items, reportCurrent);
      current.check?.(ruleContext, reportCurrent);
    } catch (error) {
      log(`The rule "${current.code}"`, error);
    }
  }
  return raised;
}

/** Only DUIS 5.4 was read, so a rule holds for an earlier edition when that edition's schema lists its code. */
function appliesToEdition({ message }: RuleContext, code: string): boolean {
  return !isDccCode(code) || message.schema.valuesOf('sr:ResponseCode').includes(code);
}

/** Each code that was raised, with the highest severity that it was raised with. */
function firedIn(raised: readonly Raised[]): Map<string, SeverityCap | undefined> {
  const fired = new Map<string, SeverityCap | undefined>();
  for (const { rule, cap } of raised) if (!cap?.conditional || !fired.has(rule.code)) fired.set(rule.code, cap);
  return fired;
}

/** Leaves one finding for one fault, and applies what the config and the comment say about codes. */
function weighed({ environment, directive }: RuleContext, registry: Registry, raised: readonly Raised[]): Reported[] {
  const levels = environment.project?.config.levels;
  const expected = codesIn(directive.expect, registry.names);
  // An old name may be a code in its own right too.
  const ignored = [
    ...codesIn(directive.ignore, registry.names),
    ...directive.ignore.map(({ text }) => text.toUpperCase()),
  ];
  const superseded = new Set(raised.flatMap(({ rule, cap }) => (cap ? [] : (rule.supersedes ?? []))));
  return raised.flatMap((one): Reported[] => {
    const { rule, cap } = one;
    if (expected.includes(rule.code) && !cap?.conditional) return [{ ...one, severity: 'hint', expected: true }];
    const level = levels?.get(rule.code) ?? rule.severity;
    if (level === 'off' || ignored.includes(rule.code) || superseded.has(rule.code) || cap?.covered) return [];
    const severity = cap && rank(cap.severity) > rank(level) ? cap.severity : level;
    return inHistory({ ...one, severity, expected: false }, environment.history);
  });
}

/** What the DCC did with the request outweighs what we expect of it. */
function inHistory(reported: Reported, history: History | undefined): Reported[] {
  const { rule, cap, severity } = reported;
  if (history?.refusal?.code === rule.code) return [{ ...reported, refusal: history.refusal }];
  if (!history?.isAccepted || rule.grade === 'tool') return [reported];
  if (cap?.conditional) return [];
  return [
    severity === 'error' || rule.needsHistory
      ? { ...reported, severity: lowered(severity), isOverruled: true }
      : reported,
  ];
}

function lowered(severity: Severity): Severity {
  return severity === 'error' ? 'warning' : severity;
}

function shown(reported: Reported[], log: FailureLog): Finding[] {
  const hidden =
    reported.length > LIMITS.findings
      ? reported.sort((a, b) => rank(a.severity) - rank(b.severity)).splice(LIMITS.findings)
      : [];
  const findings = reported
    .sort((a, b) => a.span.start - b.span.start)
    .flatMap(
      ({ rule: { code, grade }, cap, severity, span, explanation, expected, isOverruled, refusal }): Finding[] => {
        try {
          const { message, related, fixes } = typeof explanation === 'function' ? explanation() : explanation;
          const { start, end } = span;
          const caveat = grade === 'inferred' || cap?.inferred ? ' This is inferred: DUIS does not state it.' : '';
          return [
            {
              code,
              severity,
              span: { start, end },
              message: `${expected ? 'Expected: ' : ''}${message}${caveat}${isOverruled ? OVERRULED : ''}`,
              related: refusal
                ? [...(related ?? []), { message: `The DCC gave ${code} here`, place: refusal.place }]
                : related,
              fixes,
              expected,
            },
          ];
        } catch (error) {
          log(`The message of ${code}`, error);
          return [];
        }
      },
    );
  if (hidden[0]) {
    const errors = hidden.filter(({ severity }) => severity === 'error').length;
    const message = `${count(hidden.length, 'more finding')} (${count(errors, 'error')}) not shown. At most ${LIMITS.findings} are shown for a file.`;
    findings.push({ code: 'too-many-findings', severity: 'information', span: hidden[0].span, message });
  }
  return findings;
}
