import { valuesOf } from '../../context/context';
import type { RuleContext } from '../../context/rule-context';
import { sampleValue } from '../../generate/samples';
import { codeKindOf } from '../../message/code-kind';
import { SCHEDULED_REFERENCE, SCHEDULED_VARIANT } from '../../message/schedule';
import type { Declaration } from '../../schema/schema';
import { choicesOfType } from '../../schema/simple-type';
import { SCHEDULABLE, schedulable, type Schedulable } from '../../spec/schedules/schedulable';
import { referenceOf, serviceRequest, variantsOf, type ServiceRequest } from '../../spec/services/catalogue';
import {
  COMMAND_VARIANTS,
  commandVariantsFor,
  SIGNED_PRE_COMMAND,
  suitsSmets1,
} from '../../spec/services/command-variants';
import type { Edit, Span } from '../../xml/text';
import type { XmlElement } from '../../xml/tree';
import { summariseRecord } from '../hover/party';
import { describeService } from '../hover/service';
import { codeChoices } from './codes';
import { choosingAnswered, choosingScheduled, choosingService } from './consequences';
import type { Completion } from './item';
import { fitsResponse } from './responses';
import { canHold, canSchedule, canSend } from './suitability';

type Choice = Pick<Completion, 'label' | 'detail' | 'documentation' | 'otherEdits' | 'filter'>;

/** `span` is the value typed so far. */
export function completeValue(
  ruleContext: RuleContext,
  element: XmlElement,
  declaration: Declaration,
  span: Span,
  offset: number,
): Completion[] {
  if (declaration.is('sr:RequestIDType')) return completeIdPart(ruleContext, span, offset);
  const closing = element.form === 'unclosed' ? `</${element.qname}>` : '';
  return choicesFor(ruleContext, element, declaration).map((choice) => ({
    ...choice,
    kind: 'value',
    span,
    text: choice.label + closing,
    otherEdits: choice.otherEdits?.filter(
      ({ start, end }) => end <= element.start || start > element.end || (start === element.end && closing === ''),
    ),
  }));
}

function choicesFor(ruleContext: RuleContext, element: XmlElement, declaration: Declaration): Choice[] {
  const { message, request, now } = ruleContext;
  const { name } = declaration;
  const type = declaration.type.simple!;
  const allowed = choicesOfType(type).filter(
    (value) =>
      !element.parent ||
      (canHold(ruleContext, element.parent, name, value) && fitsResponse(ruleContext, element.parent, name, value)),
  );
  if (name === SCHEDULED_VARIANT || name === 'ServiceReferenceVariant')
    return variants(ruleContext, element, allowed, name === SCHEDULED_VARIANT);
  if (name === SCHEDULED_REFERENCE || name === 'ServiceReference') {
    const isPossible = (reference: string): boolean =>
      name !== SCHEDULED_REFERENCE ||
      SCHEDULABLE.some((one) => referenceOf(one.request.variant) === reference && canSchedule(ruleContext, one));
    return allowed.filter(isPossible).map((label) => ({
      label,
      detail: variantsOf(label)
        .map((one) => one.name)
        .join('; '),
      otherEdits: followingReference(ruleContext, element.parent!, label, name === SCHEDULED_REFERENCE),
    }));
  }
  if (name === 'CommandVariant') {
    const fitting =
      request?.service && commandVariantsFor(request.service, message.nameOf(request.body) === SIGNED_PRE_COMMAND);
    const isOnSmets1 = ruleContext.context.generation?.value === 'SMETS1';
    const suits = (value: number): boolean => !isOnSmets1 || !request?.service || suitsSmets1(request.service, value);
    return (fitting ?? [...COMMAND_VARIANTS.keys()]).filter(suits).map((value) => ({
      label: String(value),
      detail: COMMAND_VARIANTS.get(value),
    }));
  }
  const codeKind = codeKindOf(declaration);
  if (codeKind) return codeChoices(codeKind, message.nameOf(element.parent), allowed);
  if (declaration.is('sr:EUI') || declaration.is('ra:EUI')) return knownDevices(ruleContext);
  if (
    name === 'CSPRegion' &&
    ruleContext.contextOf(message.field(element.parent, 'DeviceID')?.value).generation?.value === 'SMETS2'
  ) {
    return allowed.filter((label) => label !== 'SMETS1').map((label) => ({ label }));
  }
  const hasSample = name === 'S1SP' || ['date', 'time', 'dateTime'].includes(type.primitive);
  return (hasSample ? [sampleValue(type, name, element.parent?.local, now)] : allowed).map((label) => ({ label }));
}

function variants(
  ruleContext: RuleContext,
  element: XmlElement,
  allowed: readonly string[],
  isScheduled: boolean,
): Choice[] {
  const { context } = ruleContext;
  const parent = element.parent!;
  const inCatalogueOrder = allowed.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  return inCatalogueOrder.flatMap((label): Choice[] => {
    const service = serviceRequest(label);
    const scheduled = isScheduled ? schedulable(label) : undefined;
    if (!service) return [{ label }];
    if (!canSend(ruleContext, service) || !canSchedule(ruleContext, scheduled)) return [];
    const otherEdits = following(ruleContext, parent, service, scheduled);
    const documentation = isScheduled ? describeService(service, valuesOf(context)) : undefined;
    return [{ label, detail: service.name, filter: `${label} ${service.name}`, documentation, otherEdits }];
  });
}

function following(
  ruleContext: RuleContext,
  parent: XmlElement,
  service: ServiceRequest,
  scheduled: Schedulable | undefined,
): Edit[] {
  if (scheduled) return choosingScheduled(ruleContext, parent, scheduled);
  if (!ruleContext.request) return choosingAnswered(ruleContext, parent, service);
  return parent === ruleContext.request.header ? choosingService(ruleContext, service) : [];
}

/** A variant that is written already, and is of another reference, becomes the first that suits. */
function followingReference(
  ruleContext: RuleContext,
  parent: XmlElement,
  reference: string,
  isScheduled: boolean,
): Edit[] {
  const variant = ruleContext.message.field(parent, isScheduled ? SCHEDULED_VARIANT : 'ServiceReferenceVariant');
  if (!variant || referenceOf(variant.value) === reference) return [];
  const services = variantsOf(reference).filter((one) => !isScheduled || schedulable(one.variant));
  const service =
    services.find((one) => one === ruleContext.request?.conflictingService) ??
    services.find((one) => canSend(ruleContext, one)) ??
    services[0];
  return service ? following(ruleContext, parent, service, isScheduled ? schedulable(service.variant) : undefined) : [];
}

function knownDevices({ environment }: RuleContext): Choice[] {
  const knowledge = environment.project?.knowledge;
  return (knowledge?.knownDevices() ?? []).map((label) => ({
    label,
    detail: summariseRecord(knowledge!.recordsOf(label)[0]!),
  }));
}

function completeIdPart(ruleContext: RuleContext, value: Span, offset: number): Completion[] {
  const { text } = ruleContext.document;
  const parts = text.slice(value.start, offset).split(':', 4);
  const span = {
    start: offset - parts.at(-1)!.length,
    end: offset + text.slice(offset, value.end).split(':', 1)[0]!.length,
  };
  const users = [...(ruleContext.environment.project?.config.users ?? [])].map(([label, { values }]) => ({
    label,
    detail: values.role,
  }));
  const choices = [users, knownDevices(ruleContext)][parts.length - 1] ?? [];
  return choices.map((choice) => ({ ...choice, kind: 'value', span, text: choice.label }));
}
