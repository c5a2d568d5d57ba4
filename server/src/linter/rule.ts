// What a rule is. One definition feeds the diagnostic, the hover, the manual, the fixtures and the first tests.
import type { Severity } from '../context/config';
import type { Place } from '../context/place';
import type { RuleContext } from '../context/rule-context';
import type { Fix, Span } from '../xml/text';
import type { Example } from './example';
import type { ItemRow } from './item-row';

/** How well a rule is evidenced. `tool` marks a finding that is ours, and makes no claim about the DCC. */
export type Grade = 'stated' | 'inferred' | 'tool';

type Evidence =
  /** A bare number is a clause of DUIS 5.4. Any other source is named. */
  | { readonly grade?: 'stated'; readonly clause: string; readonly severity?: Severity }
  | { readonly grade: 'inferred'; readonly clause?: string; readonly severity: Exclude<Severity, 'error'> }
  | { readonly grade: 'tool'; readonly clause?: undefined; readonly severity: Severity };

/** A rule is a stated error unless it says otherwise. */
export type Definition = Evidence & {
  /** What is wrong, in a sentence or two. Backticks mark code. */
  readonly description: string;
  /** The rule is tried only on requests for these SRVs. */
  readonly srvs?: readonly string[];
  /** Codes that fit the same fault, and are dropped when this one is reported. */
  readonly supersedes?: readonly string[];
  /** A DCC code with a safe fix says so, since the others' fixes are slow to work out and are never tried unasked. */
  readonly fixable?: boolean;
  /** It compares several messages, so only a log gives it, and no fixture can. */
  readonly needsHistory?: boolean;
  readonly items?: readonly ItemRow[];
  readonly check?: (ruleContext: RuleContext, report: Reporter) => void;
  /** Each gives this code and no other. The first is the manual's example. */
  readonly faulty: readonly [Example, ...Example[]];
  /** Each lies just inside the boundary, and gives nothing. */
  readonly valid: readonly Example[];
  /** More ways to provoke it in a user's own message. They are tried, so they need not be sure. */
  readonly attempts?: (ruleContext: RuleContext) => readonly Example[];
};

export interface Rule extends Omit<Definition, 'grade' | 'severity'> {
  readonly code: string;
  readonly grade: Grade;
  readonly severity: Severity;
}

export type Related = { readonly message: string } & ({ readonly span: Span } | { readonly place: Place });

export interface Explanation {
  readonly message: string;
  readonly related?: readonly Related[];
  /** Worked out only when someone asks. */
  readonly fixes?: () => readonly Fix[];
}

/** Lowers a finding below its code's severity, which no config then raises. */
export interface SeverityCap {
  readonly severity: Exclude<Severity, 'error'>;
  /** It holds in only some of the contexts that are still possible. */
  readonly conditional?: boolean;
  /** DUIS does not state this case. The message is made to say so. */
  readonly inferred?: boolean;
  /** Another finding tells of the same fault, so this one shows only if the comment expects it. */
  readonly covered?: boolean;
}

/** For a case of a stated rule that is plainly senseless, but that DUIS does not spell out. */
export const INFERRED: SeverityCap = { severity: 'warning', inferred: true };

export interface Finding extends Explanation {
  readonly code: string;
  readonly severity: Severity;
  readonly span: Span;
  /** The duis comment says that the file is meant to give it. */
  readonly expected?: boolean;
}

/** Pass a function when there may be thousands of findings: only those that are shown get their words. */
export type Reporter = (span: Span, explanation: Explanation | (() => Explanation), cap?: SeverityCap) => void;

export type Report<Code extends string> = (code: Code, ...finding: Parameters<Reporter>) => void;

export interface Family {
  /** Its heading in the manual. */
  readonly title: string;
  readonly rules: readonly Rule[];
  /** For codes that one pass finds together. */
  readonly check?: (ruleContext: RuleContext, report: Report<string>) => void;
}

export function defineFamily<Code extends string>(family: {
  readonly title: string;
  readonly codes: Readonly<Record<Code, Definition>>;
  readonly check?: (ruleContext: RuleContext, report: Report<Code>) => void;
}): Family {
  const rules = Object.entries<Definition>(family.codes).map(([code, definition]): Rule => ({
    grade: 'stated',
    severity: 'error',
    ...definition,
    code,
  }));
  return { title: family.title, rules, check: family.check };
}

export function isDccCode(code: string): boolean {
  return /^E\d+$/.test(code);
}

export function citationOf(clause: string): string {
  return /^\d/.test(clause) ? `DUIS 5.4, ${clause}` : clause;
}
