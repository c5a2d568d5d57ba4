import type { RuleContext } from '../../context/rule-context';
import { adding, removing } from '../../linter/common-fixes';
import { drop, set, type Change, type Example } from '../../linter/example';
import { defineFamily, type Report } from '../../linter/rule';
import type { Message } from '../../message/message';
import { readResponse } from '../../message/response';
import { schedulable } from '../../spec/schedules/schedulable';
import { hasUnknownChildren, nameSpan, valueSpan, type XmlElement } from '../../xml/tree';

/** Which IDs a kind of message has. One that is left out may be there or not. */
interface Ids {
  readonly kind: string;
  readonly RequestID?: boolean;
  readonly ResponseID?: boolean;
}

const ALERT: Ids = { kind: 'An alert', RequestID: false, ResponseID: true };
const FROM_DCC: Ids = { kind: "The DCC's own answer to a request", RequestID: true, ResponseID: false };
const FROM_DEVICE: Ids = { kind: "A device's response", RequestID: true, ResponseID: true };
/** The user sent no request, and DUIS does not say whether that makes it unsolicited. */
const SCHEDULED: Ids = { kind: 'A scheduled response', ResponseID: true };

const AN_ID = '70-B3-D5-AA-00-00-00-02:70-B3-D5-AA-00-00-00-01:41';

function scheduledAs(reference: string, variant: string, ...changes: Change[]): Example {
  return {
    from: 'future-dated-response',
    changes: [
      set('/Body/ResponseMessage/ServiceReference', reference),
      set('/Body/ResponseMessage/ServiceReferenceVariant', variant),
      set('/Body/ResponseMessage/DSPScheduledMessage'),
      ...changes,
    ],
  };
}

export const responseHeader = defineFamily({
  title: 'What a response answers',
  codes: {
    'response-header': {
      clause: '3.5.1.1',
      severity: 'warning',
      description:
        "An alert has a `RequestID`, or the DCC's own answer has a `ResponseID`. An ID that is only missing is information.",
      faulty: [
        { from: 'dcc-alert', changes: [set('/Header/RequestID', AN_ID)] },
        { from: 'inventory-response', changes: [set('/Header/ResponseID', AN_ID)] },
      ],
      valid: [{ from: 'future-dated-response' }, scheduledAs('4.8', '4.8.1', drop('/Header/RequestID'))],
    },
    'scheduled-response': {
      clause: '3.5.1.2',
      severity: 'warning',
      description: 'A scheduled response names 5.1, or another SRV that no schedule can send.',
      faulty: [scheduledAs('5.1', '5.1'), scheduledAs('11.2', '11.2')],
      valid: [scheduledAs('4.6', '4.6.1')],
    },
  },
  check(ruleContext, report) {
    if (ruleContext.request) return;
    const { header, body } = readResponse(ruleContext.message) ?? {};
    if (!body) return;
    const ids = idsOf(ruleContext.message, body);
    if (header && ids) checkIds(ruleContext, header, ids, report);
    checkScheduled(ruleContext.message, body, report);
  },
});

/** Undefined for a SMETS1 message, whose header DUIS does not describe, and where the payload cannot be told. */
function idsOf(message: Message, body: XmlElement): Ids | undefined {
  const name = message.nameOf(body);
  if (name === 'DCCAlertMessage' || name === 'DeviceAlertMessage') return ALERT;
  if (name !== 'ResponseMessage' || hasUnknownChildren(body) || body.children.some((child) => !message.nameOf(child)))
    return undefined;
  if (message.child(body, 'DSPScheduledMessage')) return SCHEDULED;
  const fromDevice = ['GBCSPayload', 'CINMessage', 'FutureDatedDeviceAlertMessage'];
  return fromDevice.some((payload) => message.child(body, payload)) ? FROM_DEVICE : FROM_DCC;
}

function checkIds(ruleContext: RuleContext, header: XmlElement, ids: Ids, report: Report<'response-header'>): void {
  const { message, document } = ruleContext;
  for (const name of ['RequestID', 'ResponseID'] as const) {
    const id = message.child(header, name);
    if (id && ids[name] === false) {
      const explanation = {
        message: `${ids.kind} has no ${name}. Leave it out.`,
        fixes: () => [removing(document, id)],
      };
      report('response-header', nameSpan(id), explanation);
    } else if (ids[name] && message.lacks(header, name)) {
      const explanation = {
        message: `${ids.kind} has a ${name}, and this one has none.`,
        fixes: () => [adding(ruleContext, header, name, `\${${name}}`)],
      };
      report('response-header', nameSpan(header), explanation, { severity: 'information' });
    }
  }
}

function checkScheduled(message: Message, body: XmlElement, report: Report<'scheduled-response'>): void {
  // In a ResponseMessage, a bare DSPScheduleID is the answer to 5.1 itself.
  const mark = message.nameOf(body) === 'SMETS1ResponseMessage' ? 'DSPScheduleID' : 'DSPScheduledMessage';
  const variant = message.child(body, mark) && message.field(body, 'ServiceReferenceVariant');
  if (!variant || schedulable(variant.value)) return;
  const reason =
    variant.value === '5.1' ? 'not 5.1, which created the schedule' : `and ${variant.value} cannot be scheduled`;
  report('scheduled-response', valueSpan(variant.element), {
    message: `A scheduled response names the SRV that its schedule sent, ${reason}.`,
  });
}
