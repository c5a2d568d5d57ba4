// Update Inventory (8.4): details and MPxNs. The device is the one that the body names.
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { adding, removing } from '../../linter/common-fixes';
import { declaring, reportIfAlways, sourcesOf, unseenSource } from '../../linter/context-help';
import { drop, set, type Example } from '../../linter/example';
import { defineFamily, type Reporter } from '../../linter/rule';
import type { DeviceStatus, DeviceType } from '../../spec/parties/devices';
import type { Condition } from '../../spec/parties/situation';
import { isWhitespace } from '../../xml/characters';
import { renameElement } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { isChildless, nameSpan, type XmlElement } from '../../xml/tree';
import { reportNamedDevice } from './named-device';
import { isType2, unlistableIn } from './product-codes';

const DETAILS = 'UpdateDeviceDetails';
const IN_USE: readonly DeviceStatus[] = ['Commissioned', 'InstalledNotCommissioned', 'Whitelisted'];
const MPXN_HOLDERS: readonly DeviceType[] = ['ESME', 'GSME', 'HCALCS'];

function asImport(ruleContext: RuleContext, element: XmlElement): Fix[] {
  if (!ruleContext.possible.every(({ deviceType }) => deviceType === 'ESME')) return [];
  return [{ title: 'Change to ImportMPxN', edits: renameElement(ruleContext.document, element, 'ImportMPxN') }];
}

export const updating = (context: Example['context'], path: string, value?: string): Example => ({
  context,
  changes: [set(path, value)],
});

const updatingVariant = (context: Example['context']): Example => ({
  context: { deviceType: 'ESME', ...context },
  changes: [set(`${DETAILS}/ESMEVariant`, 'B'), drop(`${DETAILS}/DeviceModel`)],
});

export const inventoryUpdates = defineFamily({
  title: 'Changing the inventory',
  codes: {
    E080407: {
      clause: '1.4.7.16',
      srvs: ['8.4'],
      description: `\`ESMEVariant\` is updated on a SMETS1 ESME that is ${list(IN_USE)}.`,
      check: checkVariantUpdate,
      faulty: IN_USE.map((deviceStatus) => updatingVariant({ generation: 'SMETS1', deviceStatus })) as [
        Example,
        ...Example[],
      ],
      valid: [
        updatingVariant({ generation: 'SMETS1', deviceStatus: 'Pending' }),
        updatingVariant({ generation: 'SMETS2', deviceStatus: 'Commissioned' }),
      ],
    },
    E080408: {
      clause: '3.8.106.3',
      srvs: ['8.4'],
      description: `\`${DETAILS}\` is empty.`,
      check: checkHasDetails,
      faulty: [{ changes: [set(DETAILS), drop(`${DETAILS}/DeviceModel`)] }],
      valid: [updating({}, `${DETAILS}/FirmwareVersion`, '00010203')],
    },
    E080409: {
      clause: '3.8.106.2',
      severity: 'warning',
      srvs: ['8.4'],
      description:
        "The device is not an IHD or a CAD, and its new manufacturer, model or firmware version is not hex of the listed length or less. It is a warning because DCC's test system holds such values.",
      check(ruleContext, report) {
        const isListed: Condition = ({ deviceType }) => !isType2(deviceType);
        for (const violation of unlistableIn(ruleContext, ruleContext.message.child(ruleContext.content, DETAILS)))
          reportIfAlways(ruleContext, report, isListed, () => violation);
      },
      faulty: [
        updating({ deviceType: 'ESME' }, `${DETAILS}/DeviceManufacturer`, 'Acme'),
        updating({ deviceType: 'CHF' }, `${DETAILS}/DeviceModel`, '00:01:A0:B0'),
        updating({ deviceType: 'GSME' }, `${DETAILS}/FirmwareVersion`, '1.2.3'),
      ],
      valid: [
        updating({ deviceType: 'ESME' }, `${DETAILS}/DeviceManufacturer`, '10AA'),
        updating({ deviceType: 'IHD' }, `${DETAILS}/DeviceManufacturer`, 'Acme'),
        updating({}, `${DETAILS}/DeviceManufacturer`, 'Acme'),
      ],
    },
    E080413: {
      clause: '3.8.106.4',
      srvs: ['8.4'],
      description:
        '`SecondaryImportMPAN` is for anything but a twin element ESME, or `ExportMPAN` for anything but an ESME. It is a warning when `ImportMPxN` is for a hub, a PPMID, an IHD or a CAD.',
      items: [
        {
          path: 'UpdateMPxN/SecondaryImportMPAN',
          refusedIf: ({ deviceType, esmeVariant }) => deviceType !== 'ESME' || esmeVariant?.startsWith('B') === false,
          why: 'Only a twin element ESME, whose variant starts with B, has a SecondaryImportMPAN.',
          fixes: asImport,
        },
        {
          path: 'UpdateMPxN/ExportMPAN',
          refusedIf: ({ deviceType }) => deviceType !== 'ESME',
          why: 'Only an ESME has an ExportMPAN.',
          fixes: (ruleContext) => [declaring(ruleContext, { deviceType: 'ESME' })],
        },
        {
          path: 'UpdateMPxN/ImportMPxN',
          refusedIf: ({ deviceType }) => !MPXN_HOLDERS.includes(deviceType),
          why: "A hub, a PPMID, an IHD or a CAD has no ImportMPxN, so give the meter's ID.",
          inferred: true,
          fixes: () => [],
        },
      ],
      faulty: [
        updating({ deviceType: 'GSME' }, 'UpdateMPxN/ExportMPAN'),
        updating({ deviceType: 'GSME' }, 'UpdateMPxN/SecondaryImportMPAN'),
        updating({ deviceType: 'ESME', esmeVariant: 'AD' }, 'UpdateMPxN/SecondaryImportMPAN'),
        { ...updating({ deviceType: 'IHD' }, 'UpdateMPxN/ImportMPxN'), inferred: true },
      ],
      valid: [
        updating({ deviceType: 'ESME' }, 'UpdateMPxN/ExportMPAN'),
        updating({ deviceType: 'ESME', esmeVariant: 'BD' }, 'UpdateMPxN/SecondaryImportMPAN'),
        updating({ deviceType: 'ESME' }, 'UpdateMPxN/SecondaryImportMPAN'),
        updating({ deviceType: 'GSME' }, 'UpdateMPxN/ImportMPxN'),
      ],
    },
    'update-names-gpf': {
      clause: '3.8.106.4',
      severity: 'warning',
      srvs: ['8.4'],
      description: "The details of a GPF are updated or deleted under its own ID. A hub is named by its CHF's ID.",
      check(ruleContext, report) {
        const { message, content } = ruleContext;
        if (!message.child(content, DETAILS) && !message.child(content, 'DeleteDevice')) return;
        const why = "A GPF is updated or deleted with its hub, so give the CHF's ID.";
        reportNamedDevice(ruleContext, report, ({ deviceType }) => deviceType === 'GPF', why);
      },
      faulty: [updating({ deviceType: 'GPF' }, 'DeleteDevice')],
      valid: [updating({ deviceType: 'CHF' }, 'DeleteDevice')],
    },
  },
});

function checkHasDetails(ruleContext: RuleContext, report: Reporter): void {
  const { message, content } = ruleContext;
  const details = message.child(content, DETAILS);
  if (!details || details.damaged || !isChildless(details) || !isWhitespace(details.text)) return;
  const names = message.declarationOf(details)!.type.children.map(({ name }) => name);
  report(nameSpan(details), {
    message: `${DETAILS} is empty, so there is nothing to update. Give at least one of ${list(names)}.`,
    fixes: () => names.map((name) => adding(ruleContext, details, name, `\${new${name}}`)),
  });
}

function checkVariantUpdate(ruleContext: RuleContext, report: Reporter): void {
  const { message, content, context, document } = ruleContext;
  const [variant] = message.find(content, `${DETAILS}/ESMEVariant`);
  const status = context.deviceStatus?.value;
  if (!variant || !status || !IN_USE.includes(status)) return;
  if (context.generation?.value !== 'SMETS1' || (context.deviceType?.value ?? 'ESME') !== 'ESME') return;
  report(nameSpan(variant), {
    message: `The variant of a SMETS1 meter${unseenSource(context, 'generation')} cannot be changed once it is ${status}.`,
    related: sourcesOf(ruleContext, ['generation', 'deviceStatus']),
    fixes: () => [removing(document, variant)],
  });
}
