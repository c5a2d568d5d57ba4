// Join Service (8.7.1, 8.7.2) and Unjoin Service (8.8.2).
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { changeElement, headerEdits } from '../../generate/edits';
import { reportIfAlways } from '../../linter/context-help';
import type { Example } from '../../linter/example';
import { defineFamily, INFERRED, type Reporter } from '../../linter/rule';
import { aDevice, type DeviceType, type Generation } from '../../spec/parties/devices';
import type { Condition, Situation } from '../../spec/parties/situation';
import { label, serviceRequest } from '../../spec/services/catalogue';
import type { Fix } from '../../xml/text';
import { valueSpan } from '../../xml/tree';
import { reportOtherUser } from './named-device';

type Join = '8.7.1' | '8.7.2';

/** For each target, the types that it can be joined to. */
const PARTNERS: Readonly<Record<Join, Partial<Record<DeviceType, readonly DeviceType[]>>>> = {
  '8.7.1': { ESME: ['HCALCS', 'PPMID'], GSME: ['PPMID'], HCALCS: ['ESME'] },
  '8.7.2': { ESME: ['IHD', 'CAD'], GSME: ['GPF'], GPF: ['PPMID', 'IHD', 'CAD'], PPMID: ['ESME', 'GSME'] },
};

const pair = (deviceType: DeviceType, otherDeviceType: DeviceType, generation: Generation = 'SMETS2'): Example => ({
  context: { generation, deviceType, otherDeviceType },
});

export const joining = defineFamily({
  title: 'Joining devices',
  codes: {
    E080702: {
      clause: '3.8.109',
      srvs: ['8.7.1'],
      description:
        "The other device's type does not suit a critical join. It joins an ESME to an HCALCS or a PPMID, a GSME to a PPMID, and an HCALCS to an ESME. Unless the target is known to be SMETS2+, it is a warning, and only for two types that never join.",
      check: (ruleContext, report) => checkPair(ruleContext, report, '8.7.1'),
      faulty: [
        pair('GSME', 'HCALCS'),
        pair('ESME', 'IHD'),
        pair('HCALCS', 'PPMID'),
        { ...pair('ESME', 'GSME', 'SMETS1'), inferred: true },
      ],
      valid: [
        pair('GSME', 'PPMID'),
        pair('ESME', 'HCALCS'),
        pair('ESME', 'PPMID'),
        pair('HCALCS', 'ESME'),
        pair('ESME', 'IHD', 'SMETS1'),
      ],
    },
    E080721: {
      clause: '3.8.110',
      srvs: ['8.7.2'],
      description:
        "The other device's type does not suit a non-critical join. It joins an ESME to an IHD or a CAD, a GSME to a GPF, a GPF to a PPMID, an IHD or a CAD, and a PPMID to an ESME or a GSME. Unless the target is known to be SMETS2+, it is a warning, and only for two types that never join.",
      check: (ruleContext, report) => checkPair(ruleContext, report, '8.7.2'),
      faulty: [
        pair('ESME', 'PPMID'),
        pair('GSME', 'IHD'),
        pair('GPF', 'ESME'),
        pair('PPMID', 'GPF'),
        { ...pair('ESME', 'CHF', 'SMETS1'), inferred: true },
      ],
      valid: [
        pair('ESME', 'IHD'),
        pair('GSME', 'GPF'),
        pair('GPF', 'PPMID'),
        pair('PPMID', 'GSME'),
        pair('GPF', 'GSME'),
      ],
    },
    E080722: {
      clause: '3.8.110',
      srvs: ['8.7.2'],
      description: 'An Other User (OU) joins a device that is not a CAD.',
      supersedes: ['E080721'],
      check: (ruleContext, report) => reportOtherUser(ruleContext, report, 'OtherDeviceID', 'join'),
      faulty: [
        { context: { role: 'OU', otherDeviceType: 'IHD' } },
        { context: { ...pair('ESME', 'PPMID').context, role: 'OU' } },
      ],
      valid: [{ context: { role: 'OU', otherDeviceType: 'CAD' } }, { context: { role: 'IS', otherDeviceType: 'IHD' } }],
    },
    E080821: {
      clause: '3.8.112',
      srvs: ['8.8.2'],
      description: 'An Other User (OU) unjoins a device that is not a CAD.',
      check: (ruleContext, report) => reportOtherUser(ruleContext, report, 'OtherDeviceID', 'unjoin'),
      faulty: [{ context: { role: 'OU', otherDeviceType: 'IHD' } }],
      valid: [{ context: { role: 'OU', otherDeviceType: 'CAD' } }, { context: { role: 'GS', otherDeviceType: 'IHD' } }],
    },
  },
});

function joins(join: Join, target: DeviceType, other: DeviceType): boolean {
  return PARTNERS[join][target]?.includes(other) ?? false;
}

function everJoin(one: DeviceType, other: DeviceType): boolean {
  return (['8.7.1', '8.7.2'] as const).some((join) => joins(join, one, other) || joins(join, other, one));
}

function checkPair(ruleContext: RuleContext, report: Reporter, join: Join): void {
  const { message, content, context } = ruleContext;
  const id = context.otherDeviceType && message.child(content, 'OtherDeviceID');
  if (!id) return;
  const isWrong: Condition = ({ generation, deviceType, otherDeviceType: other }) => {
    if (!other) return false;
    // The pairs are those of GBCS, which DUIS does not apply to SMETS1.
    if (generation === 'SMETS1') return !everJoin(deviceType, other);
    // The table lacks this pair, but the text of 3.8.110.1 speaks of it.
    return !joins(join, deviceType, other) && !(deviceType === 'GPF' && other === 'GSME');
  };
  reportIfAlways(ruleContext, report, isWrong, () => {
    const { possible } = ruleContext;
    const targets = [...new Set(possible.map(({ deviceType }) => deviceType))];
    const pairs = targets.map((type) => `${aDevice(type)} to ${list(PARTNERS[join][type]?.map(aDevice) ?? [])}`);
    const otherJoin = join === '8.7.1' ? '8.7.2' : '8.7.1';
    const suitsOtherJoin = possible.every((one) => suits(otherJoin, one));
    return {
      span: valueSpan(id),
      why: `${join} joins only ${pairs.join('; ')}.${suitsOtherJoin ? ` This pair takes ${otherJoin}.` : ''}`,
      fixes: () => (suitsOtherJoin ? [switchingTo(ruleContext, otherJoin)] : []),
      cap: possible.some(({ generation }) => generation === 'SMETS1') ? INFERRED : undefined,
      isCappedByGeneration: true,
    };
  });
}

function suits(join: Join, { deviceType, otherDeviceType }: Situation): boolean {
  return otherDeviceType !== undefined && joins(join, deviceType, otherDeviceType);
}

function switchingTo({ message, request, content, now }: RuleContext, join: Join): Fix {
  const service = serviceRequest(join)!;
  return {
    title: `Change to ${label(service)}`,
    edits: [
      ...(request?.header ? headerEdits(message, request.header, service) : []),
      ...changeElement(message, content!, service.element, { now }),
    ],
  };
}
