import { list } from '../../base/wording';
import { isListKey, meaningOfKey, type DirectiveKey } from '../../context/directive';
import { CONTEXT_KEYS } from '../../context/keys';
import type { RuleContext } from '../../context/rule-context';
import { choicesOf } from '../context/report';
import { heading, paragraph, type MarkupBlock } from './blocks';

/** A key of the duis comment, with what its value stands for and what else it may be. */
export function describeKey({ directive, context }: RuleContext, key: DirectiveKey): MarkupBlock[] {
  if (isListKey(key)) return [heading(key), paragraph(meaningOfKey(key))];
  const { meaning, form, choices = [] } = CONTEXT_KEYS[key];
  const value = directive.values[key];
  const detail = choicesOf(key).find((choice) => choice.value === value)?.detail;
  const isUnused = key === 'gbcs' && value !== undefined && !context.gbcs;
  return [
    heading(key, detail ? ` · ${value}: ${detail}` : ''),
    paragraph(meaning, isUnused ? ' This one is not used, as the device is SMETS1.' : ''),
    paragraph(`Use ${form ?? list(choices)}.`),
  ];
}
