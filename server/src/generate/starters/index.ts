// How to draft a request so that it is valid in its context.
import type { ContextLayer } from '../../context/keys';
import { allowsScheduling, situationsFor } from '../../context/possibilities';
import { REQUEST_CREDENTIAL } from '../../message/request';
import { SCHEDULE_CREDENTIAL } from '../../message/schedule';
import { isGasDevice } from '../../spec/parties/devices';
import type { Situation } from '../../spec/parties/situation';
import { SCHEDULABLE, type Schedulable } from '../../spec/schedules/schedulable';
import { type ServiceRequest } from '../../spec/services/catalogue';
import { needsCredential } from '../../spec/services/sensitivity';
import { DEFAULT_SCHEDULED, type DraftOptions } from '../draft';
import { SAMPLE_CERTIFICATE, SAMPLE_DCC, SAMPLE_DEVICE, SAMPLE_USER } from '../samples';
import { CONFIGURATION_STARTERS } from './configuration';
import type { Form } from './forms';
import { INVENTORY_STARTERS } from './inventory';
import { METERING_STARTERS } from './metering';
import { SECURITY_STARTERS } from './security';
import type { Starters } from './starter';

const STARTERS: Starters = {
  ...METERING_STARTERS,
  ...CONFIGURATION_STARTERS,
  ...SECURITY_STARTERS,
  ...INVENTORY_STARTERS,
  '5.1': () => ({ wanted: ['ScheduleEndDate'] }),
};

interface Wish {
  readonly service: ServiceRequest;
  /** For Create Schedule. */
  readonly scheduled?: Schedulable;
  readonly form?: Form;
  readonly context: ContextLayer;
  readonly now: number;
}

function defaultScheduled(context: ContextLayer): Schedulable {
  const suits = (one: Schedulable): boolean => one.since !== 'MP192' && allowsScheduling(context, one);
  return (
    [DEFAULT_SCHEDULED, ...SCHEDULABLE.filter(({ only }) => !only), ...SCHEDULABLE].find(suits) ?? DEFAULT_SCHEDULED
  );
}

/** The usual one of the open situations: a SMETS2+ device of the sender's own fuel. */
function likeliest(situations: readonly Situation[]): Situation | undefined {
  const oddness = ({ role, generation, deviceType }: Situation): number =>
    2 * Number(isGasDevice(deviceType) !== (role === 'GS' || role === 'GT')) + Number(generation === 'SMETS1');
  return situations.toSorted((a, b) => oddness(a) - oddness(b))[0];
}

export function starterFor({ service, form, context, now, scheduled = defaultScheduled(context) }: Wish): DraftOptions {
  const isScheduled = service.variant === '5.1';
  const sent = isScheduled ? scheduled.request : service;
  const situation = likeliest(situationsFor({ ...context, ...form?.context }, sent, { isScheduled }));
  const own = situation && STARTERS[service.variant]?.(situation, now);
  const hasCredential = situation && needsCredential(sent.variant, situation.role, situation.deviceType);
  return {
    now,
    scheduled,
    isForGas: situation && isGasDevice(situation.deviceType),
    wanted: [
      service.element,
      ...(hasCredential ? [REQUEST_CREDENTIAL, SCHEDULE_CREDENTIAL] : []),
      ...(form?.wanted ?? own?.wanted ?? []),
    ],
    times: form?.times ?? own?.times,
    values: {
      RequestID: `${SAMPLE_USER}:${service.kind === 'non-device' ? (context.broker ?? SAMPLE_DCC) : SAMPLE_DEVICE}:1`,
      [REQUEST_CREDENTIAL]: SAMPLE_CERTIFICATE,
      [SCHEDULE_CREDENTIAL]: SAMPLE_CERTIFICATE,
      ...own?.values,
      ...form?.values,
    },
  };
}
