// The Command Variant against the SRV, the body and the device.
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { changingValue, removing } from '../../linter/common-fixes';
import { sourcesOf, unseenSource } from '../../linter/context-help';
import { instantIn, set } from '../../linter/example';
import { defineFamily, type Reporter } from '../../linter/rule';
import type { Field } from '../../message/message';
import { EXECUTION } from '../../message/request';
import { label, type ServiceRequest } from '../../spec/services/catalogue';
import {
  allCommandVariantsFor,
  commandVariantsFor,
  LOCAL_DELIVERY,
  SIGNED_PRE_COMMAND,
  SIGNED_VARIANTS,
  suitsSmets1,
} from '../../spec/services/command-variants';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan } from '../../xml/tree';
import { asSignedPreCommand, withVariant } from './changes';

const SMETS1 = { generation: 'SMETS1' };
const TOMORROW = set(EXECUTION, instantIn(1));

export const commandVariant = defineFamily({
  title: 'The Command Variant',
  codes: {
    E12: {
      fixable: true,
      clause: '3.2.5',
      description:
        'The Command Variant does not fit the SRV: non-device 8; non-critical 1, 2 or 3; critical 4, or 5, 6 or 7 with a `SignedPreCommand` body (8.1.1: 4 or 5; 6.23 and 8.5: 1).',
      check: checkFit,
      faulty: [
        { from: '8.2', changes: [withVariant(1)] },
        { from: '4.1.1', changes: [withVariant(8)] },
        { from: '7.2', changes: [withVariant(5)] },
        { from: '7.2', changes: [asSignedPreCommand()] },
        { from: '6.23', changes: [withVariant(2)] },
      ],
      valid: [
        { from: '4.1.1', changes: [withVariant(3)] },
        { from: '7.2', changes: [withVariant(7), asSignedPreCommand()] },
      ],
    },
    E17: {
      clause: '3.2.4',
      description:
        "Local delivery (Command Variant 2, 3, 6 or 7) is asked for a future-dated request, or for 8.1.1. The DCC also gives it when the device's status forbids local delivery.",
      supersedes: ['E12', 'E61', 'E45'],
      check: checkLocalDelivery,
      faulty: [
        { from: '4.1.1', changes: [withVariant(2), TOMORROW] },
        { from: '1.6', changes: [withVariant(7), asSignedPreCommand(), TOMORROW] },
        { from: '8.1.1', changes: [withVariant(6), asSignedPreCommand()] },
      ],
      valid: [
        { from: '4.1.1', changes: [withVariant(2)] },
        { from: '8.1.1', changes: [withVariant(5), asSignedPreCommand()] },
      ],
    },
    E61: {
      clause: '1.4.3',
      description: 'The device is SMETS1, and the Command Variant is 5, 6 or 7, or is 2 or 3 on any SRV but 2.2.',
      supersedes: ['E12', 'E45'],
      check: checkSmets1,
      faulty: [
        { from: '4.1.1', context: SMETS1, changes: [withVariant(2)] },
        { from: '7.2', context: SMETS1, changes: [withVariant(5), asSignedPreCommand()] },
      ],
      valid: [{ from: '2.2', context: SMETS1, changes: [withVariant(2)] }],
    },
  },
});

interface Stated {
  readonly field: Field;
  readonly value: number;
  readonly service: ServiceRequest;
  readonly isSigned: boolean;
}

function statedIn({ message, request }: RuleContext): Stated | undefined {
  const { commandVariant: field, service, body } = request ?? {};
  const isSigned = message.nameOf(body) === SIGNED_PRE_COMMAND;
  return field && service && { field, value: Number(field.value), service, isSigned };
}

function changingTo({ field }: Stated, values: readonly number[], isSafe = false): Fix[] {
  return values.map((value) => changingValue(field.element, String(value), isSafe));
}

function checkFit(ruleContext: RuleContext, report: Reporter): void {
  const stated = statedIn(ruleContext);
  const { variant, body, conflictingService } = ruleContext.request ?? {};
  if (!stated || !variant) return;
  const { field, value, service, isSigned } = stated;
  const related = [{ message: `The variant is ${variant.value}`, span: valueSpan(variant.element) }];
  if (isSigned && service.kind !== 'critical') {
    const message = `${label(service)} is a ${service.kind} request, so it is never sent as a ${SIGNED_PRE_COMMAND}, with any Command Variant. Send its own body, ${service.element}. The DCC may answer E49.`;
    return report(valueSpan(field.element), { message, related });
  }
  const allowed = body ? commandVariantsFor(service, isSigned) : allCommandVariantsFor(service);
  // If it fits the body, the header's one mistake is its variant.
  if (allowed.includes(value) || (conflictingService && commandVariantsFor(conflictingService, false).includes(value)))
    return;
  if (ruleContext.context.generation?.value === 'SMETS1' && allowed.some((one) => !suitsSmets1(service, one))) {
    const usable = commandVariantsFor(service, false).filter((one) => suitsSmets1(service, one));
    const remedy = isSigned
      ? `takes no ${SIGNED_PRE_COMMAND}. Send the request's own body, ${service.element}, with`
      : 'takes it with';
    return report(valueSpan(field.element), {
      message: `Command Variant ${field.value} does not fit this ${label(service)}. A SMETS1 device${unseenSource(ruleContext.context, 'generation')} ${remedy} Command Variant ${list(usable.map(String))}.`,
      related: [...related, ...sourcesOf(ruleContext, ['generation'])],
      fixes: () => (isSigned ? [] : changingTo(stated, usable)),
    });
  }
  const isCritical = service.kind === 'critical' && body !== undefined && allowed[0] !== 1;
  const condition = isCritical ? ` with${isSigned ? '' : 'out'} a ${SIGNED_PRE_COMMAND} body` : '';
  report(valueSpan(field.element), {
    message: `${label(service)} is a ${service.kind} request, and${condition} takes Command Variant ${list(allowed.map(String))}, not ${field.value}.`,
    related,
    fixes: () => changingTo(stated, allowed, allowed.length === 1 && (isSigned || ruleContext.content !== undefined)),
  });
}

function checkLocalDelivery(ruleContext: RuleContext, report: Reporter): void {
  const { message, request, document } = ruleContext;
  const stated = statedIn(ruleContext);
  if (!stated || !LOCAL_DELIVERY.includes(stated.value) || stated.service.kind === 'non-device') return;
  const { field, service, isSigned } = stated;
  const isCommissioning = service.variant === '8.1.1' && !request!.conflictingService;
  const execution = isCommissioning ? undefined : message.child(request!.body, EXECUTION);
  if (!execution && !isCommissioning) return;
  const needsOwnBody = isSigned && (service.kind !== 'critical' || ruleContext.context.generation?.value === 'SMETS1');
  const remote = commandVariantsFor(service, isSigned && !needsOwnBody).slice(0, 1);
  report(valueSpan(field.element), {
    message: `Command Variant ${field.value} asks for local delivery, which ${execution ? 'a future-dated request' : label(service)} cannot have. ${needsOwnBody ? `Send its own body, ${service.element}, with` : 'Use'} ${remote[0]}.`,
    related: execution && [{ message: 'This makes it future dated', span: nameSpan(execution) }],
    fixes: () => [...changingTo(stated, remote), ...(execution ? [removing(document, execution)] : [])],
  });
}

function checkSmets1(ruleContext: RuleContext, report: Reporter): void {
  const { context } = ruleContext;
  const stated = context.generation?.value === 'SMETS1' ? statedIn(ruleContext) : undefined;
  if (!stated || stated.service.kind === 'non-device') return;
  const { field, value, service, isSigned } = stated;
  if (suitsSmets1(service, value)) return;
  const plain = commandVariantsFor(service, false).slice(0, 1);
  const instead = SIGNED_VARIANTS.includes(value)
    ? `It takes no Signed Pre-Command: send the request itself, with ${plain[0]}`
    : `Only 2.2 is delivered locally: use ${plain[0]}`;
  const other = commandVariantsFor(service, isSigned).includes(value) ? '' : ' The DCC may answer E12.';
  report(valueSpan(field.element), {
    message: `Command Variant ${value} is not available for a SMETS1 device${unseenSource(context, 'generation')}. ${instead}.${other}`,
    related: sourcesOf(ruleContext, ['generation']),
    fixes: () => changingTo(stated, plain),
  });
}
