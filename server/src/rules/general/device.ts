// Whether the SRV suits the device: its type, its GBCS version and its generation.
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { replacing } from '../../linter/common-fixes';
import { declaring, reportIfAlways, sourcesOf, unseenSource } from '../../linter/context-help';
import { set } from '../../linter/example';
import { defineFamily, INFERRED, type Reporter } from '../../linter/rule';
import { fuelBranchesOf, meterFor, otherBranchOf } from '../../message/fuel';
import { aDevice, DEVICE_TYPES, type DeviceType } from '../../spec/parties/devices';
import type { Condition } from '../../spec/parties/situation';
import { label, type ServiceRequest } from '../../spec/services/catalogue';
import { describeGbcsRange, gbcsRangeOf, suitsGbcs, targetsOf } from '../../spec/services/suitability';
import type { Fix } from '../../xml/text';
import { nameSpan } from '../../xml/tree';
import { alternativesTo, schedulingInstead } from '../services/schedule/alternatives';
import { spanOfSentService, spanOfService } from './spans';

export const device = defineFamily({
  title: 'The target device',
  codes: {
    E11: {
      clause: '3.2.5',
      description:
        "The SRV, or the scheduled SRV, does not suit the device's type; or the body is for the other fuel. It is a warning when an SRV for the secondary element goes to a meter that is not twin element.",
      supersedes: ['mixed-fuel', 'E010102', 'E010201'],
      check: checkType,
      faulty: [
        { from: '1.7', context: { deviceType: 'GSME' } },
        { from: '5.1', scheduled: '4.16', context: { deviceType: 'GSME' } },
        { from: '6.20.1', context: { deviceType: 'ESME' }, changes: [set('ImportMPRN')] },
        { from: '11.3', context: { deviceType: 'CHF', generation: 'SMETS2' } },
        { from: '1.2.2', context: { esmeVariant: 'A' }, inferred: true },
      ],
      valid: [
        { from: '1.7', context: { deviceType: 'ESME' } },
        { from: '11.3', context: { deviceType: 'CHF', generation: 'SMETS1' } },
        { from: '5.2', context: { deviceType: 'IHD' } },
        { from: '1.2.2', context: { esmeVariant: 'BD' } },
      ],
      attempts: () => DEVICE_TYPES.map((deviceType) => ({ context: { deviceType } })),
    },
    E57: {
      clause: '3.2.5',
      description:
        "The SRV does not suit the device's GBCS version. 6.2.10 and 6.26 to 6.32 need 2.0. From 4.0, 6.14.3 and 7.13 to 7.15 replace 6.14.2 and 7.5 to 7.8. An HCALCS needs 4.1 for 11.2 and 11.3. A GPF at 1.0 or 2.0 refuses 6.2.4.",
      supersedes: ['E11', 'E1011'],
      check: checkGbcs,
      faulty: [
        { from: '7.13', context: { gbcs: '3.2' } },
        { from: '7.7', context: { gbcs: '4.0' } },
        { from: '6.26', context: { gbcs: '1.0' } },
        { from: '11.2', context: { gbcs: '4.0', deviceType: 'HCALCS' } },
        { from: '6.2.4', context: { gbcs: '2.0', deviceType: 'GPF' } },
      ],
      valid: [
        { from: '7.13', context: { gbcs: '4.0' } },
        { from: '7.7', context: { gbcs: '3.2' } },
        { from: '6.26', context: { gbcs: '2.0' } },
        { from: '11.2', context: { gbcs: '4.1', deviceType: 'HCALCS' } },
        { from: '11.2', context: { gbcs: '1.0', deviceType: 'PPMID' } },
      ],
      attempts: () => ['1.0', '4.0'].map((gbcs) => ({ context: { generation: 'SMETS2', gbcs } })),
    },
    E60: {
      clause: '1.4.3',
      description:
        'The device is SMETS1, and the SRV is not available for SMETS1. It is a warning for a non-device request that names such a device.',
      supersedes: ['E61', 'E45'],
      check: checkGeneration,
      faulty: [
        { from: '3.1', context: { generation: 'SMETS1' } },
        { from: '11.4', context: { generation: 'SMETS1' }, inferred: true },
      ],
      valid: [{ from: '3.2', context: { generation: 'SMETS1' } }],
    },
  },
});

/** The device request that this one is or schedules, unless the header and the body disagree on it. */
function deviceService({ service, request, newSchedule }: RuleContext): ServiceRequest | undefined {
  return service?.kind === 'non-device' || request?.conflictingService || newSchedule?.conflictingService
    ? undefined
    : service;
}

function checkType(ruleContext: RuleContext, report: Reporter): void {
  const { context, newSchedule } = ruleContext;
  const service = deviceService(ruleContext);
  if (!service) return;
  const type = context.deviceType?.value;
  // SMETS1 has the wider list.
  const targets = type && targetsOf(service, context.generation?.value ?? 'SMETS1');
  if (!targets || targets.includes(type)) {
    if (type) checkFuel(ruleContext, type, report);
    return checkVariant(ruleContext, service, report);
  }
  const others = newSchedule ? alternativesTo(ruleContext, newSchedule) : [];
  const instead =
    others.length > 0 ? ` For it you can schedule ${list(others.map((one) => one.request.variant))}.` : '';
  const suitsSmets1 = targetsOf(service, 'SMETS1').includes(type);
  const generation = suitsSmets1
    ? ` A SMETS1 ${type} does take it, but this one is SMETS2+${unseenSource(context, 'generation')}.`
    : '';
  report(spanOfSentService(ruleContext), {
    message: `${label(service)} is for ${list(targets.map(aDevice))}, and this device is ${aDevice(type)}${unseenSource(context, 'deviceType')}.${generation}${instead}`,
    related: sourcesOf(ruleContext, suitsSmets1 ? ['deviceType', 'generation'] : ['deviceType']),
    fixes: () => [
      ...(newSchedule ? schedulingInstead(ruleContext, newSchedule, others) : []),
      ...targets.map((deviceType) => declaring(ruleContext, { deviceType })),
    ],
  });
}

function checkFuel(ruleContext: RuleContext, type: DeviceType, report: Reporter): void {
  const { message, content, context } = ruleContext;
  const wrong = fuelBranchesOf(message, content).filter(({ fuel }) => meterFor(fuel) !== type);
  if (!wrong[0]) return;
  const { element, fuel } = wrong[0];
  const rewriting = (): Fix => ({
    title: `Replace with new items for ${aDevice(type)}`,
    edits: wrong.flatMap((one) => replacing(ruleContext, one.element, otherBranchOf(one)).edits),
  });
  report(nameSpan(element), {
    message: `${message.nameOf(element)} is for ${fuel}, and this device is ${aDevice(type)}${unseenSource(context, 'deviceType')}. It takes ${otherBranchOf(wrong[0])}.`,
    related: sourcesOf(ruleContext, ['deviceType']),
    fixes: () => [declaring(ruleContext, { deviceType: meterFor(fuel) }), rewriting()],
  });
}

function checkVariant(ruleContext: RuleContext, service: ServiceRequest, report: Reporter): void {
  if (!ruleContext.context.esmeVariant || !service.element.endsWith('SecondaryElement')) return;
  const isNotTwin: Condition = ({ esmeVariant }) => esmeVariant?.startsWith('B') === false;
  reportIfAlways(ruleContext, report, isNotTwin, () => ({
    span: spanOfService(ruleContext),
    why: `${label(service)} is for a twin element meter, variant B.`,
    cap: INFERRED,
  }));
}

function checkGbcs(ruleContext: RuleContext, report: Reporter): void {
  const { context } = ruleContext;
  const service = context.gbcs && context.generation?.value !== 'SMETS1' ? deviceService(ruleContext) : undefined;
  if (!service) return;
  const span = spanOfSentService(ruleContext);
  const isSmets2Proxy = context.generation?.value === 'SMETS2' && context.deviceType?.value === 'GPF';
  if (service.variant === '6.2.4' && isSmets2Proxy && Number(context.gbcs!.value) <= 2) {
    return report(span, {
      message: `A GPF at GBCS ${context.gbcs!.value}${unseenSource(context, 'gbcs')} does not answer ${label(service)}. Send it to the hub, the CHF.`,
      related: sourcesOf(ruleContext, ['deviceType', 'gbcs']),
      fixes: () => [declaring(ruleContext, { deviceType: 'CHF' })],
    });
  }
  const isUnsuited: Condition = ({ deviceType, gbcs }) => !suitsGbcs(service, deviceType, gbcs);
  reportIfAlways(ruleContext, report, isUnsuited, () => {
    const range = gbcsRangeOf(service, ruleContext.possible[0]!.deviceType)!;
    return { span, why: `${label(service)} needs a device whose GBCS version is ${describeGbcsRange(range)}.` };
  });
}

function checkGeneration(ruleContext: RuleContext, report: Reporter): void {
  const { request, parties, environment } = ruleContext;
  const { service, conflictingService } = request ?? {};
  if (!service || service.isOnSmets1 || conflictingService) return;
  // One SMETS1 device in a list is enough.
  const known = parties.listed?.filter((one) => environment.project?.knowledge.mentions(one, 'generation')) ?? [];
  const contexts = [ruleContext.context, ...known.map((one) => ruleContext.contextOf(one))];
  const context = contexts.find(({ generation }) => generation?.value === 'SMETS1');
  if (!context) return;
  const isNonDevice = service.kind === 'non-device';
  if (isNonDevice && !parties.device && !parties.listed) return;
  const explanation = {
    message: `${label(service)} is not available for a SMETS1 device${unseenSource(context, 'generation')}.`,
    related: sourcesOf(ruleContext, ['generation'], context),
    fixes: () => [declaring(ruleContext, { generation: 'SMETS2' })],
  };
  report(spanOfService(ruleContext), explanation, isNonDevice ? INFERRED : undefined);
}
