// A schedule names its request three times: by reference, by variant and by element.
import { scheduleEdits } from '../../../generate/schedule-edits';
import { scheduling } from '../../../linter/common-fixes';
import { set, type Change, type Example } from '../../../linter/example';
import { defineFamily } from '../../../linter/rule';
import { SCHEDULED_REFERENCE, SCHEDULED_VARIANT } from '../../../message/schedule';
import {
  SCHEDULABLE,
  schedulable,
  schedulableWithElement,
  type Schedulable,
} from '../../../spec/schedules/schedulable';
import { label, referenceOf } from '../../../spec/services/catalogue';
import { safeIf } from '../../../xml/text';
import { nameSpan, valueSpan } from '../../../xml/tree';
import { ON_SCHEDULES } from './scope';

const holdingElementOf =
  (other: Schedulable): Change =>
  ({ message, newSchedule }) =>
    newSchedule && scheduleEdits(message, newSchedule.element, other).body;

/** A valid schedule in which only the variant is changed. */
const misnaming = (scheduled: string, variant: string, context: Example['context']): Example => ({
  scheduled,
  context,
  changes: [set(SCHEDULED_VARIANT, variant)],
});

export const scheduleRequest = defineFamily({
  title: 'Create Schedule: the scheduled request',
  codes: {
    E050105: {
      fixable: true,
      ...ON_SCHEDULES,
      description: "The scheduled reference is not the scheduled variant's reference: its first two numbers.",
      faulty: [
        { changes: [set(SCHEDULED_REFERENCE, '4.8')] },
        misnaming('4.8.1', '4.16', { role: 'GS', deviceType: 'GSME' }),
      ],
      valid: [{}],
      attempts: () => [{ changes: [set(SCHEDULED_REFERENCE, '4.6')] }],
    },
    E050109: {
      ...ON_SCHEDULES,
      description: "The scheduled element is not the scheduled variant's element.",
      faulty: [
        { changes: [holdingElementOf(schedulable('4.6.2')!)] },
        misnaming('4.8.1', '4.8.2', { role: 'GS', deviceType: 'GSME' }),
        misnaming('4.8.1', '4.8.2', { role: 'OU' }),
        misnaming('4.8.1', '4.8.2', { role: 'MDR' }),
        misnaming('4.6.1', '4.6.2', { role: 'IS', generation: 'SMETS1' }),
      ],
      valid: [{}],
      attempts: () => SCHEDULABLE.map((other) => ({ changes: [holdingElementOf(other)] })),
    },
  },
  check({ message, newSchedule }, report) {
    const { element, reference, variant, body, scheduled, conflictingService } = newSchedule ?? {};
    if (!element || !variant || !scheduled) return;
    const wanted = referenceOf(variant.value);
    const ofBody = schedulableWithElement(message.nameOf(body));
    const related = [{ message: `The scheduled variant is ${variant.value}`, span: valueSpan(variant.element) }];

    const isOutvoted = conflictingService !== undefined && reference!.value !== wanted;
    if (isOutvoted) {
      report('E050105', valueSpan(variant.element), {
        message: `The scheduled reference ${reference!.value} and the element ${conflictingService.element} are those of ${label(conflictingService.request)}, not of ${variant.value}. The DCC may answer E050109.`,
        fixes: () => [conflictingService, scheduled].map((one) => scheduling(message, element, one)),
      });
    } else if (reference && reference.value !== wanted) {
      report('E050105', valueSpan(reference.element), {
        message: `The scheduled variant ${variant.value} has the reference ${wanted}, not ${reference.value}.`,
        related,
        fixes: () => [
          {
            title: `Change the reference to ${wanted}`,
            edits: scheduleEdits(message, element, scheduled).reference,
            applicability: safeIf(ofBody === scheduled),
          },
          ...SCHEDULABLE.filter(({ request }) => referenceOf(request.variant) === reference.value).map((other) =>
            scheduling(message, element, other),
          ),
        ],
      });
    }
    // A misspelt element has its own finding, and may have been taken for the wrong one.
    if (body && body.local === message.nameOf(body) && body.local !== scheduled.element) {
      const explanation = {
        message: `A schedule of ${label(scheduled.request)} must hold ${scheduled.element}, not ${body.local}${ofBody ? `, which is ${ofBody.request.variant}` : ''}.`,
        related,
        fixes: () => [
          {
            title: `Change the element to ${scheduled.element}`,
            edits: scheduleEdits(message, element, scheduled).body,
          },
          ...(ofBody ? [scheduling(message, element, ofBody)] : []),
        ],
      };
      report('E050109', nameSpan(body), explanation, isOutvoted ? { severity: 'hint', covered: true } : undefined);
    }
  },
});
