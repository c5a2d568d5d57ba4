// Reading (8.9), updating (8.11) and restoring (8.12) a device log. In 8.11 the target is the hub, and the body names the other device.
import type { RuleContext } from '../../context/rule-context';
import { setChild } from '../../generate/edits';
import { adding, removing } from '../../linter/common-fixes';
import { declaring, reportIfAlways } from '../../linter/context-help';
import { drop, set } from '../../linter/example';
import type { ItemTest } from '../../linter/item-row';
import { defineFamily, type Definition, type Reporter } from '../../linter/rule';
import type { DeviceType } from '../../spec/parties/devices';
import { gbcsBelow, type Condition } from '../../spec/parties/situation';
import type { Fix } from '../../xml/text';
import { valueSpan, type XmlElement } from '../../xml/tree';
import { spanOfService } from '../general/spans';
import { reportNamedDevice, reportOtherUser } from './named-device';

const SECURITY = 'ReadSecurityDetails';
const WHITELIST = 'AddDeviceToCHFWhitelist';
const CODE_DIGITS = 32;
const SHORT_CODE = set(`${WHITELIST}/InstallCode`, '0123456789AB');
const REMOVAL = [set('RequestType', 'Remove'), drop(WHITELIST)];

function isAdding(...types: DeviceType[]): ItemTest {
  return ({ otherDeviceType }, valueAt) =>
    otherDeviceType !== undefined && types.includes(otherDeviceType) && valueAt('RequestType') === 'Add';
}

function requesting({ message }: RuleContext, body: XmlElement, type: string): Fix {
  return { title: `Change RequestType to ${type}`, edits: setChild(message, body, 'RequestType', type) };
}

function restoringFrom(srv: string, clause: string, name: string, type: 'CHF' | 'GPF'): Definition {
  const isOtherType: Condition = ({ otherDeviceType }) => otherDeviceType !== undefined && otherDeviceType !== type;
  return {
    clause,
    srvs: [srv],
    description: `The device that \`${name}\` names is not a ${type}.`,
    check: (ruleContext, report) =>
      reportNamedDevice(
        ruleContext,
        report,
        isOtherType,
        `${name} must name the ${type} that is being replaced.`,
        name,
      ),
    faulty: [{ context: { otherDeviceType: type === 'CHF' ? 'GPF' : 'CHF' } }],
    valid: [{ context: { otherDeviceType: type } }],
  };
}

export const deviceLog = defineFamily({
  title: 'Device logs',
  codes: {
    E080901: {
      clause: '1.4.6',
      srvs: ['8.9'],
      description: 'The target is a SMETS1 device other than a CHF.',
      supersedes: ['E080902', 'E080903'],
      check(ruleContext, report) {
        const hasNoLog: Condition = ({ generation, deviceType }) => generation === 'SMETS1' && deviceType !== 'CHF';
        reportIfAlways(ruleContext, report, hasNoLog, () => ({
          span: spanOfService(ruleContext),
          why: 'On SMETS1 only the hub has a device log to read, so send this to the CHF.',
          fixes: () => [declaring(ruleContext, { deviceType: 'CHF' })],
        }));
      },
      faulty: [
        { context: { generation: 'SMETS1', deviceType: 'ESME' } },
        { context: { generation: 'SMETS1', deviceType: 'GPF' }, changes: [set(SECURITY)] },
      ],
      valid: [
        { context: { generation: 'SMETS1', deviceType: 'CHF' } },
        { context: { generation: 'SMETS2', deviceType: 'ESME' } },
      ],
    },
    E080902: {
      clause: '3.8.113.3',
      srvs: ['8.9'],
      description: `\`${SECURITY}\` is for a hub below GBCS 3.2. It is a warning on SMETS1.`,
      items: [
        {
          path: SECURITY,
          refusedIf: (situation) => gbcsBelow(situation, 3.2),
          why: `${SECURITY} needs a CHF at GBCS 3.2 or later.`,
        },
        {
          path: SECURITY,
          refusedIf: ({ generation }) => generation === 'SMETS1',
          why: `${SECURITY} needs GBCS 3.2 or later, and a SMETS1 hub has no GBCS version.`,
          inferred: true,
        },
      ],
      faulty: [
        { context: { deviceType: 'CHF', gbcs: '2.0' }, changes: [set(SECURITY)] },
        { context: { deviceType: 'CHF', generation: 'SMETS1' }, changes: [set(SECURITY)], inferred: true },
      ],
      valid: [
        { context: { deviceType: 'CHF', gbcs: '3.2' }, changes: [set(SECURITY)] },
        { context: { deviceType: 'CHF', gbcs: '2.0' } },
      ],
    },
    E080903: {
      clause: '3.8.113.3',
      srvs: ['8.9'],
      description: `\`${SECURITY}\` is for a device that is not a CHF.`,
      supersedes: ['E080902'],
      items: [
        { path: SECURITY, refusedIf: ({ deviceType }) => deviceType !== 'CHF', why: `Only a CHF takes ${SECURITY}.` },
      ],
      faulty: [
        { context: { deviceType: 'ESME' }, changes: [set(SECURITY)] },
        { context: { deviceType: 'GPF', gbcs: '2.0' }, changes: [set(SECURITY)] },
      ],
      valid: [{ context: { deviceType: 'CHF' }, changes: [set(SECURITY)] }],
    },
    E081104: {
      clause: '3.8.114.3',
      srvs: ['8.11'],
      description: 'The device to add is a CHF or a GPF.',
      check(ruleContext, report) {
        if (ruleContext.message.field(ruleContext.content, 'RequestType')?.value !== 'Add') return;
        const isHub: Condition = ({ otherDeviceType }) => otherDeviceType === 'CHF' || otherDeviceType === 'GPF';
        const why =
          'A CHF or a GPF is part of a hub, and cannot be added to its whitelist. DeviceID names the device that is to join the hub.';
        reportNamedDevice(ruleContext, report, isHub, why);
      },
      faulty: [{ context: { otherDeviceType: 'GPF' } }, { context: { otherDeviceType: 'CHF' } }],
      valid: [{ context: { otherDeviceType: 'PPMID' } }, { context: { otherDeviceType: 'GPF' }, changes: REMOVAL }],
    },
    E081106: {
      clause: '3.8.114.3',
      srvs: ['8.11'],
      description: `\`RequestType\` is \`Add\` without \`${WHITELIST}\`, or \`Remove\` with it.`,
      supersedes: ['E081111'],
      items: [
        {
          path: WHITELIST,
          requiredIf: (_, valueAt) => valueAt('RequestType') === 'Add',
          why: `RequestType Add needs ${WHITELIST}, with the join period and the device's install code.`,
          fixes: (ruleContext, body) => [adding(ruleContext, body, WHITELIST), requesting(ruleContext, body, 'Remove')],
        },
        {
          path: WHITELIST,
          refusedIf: (_, valueAt) => valueAt('RequestType') === 'Remove',
          why: `${WHITELIST} is only for RequestType Add, and this is a Remove.`,
          fixes: (ruleContext, element) => [
            removing(ruleContext.document, element),
            requesting(ruleContext, element.parent!, 'Add'),
          ],
        },
      ],
      faulty: [{ changes: [drop(WHITELIST)] }, { changes: [set('RequestType', 'Remove')] }],
      valid: [{}, { changes: REMOVAL }],
    },
    E081108: {
      clause: '3.8.114',
      srvs: ['8.11'],
      description: 'An Other User (OU) adds or removes a device that is not a CAD.',
      supersedes: ['E081104', 'whitelist-mpxn'],
      check: (ruleContext, report) => reportOtherUser(ruleContext, report, 'DeviceID', 'add or remove'),
      faulty: [
        { context: { role: 'OU', otherDeviceType: 'IHD' } },
        { context: { role: 'OU', otherDeviceType: 'PPMID' }, changes: REMOVAL },
      ],
      valid: [{ context: { role: 'OU', otherDeviceType: 'CAD' } }, { context: { role: 'IS', otherDeviceType: 'IHD' } }],
    },
    E081111: {
      clause: '3.8.114.3',
      srvs: ['8.11'],
      description: `The device is SMETS2+, and \`InstallCode\` is not ${CODE_DIGITS} hex digits.`,
      check: checkInstallCode,
      faulty: [
        { context: { generation: 'SMETS2' }, changes: [SHORT_CODE] },
        { context: { generation: 'SMETS2' }, changes: [set(`${WHITELIST}/InstallCode`, 'AB'.repeat(15))] },
      ],
      valid: [
        { context: { generation: 'SMETS2' } },
        { context: { generation: 'SMETS1' }, changes: [SHORT_CODE] },
        { changes: [SHORT_CODE] },
      ],
    },
    E081202: restoringFrom('8.12.1', '3.8.115.3', 'OldCHFID', 'CHF'),
    E081221: restoringFrom('8.12.2', '3.8.116.3', 'OldGPFID', 'GPF'),
    'whitelist-mpxn': {
      clause: '3.8.114.2',
      severity: 'warning',
      srvs: ['8.11'],
      description: 'An ESME, a GSME or an HCALCS is added without `ImportMPxN`, or another device with it.',
      items: [
        {
          path: `${WHITELIST}/ImportMPxN`,
          requiredIf: isAdding('ESME', 'GSME', 'HCALCS'),
          why: 'Adding an ESME, a GSME or an HCALCS needs its ImportMPxN.',
          value: '${importMpanOrMprn}',
        },
        {
          path: `${WHITELIST}/ImportMPxN`,
          refusedIf: isAdding('PPMID', 'IHD', 'CAD'),
          why: 'ImportMPxN is only for adding an ESME, a GSME or an HCALCS.',
        },
      ],
      faulty: [
        { context: { otherDeviceType: 'GSME' }, changes: [drop(`${WHITELIST}/ImportMPxN`)] },
        { context: { otherDeviceType: 'IHD' }, changes: [set(`${WHITELIST}/ImportMPxN`)] },
      ],
      valid: [{ context: { otherDeviceType: 'HCALCS' } }, { context: { otherDeviceType: 'IHD' } }],
    },
  },
});

function checkInstallCode(ruleContext: RuleContext, report: Reporter): void {
  const { message, content } = ruleContext;
  const code = message.fieldAt(content, `${WHITELIST}/InstallCode`);
  if (!code || code.value.length === CODE_DIGITS) return;
  // DUIS does not say which device counts when the hub and the added one differ.
  if (ruleContext.contextOf(message.field(content, 'DeviceID')?.value).generation?.value === 'SMETS1') return;
  reportIfAlways(
    ruleContext,
    report,
    ({ generation }) => generation === 'SMETS2',
    () => ({
      span: valueSpan(code.element),
      why: `InstallCode has ${code.value.length} hex digits, and on SMETS2+ it must have ${CODE_DIGITS}.`,
    }),
  );
}
