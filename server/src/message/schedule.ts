import { DAY, timeOfDay } from '../base/time';
import { inUtc, parseDate, parseTime } from '../schema/temporal';
import {
  DEFAULT_START_TIME,
  FIRST_DATE,
  isFrequency,
  LAST_DATE,
  type Period,
  type Plan,
} from '../spec/schedules/recurrence';
import { schedulable, schedulableWithElement, type Schedulable } from '../spec/schedules/schedulable';
import { referenceOf } from '../spec/services/catalogue';
import type { XmlElement } from '../xml/tree';
import type { Field, Message } from './message';
import type { RequestView } from './request';

/** A CreateSchedule, or one schedule of a Read Schedule response. A part is undefined when it is missing or invalid. */
export interface ScheduleView {
  readonly element: XmlElement;
  readonly isRequest: boolean;
  readonly id: Field | undefined;
  readonly start: Field | undefined;
  readonly end: Field | undefined;
  readonly reference: Field | undefined;
  readonly variant: Field | undefined;
  readonly device: Field | undefined;
  /** The element that names the scheduled request and holds its period. */
  readonly body: XmlElement | undefined;
  readonly scheduled: Schedulable | undefined;
  /** The SRV that both the reference and the element fit, when that is not the variant's. */
  readonly conflictingService: Schedulable | undefined;
}

export const SCHEDULED_REFERENCE = 'DSPScheduledServiceReference';
export const SCHEDULED_VARIANT = 'DSPScheduledServiceReferenceVariant';
export const SCHEDULE_CREDENTIAL = 'KAPublicSecurityCredential';

export function isScheduledBody(name: string | undefined): boolean {
  return name !== undefined && name.startsWith('DSP') && !name.startsWith('DSPSched');
}

export function readSchedules(message: Message, request: RequestView | undefined): ScheduleView[] {
  if (request)
    return message.nameOf(request.body) === 'CreateSchedule' ? [readSchedule(message, request.body!, true)] : [];
  return message
    .children(message.payload('DSPSchedulesRead'), 'DSPSchedules')
    .flatMap((entry) => message.child(entry, 'DSPScheduleDetails') ?? [])
    .map((details) => readSchedule(message, details, false));
}

function readSchedule(message: Message, element: XmlElement, isRequest: boolean): ScheduleView {
  const reference = message.field(element, SCHEDULED_REFERENCE);
  const variant = message.field(element, SCHEDULED_VARIANT);
  const body = element.children.find((child) => isScheduledBody(message.nameOf(child)));
  const scheduled = schedulable(variant?.value);
  // A misspelt element may have been taken for the wrong one.
  const ofBody = body?.local === message.nameOf(body) ? schedulableWithElement(body?.local) : undefined;
  const isConflicting =
    scheduled && ofBody && ofBody !== scheduled && referenceOf(ofBody.request.variant) === reference?.value;
  return {
    element,
    isRequest,
    id: isRequest ? undefined : message.field(element.parent, 'DSPScheduleID'),
    start: message.field(element, 'ScheduleStartDate'),
    end: message.field(element, 'ScheduleEndDate'),
    reference,
    variant,
    device: message.field(element, 'DeviceID'),
    body,
    scheduled,
    conflictingService: isConflicting ? ofBody : undefined,
  };
}

/** A date counts as written, whatever its zone. */
export function dateOf(field: Field): number {
  return parseDate(field.value)!.local;
}

/** One end of a scheduled period. */
export interface PeriodEdge {
  readonly days: Field;
  readonly time: Field;
}

export function readPeriod(message: Message, { body }: ScheduleView): [start: PeriodEdge, end: PeriodEdge] | undefined {
  const [start, end] = ['Start', 'End'].map((edge) => {
    const days = message.field(body, `${edge}DateOffset`);
    const time = message.field(body, `${edge}Time`);
    return days && time && { days, time };
  });
  return start && end && [start, end];
}

/** From the midnight of the run's date. 24:00:00 is the end of its day. */
export function offsetOf({ days, time }: PeriodEdge): number {
  return Number(days.value) * DAY + inUtc(parseTime(time.value)!);
}

/** The plan, or why there is none. */
export function planOf(message: Message, schedule: ScheduleView): Plan | string {
  const { element, start, end } = schedule;
  const frequency = message.field(element, 'ScheduleFrequency')?.value ?? '';
  const time = message.field(element, 'ScheduleExecutionStartTime');
  if (!isFrequency(frequency)) return 'ScheduleFrequency is missing or not valid';
  if (!start) return 'ScheduleStartDate is missing or not valid';
  if (!end && message.child(element, 'ScheduleEndDate')) return 'ScheduleEndDate is not valid';
  if (!time && message.child(element, 'ScheduleExecutionStartTime')) return 'ScheduleExecutionStartTime is not valid';
  if (dateOf(start) < FIRST_DATE || dateOf(start) > LAST_DATE)
    return 'ScheduleStartDate is outside the years 1 to 9999';

  const edges = readPeriod(message, schedule);
  const period: Period | undefined = edges && { from: offsetOf(edges[0]), to: offsetOf(edges[1]) };
  return {
    frequency,
    start: dateOf(start),
    end: end && dateOf(end),
    time: time ? startTimeOf(time) : DEFAULT_START_TIME,
    period,
  };
}

/** A converted time stays on the run's own date. */
function startTimeOf(field: Field): number {
  const time = parseTime(field.value)!;
  return Math.floor(time.offset === 0 ? time.local : timeOfDay(inUtc(time)));
}
