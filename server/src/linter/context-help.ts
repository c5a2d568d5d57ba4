// What rules share when their verdict rests on context.
import { list } from '../base/wording';
import { describeOrigin, type Context } from '../context/context';
import { declare } from '../context/directive';
import type { ContextKey, ContextLayer } from '../context/keys';
import { clearingDeclarations, describeFailing, failsInAll, tryAll } from '../context/possibilities';
import type { RuleContext } from '../context/rule-context';
import { aDevice, generationName, GENERATIONS } from '../spec/parties/devices';
import type { Condition, Situation } from '../spec/parties/situation';
import type { Fix, Span } from '../xml/text';
import type { Explanation, Related, Reporter, SeverityCap } from './rule';

export function declaring({ document, directive }: RuleContext, values: ContextLayer): Fix {
  const written = Object.entries(values).map(([key, value]) => `${key}=${value}`);
  return { title: `Declare ${written.join(' ')}`, edits: declare(document, directive, values) };
}

/** Points at where each of these parts of the context was given, if that is a place in a file. */
export function sourcesOf(
  ruleContext: RuleContext,
  keys: readonly ContextKey[],
  context: Context = ruleContext.context,
): Related[] {
  return keys.flatMap((key): Related[] => {
    const fact = context[key];
    if (!fact) return [];
    const message = `${key} is ${fact.value}, from ${describeOrigin(fact)}`;
    const entry =
      fact.origin === 'comment'
        ? ruleContext.directive.entries.findLast((one) => one.key === (fact.impliedBy ?? key))
        : undefined;
    return entry ? [{ message, span: entry }] : fact.place ? [{ message, place: fact.place }] : [];
  });
}

/** The generation is easy to give by accident, so its source is named even when that is the comment. */
function sourceToName(context: Context, key: ContextKey): string | undefined {
  const fact = context[key];
  if (!fact || (fact.origin === 'comment' && key !== 'generation')) return undefined;
  return `${fact.impliedBy ? `${fact.impliedBy} in ` : ''}${describeOrigin(fact)}`;
}

/** Names a source that the reader may not see: " (generation is from the editor settings)". */
export function unseenSource(context: Context, key: ContextKey): string {
  const source = sourceToName(context, key);
  return source === undefined ? '' : ` (${key} is from ${source})`;
}

/** The parts of the context that a condition looks at. */
function keysRead({ possible }: RuleContext, condition: Condition): (keyof Situation)[] {
  const read = new Set<keyof Situation>();
  const get = (situation: Situation, key: string): unknown => {
    read.add(key as keyof Situation);
    return situation[key as keyof Situation];
  };
  for (const situation of possible) condition(new Proxy(situation, { get }));
  return [...read];
}

/** "This device is a SMETS2+ ESME of variant A", "the sender is GS". */
function clausesAbout(facts: ContextLayer): string[] {
  const { role, generation, deviceType, gbcs, esmeVariant, hanVariant, otherDeviceType } = facts;
  const adjectives = [hanVariant && `${hanVariant}-band`, generation && generationName(generation)]
    .filter(Boolean)
    .join(' ');
  const kind = deviceType && (adjectives ? `a ${adjectives} ${deviceType}` : aDevice(deviceType));
  const traits = [kind ?? adjectives, esmeVariant && `of variant ${esmeVariant}`, gbcs && `at GBCS ${gbcs}`].filter(
    Boolean,
  );
  return [
    traits.length > 0 && `this device is ${traits.join(' ')}`,
    otherDeviceType && `the other device is ${aDevice(otherDeviceType)}`,
    role && `the sender is ${role}`,
  ].filter((clause) => typeof clause === 'string');
}

/** A rule in words, then any fact that it rests on and has not said, and where the facts came from. */
export function explainIn(
  ruleContext: RuleContext,
  condition: Condition,
  rule: string,
  isCappedByGeneration = false,
): Omit<Explanation, 'fixes'> {
  const { context, possible } = ruleContext;
  const isInForce = (key: keyof Situation): boolean =>
    possible.some(
      (situation) => situation[key] === (key === 'gbcs' ? Number(context.gbcs?.value) : context[key]?.value),
    );
  const restsOnGeneration =
    isCappedByGeneration ||
    possible.some((situation) => GENERATIONS.some((generation) => !condition({ ...situation, generation })));
  const keys = keysRead(ruleContext, condition).filter(
    (key) => context[key] && isInForce(key) && (key !== 'generation' || restsOnGeneration),
  );
  const words = rule.split(/[^\w.]+|\.(?!\d)/);
  const unsaid = keys.filter((key) => key === 'esmeVariant' || !words.includes(context[key]!.value));
  const clauses = clausesAbout(Object.fromEntries(unsaid.map((key) => [key, context[key]!.value])));
  const facts = list(clauses, 'and');
  const [, first = rule, rest = ''] = /^(.*?)\.((?: [A-Z\d].*)?)$/s.exec(rule) ?? [];
  const joined =
    clauses.length > 1 || /, (?:so|and) |[;:] /.test(first) ? `. ${facts.replace(/^t/, 'T')}` : `, and ${facts}`;
  return {
    message: `${first}${facts && joined}${describeSources(context, keys)}.${rest}`,
    related: sourcesOf(ruleContext, keys),
  };
}

function describeSources(context: Context, keys: readonly ContextKey[]): string {
  const sources = new Set(keys.flatMap((key) => sourceToName(context, key) ?? []));
  const clauses = [...sources].map((source) => {
    const own = keys.filter((key) => sourceToName(context, key) === source);
    return `${list(own, 'and')} ${own.length > 1 ? 'are' : 'is'} from ${source}`;
  });
  return clauses.length > 0 ? ` (${clauses.join('; ')})` : '';
}

/** A rule that is broken in some situations and not in others. */
export interface Violation {
  readonly span: Span;
  /** A whole sentence that gives the rule. */
  readonly why: string;
  readonly fixes?: Explanation['fixes'];
  readonly cap?: SeverityCap;
  /** The rule is broken in either generation, but its severity depends on which. */
  readonly isCappedByGeneration?: boolean;
}

/** Reports the violation if it happens in every possible situation, and is otherwise silent. */
export function reportIfAlways(
  ruleContext: RuleContext,
  report: Reporter,
  fails: Condition,
  describe: () => Violation,
): void {
  if (!failsInAll(ruleContext.possible, fails)) return;
  const { span, why, fixes, cap, isCappedByGeneration } = describe();
  report(span, { ...explainIn(ruleContext, fails, why, isCappedByGeneration), fixes }, cap);
}

interface Verdict extends Explanation {
  readonly code: string;
  readonly span: Span;
  /** The sentence that follows "Rejected with CODE if …:". */
  readonly conditionalMessage: string;
  readonly conditionalSeverity?: SeverityCap['severity'];
}

/** Reports a rule that fails in every possible situation as it is, and one that fails in some as "Rejected if …". */
export function reportTrial(
  ruleContext: RuleContext,
  report: Reporter,
  fails: Condition,
  describe: () => Verdict,
  possible = ruleContext.possible,
): void {
  const { context } = ruleContext;
  if (!possible.some(fails)) return;
  const trial = tryAll(possible, fails);
  const { code, span, message, related, fixes = () => [], conditionalMessage, conditionalSeverity } = describe();
  if (trial.passing.length === 0) return report(span, { message, related, fixes });
  // A role or a type that the request rules out has a finding already, and guesses at others would only add noise.
  const isRefused = (key: 'role' | 'deviceType'): boolean =>
    context[key] !== undefined && possible.some((situation) => situation[key] !== context[key]?.value);
  if (isRefused('role') || isRefused('deviceType')) return;
  const explanation = {
    message: `Rejected with ${code} if ${describeFailing(trial)}: ${conditionalMessage}`,
    fixes: () => [...clearingDeclarations(trial).map((values) => declaring(ruleContext, values)), ...fixes()],
  };
  report(span, explanation, { severity: conditionalSeverity ?? 'information', conditional: true });
}
