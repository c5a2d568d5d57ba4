import { isoDate } from '../../base/time';
import { sameButForCase } from '../../base/wording';
import { DIRECTIVE_KEYS, isListKey, meaningOfKey, type DirectiveKey } from '../../context/directive';
import type { RuleContext } from '../../context/rule-context';
import { CODES } from '../../rules';
import { MAX_ACTIVE_SCHEDULES } from '../../spec/schedules/schedulable';
import type { Span } from '../../xml/text';
import { choicesOf } from '../context/report';
import { paragraph } from '../hover/blocks';
import type { Completion } from './item';

/** Suggestions only: any version may be typed. */
const GBCS_VERSIONS = ['1.0', '2.0', '3.2', '4.0', '4.1', '4.2'];

export function completeComment(ruleContext: RuleContext, comment: Span, offset: number): Completion[] {
  const { text } = ruleContext.document;
  const before = text.slice(comment.start, offset);
  if (!before.includes(':')) return [];
  const typed = /[\w+.-]*$/.exec(before.slice(-100))![0];
  const span = {
    start: offset - typed.length,
    end: offset + /^(?:[\w+.]|-(?!-))*/.exec(text.slice(offset, offset + 100))![0].length,
  };
  const [, name = ''] = /(\w+)\s?=\s?(?:[\w-]+,\s?)*$/.exec(before.slice(-1000, before.length - typed.length)) ?? [];
  const key = sameButForCase(name, DIRECTIVE_KEYS) as DirectiveKey | undefined;
  if (key)
    return valuesFor(ruleContext, key).map(({ value, detail }) => ({
      label: value,
      kind: 'value',
      span,
      text: value,
      detail,
    }));

  const used = ruleContext.directive.entries.filter(({ start }) => start !== span.start).map((entry) => entry.key);
  return DIRECTIVE_KEYS.filter((one) => !used.includes(one)).map((one) => ({
    label: one,
    kind: 'key',
    span,
    text: text[span.end] === '=' ? one : `${one}=`,
    documentation: [paragraph(meaningOfKey(one))],
    suggestsMore: true,
  }));
}

function valuesFor(
  { now, message, request }: RuleContext,
  key: DirectiveKey,
): readonly { value: string; detail?: string }[] {
  if (isListKey(key))
    return [...CODES].map(([value, { description }]) => ({ value, detail: description.replaceAll('`', '') }));
  if (key === 'today') return [{ value: isoDate(now) }];
  if (key === 'activeSchedules')
    return [0, MAX_ACTIVE_SCHEDULES - 1, MAX_ACTIVE_SCHEDULES].map((amount) => ({ value: String(amount) }));
  if (key === 'gbcs') return GBCS_VERSIONS.map((value) => ({ value }));
  if (key === 'esmeVariant') return message.schema.valuesOf('sr:ESMEVariant').map((value) => ({ value }));
  if (key === 'broker' && request?.id && request.service?.kind === 'non-device')
    return [{ value: request.id.value.split(':')[1]!.toUpperCase(), detail: 'the target of this request' }];
  return choicesOf(key);
}
