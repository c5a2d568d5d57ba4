// The header must agree with itself and with the body.
import { draftOptionsFor } from '../../context/guidance';
import type { Subject } from '../../context/subject';
import { label, referenceOf, serviceRequestWithBody, type ServiceRequest } from '../../duis/catalogue';
import { allCommandVariantsFor, commandVariantsFor, SIGNED_PRE_COMMAND } from '../../duis/command-variants';
import { changeElement, headerEdits } from '../../message/edits';
import type { RequestView } from '../../message/request';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan } from '../../xml/tree';
import { list } from '../../xml/wording';
import { changingValue } from '../machinery/common-fixes';
import { defineRule, type Related, type Report } from '../machinery/rule';

export const header = defineRule({
  title: 'The header',
  codes: {
    E12: {
      grade: 'stated',
      severity: 'error',
      trigger:
        'The Command Variant does not fit the SRV: non-device 8; non-critical 1, 2 or 3; critical 4, or 5, 6 or 7 with a `SignedPreCommand` body (8.1.1: 4 or 5; 8.5: 1).',
      example: { file: 'create-schedule', changes: [['CommandVariant>8<', 'CommandVariant>1<']] },
    },
    E48: {
      grade: 'code unconfirmed',
      severity: 'error',
      trigger: "`ServiceReference` is not the variant's reference: its first two numbers.",
      example: { file: 'read-profile', changes: [['>4.8<', '>4.6<']] },
    },
    E49: {
      grade: 'code unconfirmed',
      severity: 'error',
      trigger: "The body is neither the variant's element nor `SignedPreCommand`.",
      example: { file: 'read-profile', changes: [['>4.8.1<', '>4.8.2<']] },
    },
  },
  check(subject, report) {
    const { request } = subject;
    if (!request?.variant || !request.service) return;
    const related = [{ message: `The variant is ${request.variant.value}`, span: valueSpan(request.variant.element) }];
    const { header, commandVariant, reference, body, service } = request;
    const known = { header, commandVariant, reference, body, service, related };
    checkCommandVariant(subject, known, report);
    checkReference(subject, known, report);
    checkBody(subject, known, report);
  },
});

interface KnownRequest extends Pick<RequestView, 'header' | 'commandVariant' | 'reference' | 'body'> {
  readonly service: ServiceRequest;
  readonly related: readonly Related[];
}

function checkCommandVariant(
  { message }: Subject,
  { commandVariant, service, body, related }: KnownRequest,
  report: Report<'E12'>,
): void {
  const isSigned = message.nameOf(body) === SIGNED_PRE_COMMAND;
  const allowed = body ? commandVariantsFor(service, isSigned) : allCommandVariantsFor(service);
  if (!commandVariant || allowed.includes(Number(commandVariant.value))) return;
  const isCritical = service.kind === 'critical' && body !== undefined && allowed[0] !== 1;
  const condition = isCritical ? ` with${isSigned ? '' : 'out'} a ${SIGNED_PRE_COMMAND} body` : '';
  const certain = allowed.length === 1 && (isSigned || message.nameOf(body) === service.element);
  report('E12', valueSpan(commandVariant.element), {
    message: `${label(service)} is a ${service.kind} request, and${condition} takes Command Variant ${list(allowed.map(String))}, not ${commandVariant.value}.`,
    related,
    fixes: () => allowed.map((value) => changingValue(commandVariant.element, String(value), certain)),
  });
}

function matchingHeaderTo({ message }: Subject, { header: element, body }: KnownRequest): Fix[] {
  const ofBody = serviceRequestWithBody(message.nameOf(body));
  return ofBody
    ? [{ title: `Change the header to ${label(ofBody)}`, edits: headerEdits(message, element!, ofBody) }]
    : [];
}

function checkReference(subject: Subject, request: KnownRequest, report: Report<'E48'>): void {
  const { reference, service, body, related } = request;
  const wanted = referenceOf(service.variant);
  if (!reference || reference.value === wanted) return;
  const certain = subject.message.nameOf(body) === service.element;
  report('E48', valueSpan(reference.element), {
    message: `The variant ${service.variant} has the Service Reference ${wanted}, not ${reference.value}.`,
    related,
    fixes: () => [
      changingValue(reference.element, wanted, certain),
      ...(certain ? [] : matchingHeaderTo(subject, request)),
    ],
  });
}

function checkBody(subject: Subject, request: KnownRequest, report: Report<'E49'>): void {
  const { message } = subject;
  const { body, service, related } = request;
  // A misspelt body has its own finding, and may have been taken for the wrong one.
  if (!body || body.local !== message.nameOf(body) || [service.element, SIGNED_PRE_COMMAND].includes(body.local))
    return;
  const ofBody = serviceRequestWithBody(body.local);
  report('E49', nameSpan(body), {
    message: `The header says ${label(service)}, whose body is ${service.element}, not ${body.local}${ofBody ? `, which is ${ofBody.variant}` : ''}.`,
    related,
    fixes: () => [
      ...matchingHeaderTo(subject, request),
      {
        title: `Change the body to ${service.element}`,
        edits: changeElement(message, body, service.element, draftOptionsFor(subject)),
      },
    ],
  });
}
