import type { Message } from '../message/message';
import { isScheduledBody, SCHEDULED_REFERENCE, SCHEDULED_VARIANT } from '../message/schedule';
import type { Schedulable } from '../spec/schedules/schedulable';
import { referenceOf } from '../spec/services/catalogue';
import type { Edit } from '../xml/text';
import type { XmlElement } from '../xml/tree';
import { addChild, changeElement, setChild } from './edits';

/** The three parts of a schedule that name its request, each as the edits that make it name `target`. */
export function scheduleEdits(
  message: Message,
  schedule: XmlElement,
  target: Schedulable,
): Record<'reference' | 'variant' | 'body', Edit[]> {
  const { variant } = target.request;
  const body = schedule.children.find((child) => isScheduledBody(child.local));
  const options = { now: 0 };
  return {
    reference: setChild(message, schedule, SCHEDULED_REFERENCE, referenceOf(variant)),
    variant: setChild(message, schedule, SCHEDULED_VARIANT, variant),
    body: body
      ? changeElement(message, body, target.element, options)
      : addChild(message, schedule, target.element, options),
  };
}

export function reschedule(message: Message, schedule: XmlElement, target: Schedulable): Edit[] {
  return Object.values(scheduleEdits(message, schedule, target)).flat();
}
