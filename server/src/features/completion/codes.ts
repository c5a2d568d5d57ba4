// Response codes and alert codes, each with its meaning.
import type { CodeKind } from '../../message/code-kind';
import { dccAlerts, SUB_GHZ_RESPONSE_CODES } from '../../spec/codes/dcc-alerts';
import { DEVICE_ALERT_NAMES, S1SP_FAMILIES, SECURE_STAGES } from '../../spec/meanings';
import { CODE_DESCRIBERS } from '../hover/code';
import { firstSentence, meaningOfCode, NO_KNOWN_MEANING } from '../hover/code-meaning';
import type { Completion } from './item';

/** `allowed` is what the schema lists, if it lists any. */
export function codeChoices(
  kind: CodeKind,
  parent: string | undefined,
  allowed: readonly string[],
): Pick<Completion, 'label' | 'detail' | 'documentation'>[] {
  return (allowed.length > 0 ? allowed : knownCodes(kind, parent)).map((label) => ({
    label,
    detail: firstSentence(meaningOfCode(kind, label) ?? NO_KNOWN_MEANING),
    documentation: CODE_DESCRIBERS[kind](label),
  }));
}

function knownCodes(kind: CodeKind, parent: string | undefined): string[] {
  switch (kind) {
    case 'response':
      return [];
    case 'dcc-alert':
      return dccAlerts().map(({ code }) => code);
    case 'device-alert':
      return parent === 'DualBandCHAlert' ? Object.keys(SUB_GHZ_RESPONSE_CODES) : [...DEVICE_ALERT_NAMES.keys()];
    case 's1sp-alert':
      return [...new Set(SECURE_STAGES.map(({ alert }) => alert)), ...S1SP_FAMILIES.map(([prefix]) => prefix)];
  }
}
