// Device Pre-notification (12.2). The body gives the device's type, so little here needs context.
import type { RuleContext } from '../../context/rule-context';
import { setChild } from '../../generate/edits';
import { adding, removing } from '../../linter/common-fixes';
import { reportIfAlways } from '../../linter/context-help';
import { drop, set, type Change, type Example } from '../../linter/example';
import type { ItemRow, ItemTest } from '../../linter/item-row';
import { defineFamily, type Reporter } from '../../linter/rule';
import type { DeviceType } from '../../spec/parties/devices';
import { gbcsBelow } from '../../spec/parties/situation';
import { setValue } from '../../xml/editing';
import type { Edit, Fix } from '../../xml/text';
import { valueSpan, type XmlElement } from '../../xml/tree';
import { isType2, unlistableIn } from './product-codes';

type Additions = (ruleContext: RuleContext, body: XmlElement) => Fix[];

/** An optional item is required on the types that it applies to, and refused on the rest. A GPF has its own code. */
function exactlyOn(path: string, applies: (type: string) => boolean, those: string, fixes: Additions): ItemRow[] {
  const whenApplying =
    (wanted: boolean): ItemTest =>
    (_, valueAt) => {
      const type = valueAt('DeviceType');
      return type !== undefined && type !== 'GPF' && applies(type) === wanted;
    };
  return [
    { path, requiredIf: whenApplying(true), why: `${path} is missing. It is required for ${those}.`, fixes },
    { path, refusedIf: whenApplying(false), why: `${path} does not apply to this DeviceType. It is for ${those}.` },
  ];
}

/** Only the sender knows the real values, and a made-up one would pass unnoticed. */
const PLACEHOLDERS = {
  SMETSCHTSVersion: '${smetsOrChtsVersion}',
  FirmwareVersion: '${firmwareVersion}',
  AssociatedGPFDeviceID: '${gpf}',
};

function placeholderFor(name: keyof typeof PLACEHOLDERS): Additions {
  return (ruleContext, body) => [adding(ruleContext, body, name, PLACEHOLDERS[name])];
}

const addingVariant: Additions = (ruleContext, body) => {
  const known = ruleContext.context.esmeVariant?.value;
  const listed = ruleContext.message.declarationOf(body)?.type.child('ESMEVariant')?.type.simple?.enumeration;
  return (known && listed?.includes(known) ? [known] : ['A', 'B', 'C']).map((variant) => ({
    ...adding(ruleContext, body, 'ESMEVariant', variant),
    title: `Add ESMEVariant ${variant}`,
  }));
};

const notifying = (deviceType: DeviceType, ...changes: Change[]): Example => ({ context: { deviceType }, changes });

export const preNotification = defineFamily({
  title: 'Device pre-notification',
  codes: {
    E120203: {
      clause: '3.8.128.2',
      severity: 'warning',
      srvs: ['12.2'],
      description:
        "`DeviceManufacturer` is not hex of up to 4 digits, or `DeviceModel` or `FirmwareVersion` of up to 8, so it cannot be on the Central Products List. An IHD or a CAD may have any text. It is a warning because DCC's test system holds such values.",
      check(ruleContext, report) {
        const type = ruleContext.message.field(ruleContext.content, 'DeviceType')?.value;
        if (type === undefined || isType2(type)) return;
        for (const { span, why, fixes } of unlistableIn(ruleContext, ruleContext.content))
          report(span, { message: why, fixes });
      },
      faulty: [
        { changes: [set('DeviceManufacturer', '10:AA')] },
        { changes: [set('DeviceManufacturer', '10AA0')] },
        { changes: [set('DeviceModel', 'Meter 2')] },
        { changes: [set('FirmwareVersion', '1.2.3')] },
      ],
      valid: [
        { changes: [set('DeviceManufacturer', '10AA')] },
        { changes: [set('DeviceManufacturer', '10aa'), set('DeviceModel', '9001')] },
        notifying('IHD', set('DeviceManufacturer', 'Acme Displays')),
      ],
    },
    E120204: {
      clause: '3.8.128.3',
      srvs: ['12.2'],
      description:
        'An optional item is missing where it applies, or present where it does not. `SMETSCHTSVersion` is for every type but a CAD, `FirmwareVersion` for all but an IHD or a CAD, `ESMEVariant` for an ESME, and `AssociatedGPFDeviceID` for a CHF.',
      items: [
        ...exactlyOn(
          'SMETSCHTSVersion',
          (type) => type !== 'CAD',
          'every type but a CAD',
          placeholderFor('SMETSCHTSVersion'),
        ),
        ...exactlyOn(
          'FirmwareVersion',
          (type) => !isType2(type),
          'every type but an IHD or a CAD',
          placeholderFor('FirmwareVersion'),
        ),
        ...exactlyOn('ESMEVariant', (type) => type === 'ESME', 'an ESME', addingVariant),
        ...exactlyOn(
          'AssociatedGPFDeviceID',
          (type) => type === 'CHF',
          'a CHF',
          placeholderFor('AssociatedGPFDeviceID'),
        ),
      ],
      faulty: [
        notifying('ESME', drop('ESMEVariant')),
        notifying('GSME', set('ESMEVariant')),
        notifying('IHD', drop('SMETSCHTSVersion')),
        notifying('CAD', set('SMETSCHTSVersion')),
        notifying('HCALCS', drop('FirmwareVersion')),
        notifying('IHD', set('FirmwareVersion')),
        notifying('CHF', drop('AssociatedGPFDeviceID')),
        notifying('PPMID', set('AssociatedGPFDeviceID')),
      ],
      valid: [notifying('ESME'), notifying('GSME'), notifying('CHF'), notifying('IHD'), notifying('CAD')],
    },
    E120207: {
      clause: '3.8.128.3',
      srvs: ['12.2'],
      description: "`DeviceType` is `GPF`. A GPF is notified with its hub, as the CHF's `AssociatedGPFDeviceID`.",
      supersedes: ['E120203'],
      items: [
        {
          path: 'DeviceType',
          values: ['GPF'],
          refusedIf: () => true,
          why: "A GPF cannot be pre-notified on its own. Notify its hub as a CHF, with the GPF's ID as AssociatedGPFDeviceID.",
          fixes: notifyingHub,
        },
      ],
      faulty: [notifying('GSME', set('DeviceType', 'GPF'))],
      valid: [notifying('CHF')],
    },
    'variant-before-gbcs4': {
      clause: '3.8.106.2 and 3.8.128.2',
      severity: 'warning',
      srvs: ['12.2', '8.4'],
      description: '`ESMEVariant` has the letter F (APC) or G (SAPC), and the meter is below GBCS 4.0.',
      check: checkVariant,
      faulty: [
        { context: { gbcs: '3.2' }, changes: [set('ESMEVariant', 'AF')] },
        { from: '8.4', context: { gbcs: '3.2' }, changes: [set('UpdateDeviceDetails/ESMEVariant', 'AG')] },
      ],
      valid: [
        { context: { gbcs: '4.0' }, changes: [set('ESMEVariant', 'AF')] },
        { context: { gbcs: '3.2' }, changes: [set('ESMEVariant', 'ADE')] },
        {
          from: '8.4',
          context: { gbcs: '3.2' },
          changes: [
            set('UpdateDeviceDetails/ESMEVariant', 'AG'),
            set('UpdateDeviceDetails/FirmwareVersion', '00040000'),
          ],
        },
      ],
    },
  },
});

/** The request as a CHF's, with exactly a hub's items. */
function notifyingHub(ruleContext: RuleContext, type: XmlElement): Fix[] {
  const { message, document } = ruleContext;
  const body = type.parent!;
  const supplying = (name: keyof typeof PLACEHOLDERS, value: string = PLACEHOLDERS[name]): Edit[] =>
    message.child(body, name) ? [] : setChild(message, body, name, value);
  const asHub = (gpf?: string): Edit[] => [
    setValue(type, 'CHF'),
    ...supplying('SMETSCHTSVersion'),
    ...supplying('FirmwareVersion'),
    ...removing(document, message.child(body, 'ESMEVariant')).edits,
    ...supplying('AssociatedGPFDeviceID', gpf),
  ];
  const retyping = { title: 'Change to a CHF with the same DeviceID', edits: asHub() };
  const id = message.field(body, 'DeviceID');
  if (!id || message.child(body, 'AssociatedGPFDeviceID')) return [retyping];
  const edits = [setValue(id.element, '${chf}'), ...asHub(id.value)];
  return [{ title: "Notify this GPF's hub, with a placeholder for the CHF's ID", edits }, retyping];
}

function checkVariant(ruleContext: RuleContext, report: Reporter): void {
  const { message, content } = ruleContext;
  const details = message.child(content, 'UpdateDeviceDetails');
  const variant = message.field(details ?? content, 'ESMEVariant');
  // On another type the item itself is the fault, which is E120204.
  if (!details && message.field(content, 'DeviceType')?.value !== 'ESME') return;
  // New firmware may bring a newer GBCS than the one in the context.
  if (!variant || !/[FG]/.test(variant.value) || (details && !message.lacks(details, 'FirmwareVersion'))) return;
  reportIfAlways(
    ruleContext,
    report,
    (situation) => gbcsBelow(situation, 4),
    () => ({
      span: valueSpan(variant.element),
      why: 'A variant with F (APC) or G (SAPC) needs GBCS 4.0 or later.',
    }),
  );
}
