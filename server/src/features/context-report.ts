import { describeOrigin } from '../context/context';
import { CONTEXT_KEY_NAMES, CONTEXT_KEYS, type ContextKey } from '../context/keys';
import type { Subject } from '../context/subject';
import { generationName } from '../duis/devices';
import { ROLE_NAMES } from '../duis/roles';
import { printable } from '../xml/wording';

export interface ContextPart {
  readonly key: ContextKey;
  readonly meaning: string;
  /** Both undefined when the part is unknown. */
  readonly value?: string;
  readonly source?: string;
  readonly inComment: boolean;
  /** Empty for a part that is typed in. */
  readonly choices: readonly { readonly value: string; readonly detail?: string }[];
}

export interface ContextReport {
  /** "OU · SMETS1 · ESME" */
  readonly summary: string;
  readonly parts: readonly ContextPart[];
}

export function choicesOf(key: ContextKey): ContextPart['choices'] {
  const details: Readonly<Record<string, string>> = { ...ROLE_NAMES, SMETS2: 'SMETS2 and later' };
  return (CONTEXT_KEYS[key].choices ?? []).map((value) => ({ value, detail: details[value] }));
}

export function contextReport({ context }: Subject): ContextReport {
  const { role, generation, deviceType, today } = context;
  const known = [role?.value, generation && generationName(generation.value), deviceType?.value, today?.value];
  return {
    summary: known.filter(Boolean).join(' · ') || 'no context',
    parts: CONTEXT_KEY_NAMES.map((key) => {
      const fact = context[key];
      return {
        key,
        meaning: CONTEXT_KEYS[key].meaning,
        value: fact && String(fact.value),
        source: fact && printable(describeOrigin(fact)),
        inComment: fact?.origin === 'comment',
        choices: choicesOf(key),
      };
    }),
  };
}
