// Changing a device's status, by Decommission Device (8.3) or Update Inventory (8.4), and who may do so.
import type { RuleContext } from '../../context/rule-context';
import { replacing } from '../../linter/common-fixes';
import { declaring } from '../../linter/context-help';
import type { ItemRow } from '../../linter/item-row';
import { defineFamily } from '../../linter/rule';
import type { DeviceType } from '../../spec/parties/devices';
import type { Role } from '../../spec/parties/roles';
import { renameElement } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { updating } from './inventory';
import { reportNamedDevice } from './named-device';
import { isType2 } from './product-codes';

const STATUS = 'UpdateDeviceStatusExceptCH';
const HUB_STATUS = 'UpdateDeviceStatusCH';
const STATUS_SETTERS: readonly Role[] = ['IS', 'GS'];
const SUPPLIERS: readonly Role[] = ['IS', 'ES', 'GS'];

const hasOwnStatus = (type: DeviceType): boolean => type !== 'GPF' && !isType2(type);
const takesPlainStatus = (type: DeviceType): boolean => type !== 'CHF' && hasOwnStatus(type);

/** Offers the other status item if the device takes it. The remaining branches, such as DeleteDevice, mend nothing. */
function otherStatus(name: string, suits: (type: DeviceType) => boolean): ItemRow['fixes'] {
  return (ruleContext, element) => {
    if (!ruleContext.possible.every(({ deviceType }) => suits(deviceType))) return [];
    const isShared = ruleContext.message.valueOf(element) === 'InstalledNotCommissioned';
    return isShared
      ? [{ title: `Change to ${name}`, edits: renameElement(ruleContext.document, element, name) }]
      : [replacing(ruleContext, element, name)];
  };
}

function onlyFrom(path: string, roles: readonly Role[], why: string, inferred?: boolean): ItemRow {
  const fixes = (ruleContext: RuleContext): Fix[] => roles.map((role) => declaring(ruleContext, { role }));
  return { path, refusedIf: ({ role }) => !roles.includes(role), why, inferred, fixes };
}

export const deviceStatus = defineFamily({
  title: "A device's status",
  codes: {
    E080302: {
      clause: '3.8.105.3',
      srvs: ['8.3'],
      description: 'The device to decommission is a GPF, an IHD or a CAD.',
      check: (ruleContext, report) =>
        reportNamedDevice(
          ruleContext,
          report,
          ({ deviceType }) => !hasOwnStatus(deviceType),
          ruleContext.context.deviceType?.value === 'GPF'
            ? "A GPF is decommissioned with its hub, so give the CHF's ID."
            : 'An IHD or a CAD has no status, and cannot be decommissioned. Delete it with 8.4.',
        ),
      faulty: [
        { context: { deviceType: 'IHD' } },
        { context: { deviceType: 'CAD' } },
        { context: { deviceType: 'GPF' } },
      ],
      valid: [{ context: { deviceType: 'PPMID' } }, { context: { deviceType: 'CHF' } }],
    },
    E080405: {
      clause: '3.8.106.3',
      srvs: ['8.4'],
      description: `\`${STATUS}\` is for a CHF, a GPF, an IHD or a CAD. DUIS does not say whether this code or E080411 is returned.`,
      items: [
        {
          path: STATUS,
          refusedIf: ({ deviceType }) => !takesPlainStatus(deviceType),
          why: `${STATUS} is for an ESME, a GSME, an HCALCS or a PPMID, and a CHF takes ${HUB_STATUS}. The DCC may answer E080411 instead.`,
          fixes: otherStatus(HUB_STATUS, (type) => type === 'CHF'),
        },
      ],
      faulty: [
        updating({ deviceType: 'CHF' }, STATUS),
        updating({ deviceType: 'GPF' }, STATUS),
        updating({ deviceType: 'IHD' }, STATUS),
      ],
      valid: [updating({ deviceType: 'PPMID' }, STATUS)],
    },
    E080410: {
      clause: '3.8.106.4',
      srvs: ['8.4'],
      description:
        'A role other than IS or GS changes a status. It is a warning when a role that is no supplier changes an MPxN.',
      supersedes: ['E080405', 'E080411'],
      items: [
        ...[STATUS, HUB_STATUS].map((path) =>
          onlyFrom(path, STATUS_SETTERS, "Only IS or GS may change a device's status."),
        ),
        onlyFrom('UpdateMPxN', SUPPLIERS, 'Only a supplier may change an MPxN, so expect this code or E080415.', true),
      ],
      faulty: [
        updating({ role: 'ES' }, STATUS),
        updating({ role: 'RSA' }, HUB_STATUS),
        { ...updating({ role: 'ED' }, 'UpdateMPxN'), inferred: true },
      ],
      valid: [
        updating({ role: 'GS' }, STATUS),
        updating({ role: 'ES' }, 'UpdateMPxN/ExportMPAN'),
        updating({ role: 'OU' }, 'DeleteDevice'),
      ],
    },
    E080411: {
      clause: '3.8.106.3',
      srvs: ['8.4'],
      description: `\`${HUB_STATUS}\` is for a device that is not a CHF. DUIS does not say whether this code or E080405 is returned.`,
      items: [
        {
          path: HUB_STATUS,
          refusedIf: ({ deviceType }) => deviceType !== 'CHF',
          why: `${HUB_STATUS} is for a CHF, and sets its GPF's status too. The DCC may answer E080405 instead.`,
          fixes: otherStatus(STATUS, takesPlainStatus),
        },
      ],
      faulty: [updating({ deviceType: 'ESME' }, HUB_STATUS), updating({ deviceType: 'GPF' }, HUB_STATUS)],
      valid: [updating({ deviceType: 'CHF' }, HUB_STATUS)],
    },
  },
});
