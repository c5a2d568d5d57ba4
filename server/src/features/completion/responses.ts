// In a response, the SRV, the code and the payload narrow one another.
import type { RuleContext } from '../../context/rule-context';
import { readAnswer } from '../../message/response';
import { dccAlert } from '../../spec/codes/dcc-alerts';
import { canGetCode } from '../../spec/codes/possible-codes';
import { shapesFor, shapeWithPayload } from '../../spec/codes/response-shapes';
import { schedulable } from '../../spec/schedules/schedulable';
import type { XmlElement } from '../../xml/tree';

/** Whether this child of `parent`, or this value of it, fits the rest of a response. True in any other message. */
export function fitsResponse({ message }: RuleContext, parent: XmlElement, name: string, value?: string): boolean {
  const answer = readAnswer(message);
  if (name === 'ResponseCode' && value !== undefined) {
    const alert = dccAlert(message.fieldAt(message.root, 'Body/DCCAlertMessage/DCCAlertCode')?.value);
    const codes = alert?.responseCodes ?? (answer?.isFromSmets1 ? ['I0'] : undefined);
    if (codes) return codes.includes(value);
    if (!answer?.service) return true;
    const shape = shapeWithPayload(message.nameOf(answer.payload));
    return shape?.suits(answer.service) ? shape.codes.includes(value) : canGetCode({ service: answer.service }, value);
  }
  if (!answer?.service || answer.isFromSmets1 || parent !== answer.body || !shapeWithPayload(name)) return true;
  if (name === 'DSPScheduledMessage' && !schedulable(answer.service.variant)) return false;
  return shapesFor(answer.service, answer.code?.value).some(({ payload }) => payload === name);
}
