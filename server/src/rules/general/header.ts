// The header must name one SRV, and the body must be that SRV's.
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { changeElement, headerEdits, setChild } from '../../generate/edits';
import { draftOptionsFor } from '../../generate/guidance';
import { changingValue, removing } from '../../linter/common-fixes';
import { instantIn, set, type Change, type Example } from '../../linter/example';
import { defineFamily, type Related, type Reporter } from '../../linter/rule';
import { EXECUTION } from '../../message/request';
import { readGbcsHeader } from '../../spec/gbcs/gbcs-header';
import {
  label,
  maySend,
  referenceOf,
  SERVICE_REQUESTS,
  serviceRequest,
  type ServiceRequest,
} from '../../spec/services/catalogue';
import { SIGNED_PRE_COMMAND } from '../../spec/services/command-variants';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan, type XmlElement } from '../../xml/tree';
import { asSignedPreCommand, withVariant } from './changes';

const MAX_ALTERNATIVES = 6;

const referring = (reference: string): Change => set('/Header/ServiceReference', reference);
const naming =
  (other: ServiceRequest): Change =>
  ({ message, request }) =>
    request?.header && headerEdits(message, request.header, other);
const signed = (from: string, ...changes: Change[]): Example => ({
  from,
  changes: [withVariant(5), asSignedPreCommand(), ...changes],
});

export const header = defineFamily({
  title: 'The header and the body',
  codes: {
    E48: {
      fixable: true,
      clause: '3.2.5',
      description: "`ServiceReference` is not the variant's reference: its first two numbers.",
      supersedes: ['E49'],
      check: checkReference,
      faulty: [
        { from: '4.10', changes: [referring('4.1')] },
        { from: '4.1.1', changes: [set('/Header/ServiceReferenceVariant', '8.2')] },
      ],
      valid: [{ from: '4.10' }],
      attempts: () => [{ changes: [referring('5.2')] }],
    },
    E49: {
      clause: '3.2.5',
      description: "The body is neither the variant's element nor `SignedPreCommand`.",
      check: checkBody,
      faulty: [{ from: '4.1.2', changes: [naming(serviceRequest('4.1.1')!)] }],
      valid: [signed('7.2')],
      attempts: (ruleContext) => neighboursOf(ruleContext).map((other) => ({ changes: [naming(other)] })),
    },
    E51: {
      clause: '3.2.5',
      description: "The GBCS message code inside a Signed Pre-Command does not belong to the header's SRV.",
      check: checkMessageCode,
      faulty: [{ from: '7.2', changes: [withVariant(5), asSignedPreCommand('001D')] }],
      valid: [signed('7.2')],
      attempts: () => [{ changes: [withVariant(5), asSignedPreCommand('0020')] }],
    },
    'future-dating': {
      clause: '3.4.5',
      severity: 'warning',
      description: 'A Signed Pre-Command has `ExecutionDateTime`, and its SRV cannot be future dated.',
      check: checkFutureDating,
      faulty: [signed('7.2', set(EXECUTION, instantIn(1)))],
      valid: [signed('1.6', set(EXECUTION, instantIn(1)))],
    },
  },
});

/** The SRVs that are most like the request's own. */
function neighboursOf({ request, context }: RuleContext): ServiceRequest[] {
  const service = request?.service;
  if (!service) return [];
  const distance = ({ variant }: ServiceRequest): number =>
    Number(referenceOf(variant) !== referenceOf(service.variant));
  return SERVICE_REQUESTS.filter(
    (other) =>
      other !== service && other.kind === service.kind && (!context.role || maySend(context.role.value, other)),
  )
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MAX_ALTERNATIVES);
}

function pointingAtVariant({ request }: RuleContext): Related[] {
  const variant = request?.variant;
  return variant ? [{ message: `The variant is ${variant.value}`, span: valueSpan(variant.element) }] : [];
}

function matchingHeaderToBody({ message, request }: RuleContext): Fix[] {
  const { header: element, conflictingService } = request!;
  return conflictingService
    ? [
        {
          title: `Change the header to ${label(conflictingService)}`,
          edits: headerEdits(message, element!, conflictingService),
        },
      ]
    : [];
}

/** A misspelt body has its own finding, and may have been taken for the wrong one. */
function wrongBodyOf({ message, request }: RuleContext): XmlElement | undefined {
  const { body, service, variant } = request ?? {};
  const isWrong = body && variant && service && body.local === message.nameOf(body);
  return isWrong && body.local !== service.element && body.local !== SIGNED_PRE_COMMAND ? body : undefined;
}

function checkReference(ruleContext: RuleContext, report: Reporter): void {
  const { reference, variant, service, conflictingService } = ruleContext.request ?? {};
  if (!reference || !variant || !service) return;
  const wanted = referenceOf(service.variant);
  if (reference.value === wanted) return;
  const body = wrongBodyOf(ruleContext);
  if (body && conflictingService && referenceOf(conflictingService.variant) === reference.value) {
    return report(valueSpan(variant.element), {
      message: `The Service Reference ${reference.value} and the body ${body.local} are those of ${label(conflictingService)}, not of ${variant.value}. The DCC may answer E49.`,
      fixes: () => matchingHeaderToBody(ruleContext),
    });
  }
  const also = body ? ` Nor is ${body.local} its body, so the DCC may answer E49.` : '';
  report(valueSpan(reference.element), {
    message: `The variant ${service.variant} has the Service Reference ${wanted}, not ${reference.value}.${also}`,
    related: pointingAtVariant(ruleContext),
    fixes: () => [
      changingValue(reference.element, wanted, ruleContext.content !== undefined),
      ...matchingHeaderToBody(ruleContext),
    ],
  });
}

function checkBody(ruleContext: RuleContext, report: Reporter): void {
  const body = wrongBodyOf(ruleContext);
  if (!body) return;
  const { conflictingService } = ruleContext.request!;
  const service = ruleContext.request!.service!;
  report(nameSpan(body), {
    message: `The header says ${label(service)}, whose body is ${service.element}, not ${body.local}${conflictingService ? `, which is ${conflictingService.variant}` : ''}.`,
    related: pointingAtVariant(ruleContext),
    fixes: () => [
      ...matchingHeaderToBody(ruleContext),
      {
        title: `Change the body to ${service.element}`,
        edits: changeElement(ruleContext.message, body, service.element, draftOptionsFor(ruleContext)),
      },
    ],
  });
}

function signedBodyOf({ message, request }: RuleContext): XmlElement | undefined {
  return request?.service?.kind === 'critical' && message.nameOf(request.body) === SIGNED_PRE_COMMAND
    ? request.body
    : undefined;
}

function checkMessageCode(ruleContext: RuleContext, report: Reporter): void {
  const { message, request } = ruleContext;
  const payload = message.field(signedBodyOf(ruleContext), 'GBCSPayload');
  if (!payload) return;
  const service = request!.service!;
  const gbcs = readGbcsHeader(payload.value);
  if (typeof gbcs === 'string' || service.messageCodes.length === 0 || service.messageCodes.includes(gbcs.messageCode))
    return;
  const owners = SERVICE_REQUESTS.filter(({ messageCodes }) => messageCodes.includes(gbcs.messageCode));
  const belongs = owners.length > 0 ? `, which belongs to ${list(owners.map(label))}` : '';
  report(nameSpan(payload.element), {
    message: `This GBCS ${gbcs.kind} has the message code ${gbcs.messageCode}${belongs}. The header says ${label(service)}, which takes ${list(service.messageCodes)}.`,
    related: pointingAtVariant(ruleContext),
    fixes: () =>
      owners.map((owner) => ({
        title: `Change the header to ${label(owner)}`,
        edits: [
          ...setChild(message, request!.header!, 'ServiceReference', referenceOf(owner.variant)),
          ...setChild(message, request!.header!, 'ServiceReferenceVariant', owner.variant),
        ],
      })),
  });
}

function checkFutureDating(ruleContext: RuleContext, report: Reporter): void {
  const { message, request, document } = ruleContext;
  const execution = message.child(signedBodyOf(ruleContext), EXECUTION);
  if (!execution || request?.service?.futureDating !== 'No') return;
  report(nameSpan(execution), {
    message: `${label(request.service)} cannot be future dated, so its Signed Pre-Command must not have ${EXECUTION}.`,
    fixes: () => [removing(document, execution)],
  });
}
