import type { Severity } from '../../context/config';
import type { Place } from '../../context/project';
import type { Subject } from '../../context/subject';
import type { Fix, Span } from '../../xml/text';

/** How well a rule is evidenced. `tool` marks a finding that is ours, and makes no claim about the DCC. */
export type Grade = 'stated' | 'code unconfirmed' | 'inferred' | 'tool';

/** A change to a valid file of examples/ that gives the code. The manual prints it, and a test runs it. */
export interface Example {
  readonly file: 'create-schedule' | 'read-profile' | 'inventory-response' | 'schedules-response' | 'signed-request';
  /** Keys to set in the duis comment. */
  readonly context?: string;
  /** Each replaces every occurrence. `…` stands for any text. */
  readonly changes?: readonly (readonly [from: string, to: string])[];
  /** The text of a duis.config.json beside the file. */
  readonly config?: string;
}

export type CodeDescription = {
  readonly trigger: string;
  readonly example: Example;
} & (
  | { readonly grade: Exclude<Grade, 'inferred'>; readonly severity: Severity }
  | { readonly grade: 'inferred'; readonly severity: Exclude<Severity, 'error'> }
);

export type Related = { readonly message: string } & ({ readonly span: Span } | { readonly place: Place });

export interface Explanation {
  readonly message: string;
  readonly related?: readonly Related[];
  /** Worked out only when someone asks. */
  readonly fixes?: () => readonly Fix[];
}

/** Lowers a finding below its code's severity, which no config then raises. */
export interface Doubt {
  readonly severity: Exclude<Severity, 'error'>;
  /** It holds in only some of the contexts that are still possible. */
  readonly conditional?: boolean;
}

export interface Finding extends Explanation {
  readonly code: string;
  readonly severity: Severity;
  readonly span: Span;
  /** The duis comment says that the file is meant to give it. */
  readonly expected?: boolean;
}

/** Pass a function when there may be thousands of findings: only those that are shown get their words. */
export type Report<Code extends string> = (
  code: Code,
  span: Span,
  explanation: Explanation | (() => Explanation),
  doubt?: Doubt,
) => void;

export interface Rule<Code extends string = string> {
  /** Its heading in the manual. */
  readonly title: string;
  readonly codes: Readonly<Record<Code, CodeDescription>>;
  check(subject: Subject, report: Report<Code>): void;
}

export function defineRule<Code extends string>(rule: Rule<Code>): Rule<Code> {
  return rule;
}

/** Ends the message of a finding whose condition was not read in a source. */
export const INFERRED = ' This rule is inferred.';

/** An error in the XML or against the schema, shown by a change to the example schedule. */
export function statedError(trigger: string, ...changes: NonNullable<Example['changes']>): CodeDescription {
  return { grade: 'stated', severity: 'error', trigger, example: { file: 'create-schedule', changes } };
}
