// What the rest of a message suggests for a part that is still to be written.
import { valuesOf } from '../context/context';
import type { RuleContext } from '../context/rule-context';
import { serviceInHeader } from '../message/mmc';
import { schedulableWithElement } from '../spec/schedules/schedulable';
import { referenceOf } from '../spec/services/catalogue';
import { commandVariantsFor, SIGNED_PRE_COMMAND } from '../spec/services/command-variants';
import { answerTo } from '../spec/services/mmc';
import type { XmlElement } from '../xml/tree';
import type { DraftOptions } from './draft';
import { starterFor } from './starters';

/** The name of the body that the header, or a schedule's variant, calls for inside this element. */
export function calledFor({ message, request, schedules }: RuleContext, parent: XmlElement): string | undefined {
  if (message.nameOf(parent) === 'Body') return request?.service?.element;
  if (message.nameOf(parent) === 'SMETSData') {
    const answered = serviceInHeader(message, parent.parent?.parent?.parent);
    return answered && answerTo(answered);
  }
  return schedules.find(({ element }) => element === parent)?.scheduled?.element;
}

export function draftOptionsFor(
  { message, request, newSchedule, context, now }: RuleContext,
  service = request?.service,
): DraftOptions {
  const bodyName = message.nameOf(request?.body);
  const scheduled = newSchedule?.scheduled ?? schedulableWithElement(message.nameOf(newSchedule?.body));
  if (!service) return { now, scheduled };
  const starter = starterFor({ service, scheduled, context: valuesOf(context), now });
  return {
    ...starter,
    values: {
      ...starter.values,
      CommandVariant: String(commandVariantsFor(service, bodyName === SIGNED_PRE_COMMAND)[0]),
    },
    settled: { ServiceReference: referenceOf(service.variant), ServiceReferenceVariant: service.variant },
  };
}
