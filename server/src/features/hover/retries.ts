import type { ContextLayer } from '../../context/keys';
import type { Subject } from '../../context/subject';
import type { ServiceRequest } from '../../duis/catalogue';
import { modesOf, type Delivery } from '../../duis/modes';
import { deliveryOf } from '../../message/delivery';
import { RETRIES } from '../../duis/meanings/index';
import { paragraph, type Block } from './blocks';

/** How this message has an SRV carried out. Most responses do not say. */
export function deliveryAt({ message, request, schedules }: Subject, service: ServiceRequest): Delivery | undefined {
  const isScheduled = schedules.length > 0 ? service.kind !== 'non-device' : message.payload('DSPScheduledMessage');
  if (isScheduled) return { timing: 'scheduled' };
  return request && deliveryOf(message, request);
}

/** How the DCC retries, and which alert says that it has given up: a paragraph for each mode. */
export function describeRetries(service: ServiceRequest, context: ContextLayer, delivery?: Delivery): Block[] {
  if (service.roles.length === 0) return [];
  const { generation, deviceType } = context;
  const mayBeSmets1 = service.isOnSmets1 && generation !== 'SMETS2';
  const mayBeGsme = service.targets.includes('GSME') && (deviceType ?? 'GSME') === 'GSME';
  return modesOf(service, generation, delivery).map((mode) => {
    const { title, retries, failure, replacedOnSmets1, clause } = RETRIES[mode];
    const isReplaced = mayBeSmets1 && replacedOnSmets1 !== undefined;
    const isOnlyForSmets1 = mode === 'held-by-dsp' && service.futureDating === 'Device';
    const sentences = [
      retries,
      mode === 'on-demand' && mayBeGsme && 'A GSME gets 30 minutes more, to wake up.',
      failure,
      isReplaced && `On SMETS1 no ${replacedOnSmets1} follows an N55 that reported the failure.`,
      `(DUIS 5.4, ${clause}${isReplaced ? ', 1.4.11.5' : ''})`,
    ];
    return paragraph(
      { strong: `${title}${isOnlyForSmets1 ? ' for SMETS1' : ''}.` },
      ` ${sentences.filter(Boolean).join(' ')}`,
    );
  });
}
