// Whether a response's SRV, code and payload can go together.
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { adding, changingValue, removing, replacing } from '../../linter/common-fixes';
import { drop, set, type Change } from '../../linter/example';
import { defineFamily } from '../../linter/rule';
import type { Field, Message } from '../../message/message';
import { readAnswer, type AnswerView } from '../../message/response';
import { canGetCode, comesOnlyInAlert, stageOf } from '../../spec/codes/possible-codes';
import { referenceOfCode } from '../../spec/codes/response-codes';
import {
  dataShapeOf,
  needsPayload,
  reachesDevice,
  shapesFor,
  shapeWithPayload,
} from '../../spec/codes/response-shapes';
import { label, referenceOf, SERVICE_REQUESTS, variantsOf, type ServiceRequest } from '../../spec/services/catalogue';
import { setValue } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { hasUnknownChildren, nameSpan, valueSpan, type XmlElement } from '../../xml/tree';
import { checkSmets1Response, type AnswerReport } from './smets1';

const from = 'inventory-response';
const BODY = '/Body/ResponseMessage';
const NOTE = { severity: 'information' } as const;
const withCode = (code: string): ReturnType<typeof set> => set('/Header/ResponseCode', code);
/** Keeps a fixture from turning another kind of response into this one. */
const needing =
  (body: string): Change =>
  ({ message }) =>
    message.find(message.root, `Body/${body}`).length > 0 ? [] : undefined;
const FOREIGN_PAYLOAD = [needing('ResponseMessage'), set(`${BODY}/DSPScheduleID`, '1')];
const NO_INVENTORY = drop(`${BODY}/DSPInventory`);

export const answers = defineFamily({
  title: "A response's SRV, code and payload",
  codes: {
    'response-reference': {
      clause: '3.5.1.2; 1.4.11',
      severity: 'warning',
      description:
        "A response's `ServiceReference` is not that of its variant, or the header of an enclosed SMETS1 response names another SRV. With E48 they rightly disagree.",
      faulty: [{ from, changes: [needing('ResponseMessage'), set(`${BODY}/ServiceReference`, '1.1')] }],
      valid: [{ from, changes: [set(`${BODY}/ServiceReference`, '1.1'), withCode('E48'), NO_INVENTORY] }],
      attempts: () =>
        ['ResponseMessage', 'SMETS1ResponseMessage'].map((body) => ({
          changes: [needing(body), set(`/Body/${body}/ServiceReference`, '4.18')],
        })),
    },
    'response-code': {
      clause: '3.5.10',
      severity: 'warning',
      description:
        'A response has a code that its SRV, or its kind of response, cannot have. It is information where DUIS leaves that open, as for I0 in place of I99 on a non-device request with no data.',
      faulty: [
        { from, changes: [withCode('E050107'), NO_INVENTORY] },
        { from, changes: [withCode('I99')] },
        { from, changes: [withCode('E21'), NO_INVENTORY] },
      ],
      valid: [{ from, changes: [withCode('E080201'), NO_INVENTORY] }],
      attempts: () => ['E080201', 'E050107'].map((code) => ({ changes: [withCode(code)] })),
    },
    'response-body': {
      clause: '3.5.2 to 3.5.9',
      severity: 'warning',
      description:
        "A response lacks the payload that its SRV and code call for, has one beside an error, or has another SRV's.",
      faulty: [
        { from, changes: [NO_INVENTORY] },
        { from, changes: [withCode('E080201')] },
        { from, changes: FOREIGN_PAYLOAD },
      ],
      valid: [{ from }],
      attempts: ({ message }) => [
        { changes: [drop(`${BODY}/${readAnswer(message)?.payload?.local}`)] },
        { changes: FOREIGN_PAYLOAD },
      ],
    },
  },
  check(ruleContext, report) {
    if (ruleContext.request) return;
    const answer = readAnswer(ruleContext.message);
    checkSmets1Response(ruleContext, answer, report);
    if (!answer?.service) return;
    checkReference(answer, answer.service, report);
    if (!answer.isFromSmets1 && isWhole(ruleContext.message, answer.body))
      checkOutcome(ruleContext, answer, answer.service, report);
  },
});

/** A child that is misspelt, or left to a template, may be the payload. */
function isWhole(message: Message, body: XmlElement): boolean {
  return (
    !body.damaged && !hasUnknownChildren(body) && body.children.every((child) => message.nameOf(child) === child.local)
  );
}

function checkReference({ reference, variant, code }: AnswerView, service: ServiceRequest, report: AnswerReport): void {
  const wanted = referenceOf(service.variant);
  if (!reference || reference.value === wanted || !code || code.value === 'E48') return;
  // A request with such a header may be refused at an earlier stage, and the response then repeats it.
  const mayRepeatRequest = stageOf(code.value) <= stageOf('E48');
  const explanation = {
    message: `The variant ${service.variant} has the Service Reference ${wanted}, not ${reference.value}. They disagree only in the answer to a request that got E48.`,
    fixes: () => [
      changingValue(reference.element, wanted),
      ...variantsOf(reference.value).map((other) => ({
        title: `Change the variant to ${label(other)}`,
        edits: [setValue(variant!.element, other.variant)],
      })),
    ],
  };
  report('response-reference', valueSpan(reference.element), explanation, mayRepeatRequest ? NOTE : undefined);
}

function checkOutcome(
  ruleContext: RuleContext,
  answer: AnswerView,
  service: ServiceRequest,
  report: AnswerReport,
): void {
  const { code, payload, body } = answer;
  const shape = shapeWithPayload(payload?.local);
  // A scheduled response that names the wrong SRV has a code of its own.
  if (payload && shape && !shape.suits(service) && shape.payload !== 'DSPScheduledMessage')
    return reportForeign(ruleContext, answer, payload, service, report);
  if (!code || (shape && !shape.suits(service))) return;
  if (!canGetCode({ service }, code.value) || (shape && code.value === 'I99'))
    return reportCode(ruleContext, answer, code, service, report);
  if (payload && shape && !shape.codes.includes(code.value)) {
    report('response-body', nameSpan(payload), {
      message: `A response with ${code.value} has no payload. ${payload.local} comes with ${shape.codes[0]}.`,
      fixes: () => [
        removing(ruleContext.document, payload),
        { ...changingValue(code.element, shape.codes[0]), title: `Change the code to ${shape.codes[0]}` },
      ],
    });
  } else if (!payload && needsPayload(service, code.value)) {
    const [usual] = shapesFor(service, code.value);
    const isFromDevice = code.value === 'I0' && !usual!.isData;
    report(
      'response-body',
      nameSpan(body),
      {
        message: `A response to ${label(service)} with ${code.value} has ${isFromDevice ? 'a payload, such as GBCSPayload. An acknowledgement, which has none, has I99' : `${usual!.noun}, in ${usual!.payload}`}.`,
        fixes: () => [
          isFromDevice
            ? { ...changingValue(code.element, 'I99'), title: 'Change the code to I99' }
            : adding(ruleContext, body, usual!.payload),
        ],
      },
      reachesDevice(service) || !isFromDevice ? undefined : NOTE,
    );
  }
}

function reportForeign(
  ruleContext: RuleContext,
  { reference, variant }: AnswerView,
  payload: XmlElement,
  service: ServiceRequest,
  report: AnswerReport,
): void {
  const { noun, suits } = shapeWithPayload(payload.local)!;
  const [owner, second] = SERVICE_REQUESTS.filter(suits);
  const own = dataShapeOf(service);
  const renaming = (to: ServiceRequest): Fix => ({
    title: `Change the SRV to ${label(to)}`,
    edits: [
      ...(reference ? [setValue(reference.element, referenceOf(to.variant))] : []),
      setValue(variant!.element, to.variant),
    ],
  });
  report('response-body', nameSpan(payload), {
    message: `${payload.local} is ${noun}, which ${second ? `${label(service)} never gets` : `answers ${label(owner!)}, not ${service.variant}`}.`,
    fixes: () => [
      ...(second ? [] : [renaming(owner!)]),
      own ? replacing(ruleContext, payload, own.payload) : removing(ruleContext.document, payload),
    ],
  });
}

function reportCode(
  ruleContext: RuleContext,
  { payload, body }: AnswerView,
  code: Field,
  service: ServiceRequest,
  report: AnswerReport,
): void {
  const shape = shapeWithPayload(payload?.local);
  const data = dataShapeOf(service);
  const success = shape?.codes[0] ?? (data ? 'I0' : 'I99');
  const fixes = (): Fix[] => {
    const setting = changingValue(code.element, success);
    if (shape || !data) return [setting];
    return [
      {
        title: `Change to I0, and add ${data.payload}`,
        edits: [...setting.edits, ...adding(ruleContext, body, data.payload).edits],
      },
    ];
  };
  const owners = variantsOf(referenceOfCode(code.value) ?? '').filter((one) =>
    canGetCode({ service: one }, code.value),
  );
  const why = (): string => {
    if (code.value === 'I0') return `${label(service)} returns no data, so DUIS has it acknowledged with I99, not I0`;
    if (code.value === 'I99')
      return `I99 is only for an acknowledgement, and ${(shape ?? data)!.noun} comes with ${success}`;
    if (comesOnlyInAlert(code.value)) return `${code.value} comes only in a DCC alert, never in a response`;
    return owners.length > 0
      ? `${code.value} is a code of ${list(owners.map(label), 'and')}, not of ${service.variant}`
      : `${label(service)} cannot be refused with ${code.value}`;
  };
  report(
    'response-code',
    valueSpan(code.element),
    { message: `${why()}.`, fixes },
    code.value === 'I0' ? NOTE : undefined,
  );
}
