import type { RuleContext } from '../../../context/rule-context';
import { set } from '../../../linter/example';
import { defineFamily } from '../../../linter/rule';
import { valueSpan, type XmlElement } from '../../../xml/tree';

const ID = 'DSPScheduleID';
const LISTED = `/Body/ResponseMessage/DSPSchedulesRead/DSPSchedules/${ID}`;

/** The response to a run of a schedule may have 0, so it is not among these. */
function identifiersIn({ message, request, schedules }: RuleContext): (XmlElement | undefined)[] {
  if (request) return [message.child(request.body, ID)];
  return [message.payload(ID), ...schedules.map(({ id }) => id?.element)];
}

export const scheduleIdentifier = defineFamily({
  title: 'Schedule IDs',
  codes: {
    'schedule-id': {
      clause: '3.8.43 to 3.8.45',
      description: `\`${ID}\` is 0 in a request or response of 5.1, 5.2 or 5.3, which the XSD lets through.`,
      check(ruleContext, report) {
        for (const element of identifiersIn(ruleContext)) {
          if (!element || Number(ruleContext.message.valueOf(element)) !== 0) continue;
          report(valueSpan(element), { message: `${ID} must be above 0 here, although the schema lets 0 through.` });
        }
      },
      faulty: [
        { from: '5.3', changes: [set(ID, '0')] },
        { from: 'schedules-response', changes: [set(LISTED, '0')] },
      ],
      valid: [{ from: '5.3', changes: [set(ID, '1')] }],
      attempts: () => [{ changes: [set(`/Body/ResponseMessage/${ID}`, '0')] }],
    },
  },
});
