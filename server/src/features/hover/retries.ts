import type { ContextLayer } from '../../context/keys';
import type { RuleContext } from '../../context/rule-context';
import { deliveryOf } from '../../message/delivery';
import { RETRIES } from '../../spec/meanings';
import type { ServiceRequest } from '../../spec/services/catalogue';
import { modesOf, type Delivery, type Mode } from '../../spec/services/modes';
import { paragraph, type Inline, type MarkupBlock } from './blocks';

/** How this message has an SRV carried out. Most responses do not say. */
export function deliveryAt(
  { message, request, schedules }: RuleContext,
  service: ServiceRequest,
): Delivery | undefined {
  const isScheduled = schedules.length > 0 ? service.kind !== 'non-device' : message.payload('DSPScheduledMessage');
  if (isScheduled) return { timing: 'scheduled' };
  return request && deliveryOf(message, request);
}

/** How the DCC retries, and which alert says that it has given up: one paragraph, in which modes that retry alike are named together. */
export function describeRetries(service: ServiceRequest, context: ContextLayer, delivery?: Delivery): MarkupBlock[] {
  if (service.roles.length === 0) return [];
  const { generation, deviceType } = context;
  const mayBeSmets1 = service.isOnSmets1 && generation !== 'SMETS2';
  const mayBeGsme = service.targets.includes('GSME') && (deviceType ?? 'GSME') === 'GSME';
  const groups = new Map<string, Mode[]>();
  for (const mode of modesOf(service, generation, delivery))
    groups.set(RETRIES[mode].retries, [...(groups.get(RETRIES[mode].retries) ?? []), mode]);

  const titleOf = (mode: Mode): string =>
    RETRIES[mode].title + (mode === 'held-by-dsp' && service.futureDating === 'Device' ? ' for SMETS1' : '');
  const inlines = [...groups].flatMap(([retries, modes], index): Inline[] => {
    const entries = modes.map((mode) => RETRIES[mode]);
    const replaced = mayBeSmets1 ? distinct(entries.map(({ replacedOnSmets1 }) => replacedOnSmets1)) : [];
    const failures = distinct(entries.map(({ failure }) => failure));
    const clauses = distinct([...entries.flatMap(({ clause }) => clause.split(', ')), replaced[0] && '1.4.11.5']);
    const sentences = [
      retries,
      modes.includes('on-demand') && mayBeGsme && 'A GSME gets 30 minutes more, to wake up.',
      failures.length > 1 ? `If the device holds it, ${failures.join(' If the DSP does, ')}` : failures[0],
      replaced[0] && `On SMETS1 no ${replaced[0]} follows an N55 that reported the failure.`,
      `(DUIS 5.4, ${clauses.join(', ')})`,
    ];
    return [
      index > 0 ? ' ' : '',
      { strong: `${modes.map(titleOf).join(' · ')}.` },
      ` ${sentences.filter(Boolean).join(' ')}`,
    ];
  });
  return [paragraph(...inlines.filter(Boolean))];
}

function distinct(texts: readonly (string | undefined)[]): string[] {
  return [...new Set(texts.filter((text) => text !== undefined))];
}
