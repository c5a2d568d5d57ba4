// What every written response starts from: the request that it answers, and the header that repeats it.
import { createHash } from 'node:crypto';
import { isoInstant, startOfDay } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { rootNamed } from '../../message/message';
import type { Schema } from '../../schema/schema';
import { referenceOf, type ServiceRequest } from '../../spec/services/catalogue';
import { attributeNamed } from '../../xml/tree';
import type { Draft } from '../draft';
import { fill, type Items } from '../fill';
import { SAMPLE_DCC, SAMPLE_DEVICE } from '../samples';

export interface Answered {
  readonly schema: Schema;
  readonly schemaVersion: string;
  readonly id: string;
  readonly user: string;
  readonly broker: string;
  readonly device: string;
  readonly counter: string;
  /** Midnight, so that a response is the same all day. */
  readonly time: number;
}

/** For a request whose header is valid. */
export function answered({ message, request, parties, context, now }: RuleContext): Answered {
  const id = request!.id!.value;
  const [user = '', target = '', counter = ''] = id.split(':');
  return {
    schema: message.schema,
    schemaVersion: attributeNamed(message.root!, 'schemaVersion')!.value.trim(),
    id,
    user,
    broker: context.broker?.value ?? (request!.service?.kind === 'non-device' ? target : SAMPLE_DCC),
    device: parties.device ?? parties.listed?.[0] ?? SAMPLE_DEVICE,
    counter,
    time: startOfDay(now),
  };
}

export function srvItems({ variant }: ServiceRequest): Items {
  return { ServiceReference: referenceOf(variant), ServiceReferenceVariant: variant };
}

export function envelope(
  { schema, schemaVersion, time }: Pick<Answered, 'schema' | 'schemaVersion' | 'time'>,
  header: Items,
  body: Items,
): Draft {
  return fill(rootNamed(schema, 'Response')!, {
    schemaVersion,
    Header: { ResponseDateTime: isoInstant(time), ...header },
    Body: body,
  });
}

const SCHEDULE_IDS = 999_999_937;

/** Follows from the RequestID, so that the answer to a Create Schedule and its runs agree. */
export function scheduleIdFor({ id }: Answered): string {
  return String(1 + (createHash('sha256').update(id.toUpperCase()).digest().readUInt32BE() % SCHEDULE_IDS));
}
