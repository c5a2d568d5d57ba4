import { nowOf, resolveContext, valuesOf, type Environment } from '../context/context';
import type { ContextLayer } from '../context/keys';
import { NEWEST_EDITION } from '../schema/editions';
import { DUIS_NAMESPACE } from '../schema/model';
import type { Schedulable } from '../spec/schedules/schedulable';
import { referenceOf, type ServiceRequest } from '../spec/services/catalogue';
import { commandVariantsFor } from '../spec/services/command-variants';
import { DEFAULT_LAYOUT, type Layout } from '../xml/editing';
import { STANDARD_DECLARATION } from '../xml/markup';
import { draftOf, type Draft } from './draft';
import { starterFor } from './starters';
import type { Form } from './starters/forms';
import { draftWriter, NO_PREFIXES, type ValueStyle } from './write-draft';

export interface NewRequest {
  readonly service: ServiceRequest;
  readonly now: number;
  /** For Create Schedule. */
  readonly scheduled?: Schedulable;
  /** Left out, the form is the likeliest in the context. */
  readonly form?: Form;
  /** The context that the request must suit. */
  readonly context?: ContextLayer;
  /** Values by name, in place of samples. */
  readonly values?: Readonly<Record<string, string>>;
  readonly wanted?: readonly string[];
}

export function draftRequest({ service, now, context = {}, scheduled, form, values, wanted = [] }: NewRequest): Draft {
  const starter = starterFor({ service, scheduled, form, context, now });
  return draftOf(NEWEST_EDITION.schema(true).global(DUIS_NAMESPACE, 'Request')!, {
    ...starter,
    wanted: [...wanted, ...(starter.wanted ?? [])],
    values: { ...starter.values, ...values },
    settled: {
      schemaVersion: NEWEST_EDITION.name,
      CommandVariant: String(commandVariantsFor(service, false)[0]),
      ServiceReference: referenceOf(service.variant),
      ServiceReferenceVariant: service.variant,
    },
  });
}

/** A whole file. `declared` goes in its duis comment, with what the request itself calls for. */
export function writeRequest(
  request: NewRequest,
  declared: ContextLayer = {},
  style?: ValueStyle,
  layout: Layout = DEFAULT_LAYOUT,
): string {
  const generation = request.service.variant === '5.1' && !declared.gbcs ? request.scheduled?.only : undefined;
  const isForNoOne = request.service.roles.length === 0;
  const entries = Object.entries({
    ...(generation && { generation }),
    ...declared,
    ...(isForNoOne && { expect: 'E2' }),
  }).map(([key, value]) => `${key}=${value}`);
  return [
    STANDARD_DECLARATION,
    ...(entries.length > 0 ? [`<!-- duis: ${entries.join(' ')} -->`] : []),
    draftWriter(draftRequest(request), NO_PREFIXES, style)('', layout),
    '',
  ].join(layout.lineEnd);
}

/** What a request that is not written yet must suit. */
export function situationIn(environment: Environment): Pick<NewRequest, 'now' | 'context'> {
  const context = resolveContext({}, environment);
  return { now: nowOf(context.today, environment), context: valuesOf(context) };
}
