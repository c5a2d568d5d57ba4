import { nowOf, resolveContext, valuesOf, type Surroundings } from '../context/context';
import type { ContextLayer } from '../context/keys';
import { maySend, referenceOf, type ServiceRequest } from '../duis/catalogue';
import { commandVariantsFor } from '../duis/command-variants';
import { isForGas } from '../context/guidance';
import { SCHEDULABLE, suitsGeneration, type Schedulable } from '../duis/schedulable';
import { needsCredential } from '../duis/sensitivity';
import { DEFAULT_SCHEDULED, draftOf, type Draft } from '../message/draft';
import { REQUEST_CREDENTIAL } from '../message/request';
import { SAMPLE_CERTIFICATE, SAMPLE_DCC, SAMPLE_DEVICE, SAMPLE_USER } from '../message/samples';
import { SCHEDULE_CREDENTIAL } from '../message/schedule';
import { draftWriter, NO_PREFIXES, type ValueStyle } from '../message/write-draft';
import { NEWEST_EDITION } from '../schema/editions';
import { DUIS_NAMESPACE } from '../schema/model';
import { DEFAULT_LAYOUT, type Layout } from '../xml/editing';
import { STANDARD_DECLARATION } from '../xml/markup';

export interface NewRequest {
  readonly service: ServiceRequest;
  readonly now: number;
  /** For Create Schedule. */
  readonly scheduled?: Schedulable;
  /** The context that the request must suit. */
  readonly context?: ContextLayer;
  /** Values by name, in place of samples. */
  readonly values?: Readonly<Record<string, string>>;
  readonly wanted?: readonly string[];
}

export function defaultScheduled({ role, generation }: ContextLayer): Schedulable {
  const suits = (one: Schedulable): boolean =>
    !one.since && suitsGeneration(one, generation) && (!role || maySend(role, one.request));
  return (
    [DEFAULT_SCHEDULED, ...SCHEDULABLE.filter(({ only }) => !only), ...SCHEDULABLE].find(suits) ?? DEFAULT_SCHEDULED
  );
}

export function draftRequest({
  service,
  now,
  context = {},
  scheduled = defaultScheduled(context),
  values,
  wanted = [],
}: NewRequest): Draft {
  const { role, deviceType = 'GSME' } = context;
  const isSchedule = service.variant === '5.1';
  const sent = isSchedule ? scheduled.request : service;
  const credentials =
    role && needsCredential(sent.variant, role, deviceType) ? [REQUEST_CREDENTIAL, SCHEDULE_CREDENTIAL] : [];
  return draftOf(NEWEST_EDITION.schema(true).global(DUIS_NAMESPACE, 'Request')!, {
    now,
    scheduled,
    isForGas: isForGas(context),
    wanted: [service.element, ...credentials, ...(isSchedule ? ['ScheduleEndDate'] : []), ...wanted],
    values: {
      RequestID: `${SAMPLE_USER}:${service.kind === 'non-device' ? SAMPLE_DCC : SAMPLE_DEVICE}:1`,
      [REQUEST_CREDENTIAL]: SAMPLE_CERTIFICATE,
      [SCHEDULE_CREDENTIAL]: SAMPLE_CERTIFICATE,
      ...values,
    },
    settled: {
      schemaVersion: NEWEST_EDITION.name,
      CommandVariant: String(commandVariantsFor(service, false)[0]),
      ServiceReference: referenceOf(service.variant),
      ServiceReferenceVariant: service.variant,
    },
  });
}

/** A whole file. `declared` goes in its duis comment, with the generation if the scheduled SRV allows only one. */
export function writeRequest(
  request: NewRequest,
  declared: ContextLayer = {},
  style?: ValueStyle,
  layout: Layout = DEFAULT_LAYOUT,
): string {
  const generation = request.service.variant === '5.1' ? request.scheduled?.only : undefined;
  const entries = Object.entries({ ...(generation && { generation }), ...declared }).map(
    ([key, value]) => `${key}=${value}`,
  );
  return [
    STANDARD_DECLARATION,
    ...(entries.length > 0 ? [`<!-- duis: ${entries.join(' ')} -->`] : []),
    draftWriter(draftRequest(request), NO_PREFIXES, style)('', layout),
    '',
  ].join(layout.lineEnd);
}

/** What a request that is not written yet must suit. */
export function situationIn(surroundings: Surroundings): Pick<NewRequest, 'now' | 'context'> {
  const context = resolveContext({}, surroundings);
  return { now: nowOf(context.today, surroundings.clock), context: valuesOf(context) };
}
