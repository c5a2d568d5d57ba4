// What rules share when their verdict rests on context.
import { describeOrigin, type Context } from '../../context/context';
import { declare } from '../../context/directive';
import type { ContextKey, ContextLayer } from '../../context/keys';
import { clearingDeclarations, describeFailing, type Trial } from '../../context/possibilities';
import type { Subject } from '../../context/subject';
import type { ServiceRequest } from '../../duis/catalogue';
import type { Fix, Span } from '../../xml/text';
import type { Doubt, Explanation, Related, Report } from './rule';

export function declaring({ document, directive }: Subject, values: ContextLayer): Fix {
  const written = Object.entries(values).map(([key, value]) => `${key}=${value}`);
  return { title: `Declare ${written.join(' ')}`, edits: declare(document, directive, values) };
}

/** Points at where each of these parts of the context was given, if that is a place in a file. */
export function sourcesOf(
  subject: Subject,
  keys: readonly ContextKey[],
  context: Context = subject.context,
): Related[] {
  return keys.flatMap((key): Related[] => {
    const fact = context[key];
    if (!fact) return [];
    const message = `${key} is ${fact.value}, from ${describeOrigin(fact)}`;
    const entry = fact.origin === 'comment' ? subject.directive.entries.findLast((one) => one.key === key) : undefined;
    return entry ? [{ message, span: entry }] : fact.place ? [{ message, place: fact.place }] : [];
  });
}

/** The parts of the context that decide whether a sensitive request needs a credential. */
export function keysBehindCredential({ role }: Context, { variant }: ServiceRequest): ContextKey[] {
  return role?.value === 'GT' || variant === '4.10' ? ['role', 'deviceType'] : ['role'];
}

/** Names a source that the reader cannot see in the file: " (generation is from the editor settings)". */
export function unseenSource(context: Context, key: ContextKey): string {
  const fact = context[key];
  return fact && fact.origin !== 'comment' ? ` (${key} is from ${describeOrigin(fact)})` : '';
}

export interface Verdict<Code extends string> extends Explanation {
  readonly code: Code;
  readonly span: Span;
  /** The sentence that follows "Rejected with CODE if …:". */
  readonly conditionalMessage: string;
  readonly conditionalSeverity?: Doubt['severity'];
}

/** Reports a rule that fails in every possible situation as it is, and one that fails in some as "Rejected if …". */
export function reportTrial<Code extends string>(
  subject: Subject,
  report: Report<Code>,
  trial: Trial,
  describe: () => Verdict<Code>,
): void {
  if (trial.failing.length === 0) return;
  const { code, span, message, related, fixes = () => [], conditionalMessage, conditionalSeverity } = describe();
  if (trial.passing.length === 0) return report(code, span, { message, related, fixes });
  const explanation = {
    message: `Rejected with ${code} if ${describeFailing(trial)}: ${conditionalMessage}`,
    fixes: () => [...clearingDeclarations(trial).map((values) => declaring(subject, values)), ...fixes()],
  };
  report(code, span, explanation, { severity: conditionalSeverity ?? 'information', conditional: true });
}
