// A SMETS1 response names its SRV outside and inside the provider's signature, and again by its payload.
import type { RuleContext } from '../../context/rule-context';
import { changingValue } from '../../linter/common-fixes';
import type { Report } from '../../linter/rule';
import { answerIn, serviceInBody, serviceInHeader } from '../../message/mmc';
import type { AnswerView } from '../../message/response';
import { canGetCode } from '../../spec/codes/possible-codes';
import { reachesDevice } from '../../spec/codes/response-shapes';
import { label, referenceOf, type ServiceRequest } from '../../spec/services/catalogue';
import { answerTo } from '../../spec/services/mmc';
import { setValue } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan } from '../../xml/tree';

export type AnswerReport = Report<'response-reference' | 'response-code' | 'response-body'>;

/** `answer` is undefined for a SMETS1SignedResponse on its own. */
export function checkSmets1Response(
  { message }: RuleContext,
  answer: AnswerView | undefined,
  report: AnswerReport,
): void {
  const isBare = message.nameOf(message.root) === 'SMETS1SignedResponse';
  if (!isBare && !answer?.isFromSmets1) return;
  const inner = message.child(
    isBare ? message.root : message.child(answer!.body, 'SMETS1SignedResponse'),
    'SMETS1Response',
  );
  const [outer, named, answered] = [answer?.service, serviceInHeader(message, inner), serviceInBody(message, inner)];
  const reference = message.fieldAt(inner, 'Header/ServiceReference');
  const variant = message.fieldAt(inner, 'Header/ServiceReferenceVariant');
  const naming = (
    service: ServiceRequest,
    [ownReference, ownVariant] = [answer?.reference, answer?.variant],
    where = 'outer',
  ): Fix => ({
    title: `Change the ${where} SRV to ${label(service)}`,
    edits: [
      ...(ownReference ? [setValue(ownReference.element, referenceOf(service.variant))] : []),
      ...(ownVariant ? [setValue(ownVariant.element, service.variant)] : []),
    ],
  });
  const namingInside = (service: ServiceRequest): Fix => naming(service, [reference, variant], 'enclosed');
  const service = outer ?? named;

  if (outer && named && outer !== named) {
    report('response-reference', valueSpan(variant!.element), {
      message: `The enclosed header names ${label(named)}, but the response names ${label(outer)}.`,
      related: [{ message: 'The response names its SRV here', span: valueSpan(answer!.variant!.element) }],
      fixes: () => (answered === outer ? [namingInside(outer)] : [naming(named), namingInside(outer)]),
    });
  } else if (
    service &&
    reference &&
    reference.value !== referenceOf(service.variant) &&
    answer?.reference?.value !== reference.value
  ) {
    report('response-reference', valueSpan(reference.element), {
      message: `The variant ${service.variant} has the Service Reference ${referenceOf(service.variant)}, not ${reference.value}.`,
      fixes: () => [changingValue(reference.element, referenceOf(service.variant))],
    });
  } else if (service && answered && answerTo(answered) !== answerTo(service)) {
    report('response-body', nameSpan(answerIn(message)!), {
      message: `${answerTo(answered)} answers ${label(answered)}, not ${service.variant}.`,
      fixes: () => [
        {
          title: `Change the SRV to ${label(answered)}`,
          edits: [...naming(answered).edits, ...namingInside(answered).edits],
        },
      ],
    });
  } else if (outer && (!reachesDevice(outer) || !outer.isOnSmets1) && !message.child(answer!.body, 'DSPScheduleID')) {
    report('response-body', nameSpan(answer!.body), {
      message: `No SMETS1 device is sent ${label(outer)}, so none answers it.`,
    });
  }

  const code = answer?.code;
  if (!code || code.value === 'I0') return;
  const isPossible = code.value !== 'I99' && (!outer || canGetCode({ service: outer }, code.value));
  const explanation = {
    message: `A device's response comes with I0, not ${code.value}. Whether the device succeeded is in its MessageSuccess.`,
    fixes: () => [changingValue(code.element, 'I0')],
  };
  // DUIS does not describe the header of a SMETS1 response.
  report('response-code', valueSpan(code.element), explanation, isPossible ? { severity: 'information' } : undefined);
}
