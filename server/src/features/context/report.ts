import { printable } from '../../base/wording';
import { describeOrigin, valuesOf } from '../../context/context';
import { CONTEXT_KEY_NAMES, CONTEXT_KEYS, type ContextKey, type ContextLayer } from '../../context/keys';
import type { RuleContext } from '../../context/rule-context';
import { DEVICE_MEANINGS, ROLE_MEANINGS, STATUS_MEANINGS } from '../../spec/meanings';
import { generationName } from '../../spec/parties/devices';
import { ROLE_NAMES, ROLES } from '../../spec/parties/roles';

export interface ContextPart {
  readonly key: ContextKey;
  readonly meaning: string;
  /** Both undefined when the part is unknown. */
  readonly value?: string;
  readonly source?: string;
  readonly inComment: boolean;
  readonly inConfig: boolean;
  /** Empty for a part that is typed in. */
  readonly choices: readonly { readonly value: string; readonly detail?: string }[];
}

export interface ContextReport {
  /** "IS · SMETS2+ · ESME AD · GBCS 4.1" */
  readonly summary: string;
  readonly parts: readonly ContextPart[];
  readonly isRequest: boolean;
  /** Whom the message is from and about, as upper-case EUIs. */
  readonly user: string | undefined;
  readonly device: string | undefined;
  /** The path of the config that applies. */
  readonly config: string | undefined;
}

export function choicesOf(key: ContextKey): ContextPart['choices'] {
  const details: Readonly<Record<string, string>> = {
    ...Object.fromEntries(ROLES.map((role) => [role, `${ROLE_NAMES[role]}: ${ROLE_MEANINGS[role]}`])),
    ...DEVICE_MEANINGS,
    ...STATUS_MEANINGS,
    SMETS1: 'A first-generation device, reached through a SMETS1 Service Provider',
    SMETS2: 'SMETS2 and later',
    single: '2.4GHz only',
    dual: '868MHz and 2.4GHz',
  };
  return (CONTEXT_KEYS[key].choices ?? []).map((value) => ({ value, detail: details[value] }));
}

/** "SMETS2+", "ESME AD", "GBCS 4.1". A variant is left out where the type cannot have it. */
export function deviceInWords({ generation, deviceType, gbcs, esmeVariant, hanVariant }: ContextLayer): string[] {
  const variant = (deviceType ?? 'ESME') === 'ESME' ? esmeVariant : undefined;
  return [
    generation && generationName(generation),
    variant ? `${deviceType ?? 'variant'} ${variant}` : deviceType,
    (deviceType ?? 'CHF') === 'CHF' && hanVariant && `${hanVariant} band`,
    gbcs && `GBCS ${gbcs}`,
  ].filter((words) => typeof words === 'string');
}

export function contextReport({ context, directive, parties, environment, request }: RuleContext): ContextReport {
  const values = valuesOf(context);
  const other = parties.otherElement && values.otherDeviceType;
  const device = deviceInWords(values);
  const known = [values.role, ...device, other && `with ${other}`, values.today];
  return {
    summary: known.filter(Boolean).join(' · ') || 'no context',
    isRequest: request !== undefined,
    user: parties.user,
    device: parties.device,
    config: environment.project?.path,
    parts: CONTEXT_KEY_NAMES.map((key) => {
      const fact = context[key];
      return {
        key,
        meaning: CONTEXT_KEYS[key].meaning,
        value: fact && String(fact.value),
        source: fact && printable(describeOrigin(fact)),
        inComment: directive.values[key] !== undefined,
        inConfig: ['users', 'devices', 'config'].includes(fact?.origin ?? ''),
        choices: choicesOf(key),
      };
    }),
  };
}
