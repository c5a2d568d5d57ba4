import { failsInAll } from '../../context/possibilities';
import type { RuleContext } from '../../context/rule-context';
import { adding, removing, replacing } from '../../linter/common-fixes';
import { explainIn } from '../../linter/context-help';
import { drop, set } from '../../linter/example';
import type { ItemRow } from '../../linter/item-row';
import { defineFamily, INFERRED, type Reporter } from '../../linter/rule';
import { aDevice, type DeviceType } from '../../spec/parties/devices';
import type { Role } from '../../spec/parties/roles';
import { gbcsBelow, gbcsFrom, isPolyphase, isSinglePhase, type Condition } from '../../spec/parties/situation';
import type { Fix } from '../../xml/text';
import { hasUnknownChildren, isChildless, nameSpan, type XmlElement } from '../../xml/tree';

const SUPPLIER = 'ElectricitySupplierAlerts';
const OPERATOR = 'ElectricityNetworkOperatorAlerts';
const OLD_GAS = 'GasSupplierAlerts';
const GAS = 'GasSupplierAlertEventSettings';

/** The branches of the request's one choice (DUIS Table 198). */
const SETTINGS: readonly (readonly [name: string, sender: Role, fromGbcs: number])[] = [
  [SUPPLIER, 'IS', 1],
  ['ElectricitySupplierHANAlertSettings', 'IS', 2],
  ['ElectricitySupplierAlarmSettings', 'IS', 2],
  ['ElectricitySupplierLoggingSettings', 'IS', 2],
  [OPERATOR, 'ED', 1],
  ['ElectricityNetworkOperatorLoggingSettings', 'ED', 2],
  [OLD_GAS, 'GS', 1],
  [GAS, 'GS', 2],
];

const SUPPLIER_POLYPHASE = set(`${SUPPLIER}/SupplierESMEPolyPhase/x81B7`);
const OPERATOR_POLYPHASE = set(`${OPERATOR}/NetworkOperatorESMEPolyPhase/x8003`);
const OPERATOR_SINGLE_PHASE = set(`${OPERATOR}/NetworkOperatorESMESinglePhase/x8002`);

const forPhases = (group: string, refusedIf: Condition, meter: string): ItemRow => ({
  path: `*/${group}`,
  onlyFor: 'ESME',
  refusedIf,
  why: `${group} holds the alerts of a ${meter}.`,
  fixes: ({ document }, element) => [removing(document, element)],
});

export const alertBehaviour = defineFamily({
  title: 'Alert behaviour (6.22)',
  codes: {
    E062201: {
      clause: '3.8.75.3',
      srvs: ['6.22'],
      description:
        "No alert is configured, or the settings are another role's: `ElectricitySupplier…` is for IS, `ElectricityNetworkOperator…` for ED, and `GasSupplier…` for GS. An empty group beside a filled one is a warning, as are settings for the other fuel's meter.",
      supersedes: ['E062202', 'E062203'],
      items: SETTINGS.map(([name, sender]) => ({
        path: name,
        refusedIf: ({ role }) => role !== sender,
        why: `Only ${sender} may send ${name}.`,
      })),
      check: checkSettings,
      faulty: [
        { context: { role: 'IS' }, changes: [set(GAS)] },
        { context: { role: 'IS' }, changes: [set(OPERATOR)] },
        { context: { role: 'ED' }, changes: [set('ElectricitySupplierAlarmSettings')] },
        { context: { role: 'GS' }, changes: [drop(`${GAS}/x810D`)] },
        { changes: [drop(`${SUPPLIER}/SupplierESMECommon`)] },
        { changes: [drop(`${SUPPLIER}/SupplierESMECommon/x810D`)] },
        { context: { deviceType: 'ESME' }, changes: [set(GAS), drop(`${GAS}/x810D`)] },
        { changes: [set(`${SUPPLIER}/SupplierESMEPolyPhase`)], inferred: true },
        { context: { deviceType: 'ESME' }, changes: [set(GAS)], inferred: true },
      ],
      valid: [{ context: { role: 'IS' } }, { context: { role: 'ED' } }, { context: { role: 'GS' } }],
    },
    E062202: {
      clause: '3.8.75.3',
      srvs: ['6.22'],
      description:
        'A polyphase group of alerts is sent to a single or twin element meter (variant A or B), or the single-phase group to a polyphase one (C).',
      items: [
        forPhases('SupplierESMEPolyPhase', isSinglePhase, 'polyphase meter (variant C)'),
        forPhases('NetworkOperatorESMEPolyPhase', isSinglePhase, 'polyphase meter (variant C)'),
        forPhases('NetworkOperatorESMESinglePhase', isPolyphase, 'single-phase meter (variant A or B)'),
      ],
      faulty: [
        { context: { esmeVariant: 'A' }, changes: [SUPPLIER_POLYPHASE] },
        { context: { role: 'ED', esmeVariant: 'BD' }, changes: [OPERATOR_POLYPHASE] },
        { context: { role: 'ED', esmeVariant: 'C' }, changes: [OPERATOR_SINGLE_PHASE] },
      ],
      valid: [
        { context: { esmeVariant: 'C' }, changes: [SUPPLIER_POLYPHASE] },
        { context: { role: 'ED', esmeVariant: 'CD' }, changes: [OPERATOR_POLYPHASE] },
        { context: { role: 'ED', esmeVariant: 'B' }, changes: [OPERATOR_SINGLE_PHASE] },
      ],
    },
    E062203: {
      clause: '3.8.75.1; 3.8.75.3',
      srvs: ['6.22'],
      description: `A GBCS 1.0 device is sent anything but \`${SUPPLIER}\`, \`${OPERATOR}\` or \`${OLD_GAS}\`; or a later one is sent \`${OLD_GAS}\`. Whether GBCS 1.0 has each alert is not checked.`,
      items: [
        ...SETTINGS.filter(([, , fromGbcs]) => fromGbcs > 1).map(([name, sender, fromGbcs]): ItemRow => ({
          path: name,
          refusedIf: (situation) => gbcsBelow(situation, fromGbcs),
          why: `${name} needs GBCS 2.0 or later. GBCS 1.0 has only WAN alerts, in ${wanAlertsOf(sender)}.`,
          fixes: (ruleContext, element) => [replacing(ruleContext, element, wanAlertsOf(sender))],
        })),
        {
          path: OLD_GAS,
          refusedIf: (situation) => gbcsFrom(situation, 2),
          why: `${OLD_GAS} is for GBCS 1.0 only. Later versions take ${GAS}.`,
          fixes: (ruleContext, element) => [replacing(ruleContext, element, GAS)],
        },
      ],
      faulty: [
        { context: { gbcs: '1.0' }, changes: [set('ElectricitySupplierHANAlertSettings')] },
        { context: { gbcs: '1.0' }, changes: [set('ElectricityNetworkOperatorLoggingSettings')] },
        { context: { gbcs: '1.0' }, changes: [set(GAS)] },
        { context: { gbcs: '2.0' }, changes: [set(OLD_GAS)] },
      ],
      valid: [
        { context: { gbcs: '2.0' }, changes: [set('ElectricitySupplierHANAlertSettings')] },
        { context: { gbcs: '1.0' }, changes: [set(OPERATOR)] },
        { context: { gbcs: '1.0' }, changes: [set(OLD_GAS)] },
        { context: { gbcs: '2.0' }, changes: [set(GAS)] },
      ],
    },
  },
});

function wanAlertsOf(role: Role): string {
  return SETTINGS.find(([, sender]) => sender === role)![0];
}

function checkSettings(ruleContext: RuleContext, report: Reporter): void {
  const { message, content, context, possible } = ruleContext;
  for (const [name, sender] of SETTINGS) {
    const settings = message.child(content, name);
    if (!settings || failsInAll(possible, ({ role }) => role !== sender)) continue;
    const meter = meterOf(sender);
    const isOtherMeter: Condition = ({ deviceType }) => deviceType !== meter;
    // With the role given, no other settings would do either, so the fault is not the body's.
    const suitsMeter = context.role !== undefined || !failsInAll(possible, isOtherMeter);
    const groups = sender === 'GS' ? [] : message.find(settings, '*');
    const empty = groups.filter(isChildless);
    const fixes = (): Fix[] =>
      suitsMeter
        ? [addingAlert(ruleContext, empty[0] ?? settings)]
        : SETTINGS.filter(([, other]) => meterOf(other) !== meter).map(([other]) =>
            replacing(ruleContext, settings, other),
          );
    const span = nameSpan(settings);
    if (empty.length === settings.children.length && !hasUnknownChildren(settings))
      report(span, { message: `${name} configures no alert. Name at least one.`, fixes });
    else if (suitsMeter) reportEmptyGroups(ruleContext, empty, report);
    else
      report(span, { ...explainIn(ruleContext, isOtherMeter, `${name} is for ${aDevice(meter)}.`), fixes }, INFERRED);
  }
}

function meterOf(sender: Role): DeviceType {
  return sender === 'GS' ? 'GSME' : 'ESME';
}

function addingAlert(ruleContext: RuleContext, holder: XmlElement): Fix {
  return adding(ruleContext, holder, ruleContext.message.declarationOf(holder)!.type.children[0]!.name);
}

function reportEmptyGroups({ message, document }: RuleContext, empty: readonly XmlElement[], report: Reporter): void {
  for (const group of empty) {
    const explanation = {
      message: `${message.nameOf(group)} should name at least one alert, or be left out. The DCC may reject it.`,
      fixes: () => [removing(document, group)],
    };
    report(nameSpan(group), explanation, { severity: 'warning' });
  }
}
