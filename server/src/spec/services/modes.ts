// The ways in which the DCC handles a request (DUIS 2.6), each with its own retries.
import type { Generation } from '../parties/devices';
import { schedulable } from '../schedules/schedulable';
import type { ServiceRequest } from './catalogue';
import { TRANSFORM } from './command-variants';

export type Mode =
  'on-demand' | 'held-by-device' | 'held-by-dsp' | 'scheduled' | 'cancellation' | 'transform' | 'local' | 'non-device';

/** What a message says of how its request is to be carried out. */
export interface Delivery {
  readonly timing: 'on-demand' | 'future-dated' | 'cancellation' | 'scheduled';
  readonly commandVariant?: number;
}

/** The modes that a request goes through, or may. With no delivery, every mode in which its SRV reaches a device. */
export function modesOf(service: ServiceRequest, generation: Generation | undefined, delivery?: Delivery): Mode[] {
  if (service.kind === 'non-device') return ['non-device'];
  const holders = holdersOf(service, generation);
  if (!delivery) return ['on-demand', ...holders, ...(schedulable(service.variant) ? ['scheduled' as const] : [])];

  const { timing, commandVariant } = delivery;
  if (timing === 'scheduled') return ['scheduled'];
  if (commandVariant === 2 || commandVariant === 6) return ['local'];
  const before: Mode[] = commandVariant === TRANSFORM && generation !== 'SMETS1' ? ['transform'] : [];
  if (timing === 'on-demand' || holders.length === 0) return [...before, 'on-demand'];
  return [...before, ...holders.map((mode) => (mode === 'held-by-dsp' && timing === 'cancellation' ? timing : mode))];
}

/** A SMETS1 device holds no command, so the DSP does (DUIS 2.6.3). */
function holdersOf({ futureDating, isOnSmets1 }: ServiceRequest, generation: Generation | undefined): Mode[] {
  if (futureDating === 'No') return [];
  if (futureDating === 'DSP' || generation === 'SMETS1') return ['held-by-dsp'];
  const mayBeSmets1 = isOnSmets1 && generation === undefined;
  return futureDating === 'DSP & Device' || mayBeSmets1 ? ['held-by-device', 'held-by-dsp'] : ['held-by-device'];
}
