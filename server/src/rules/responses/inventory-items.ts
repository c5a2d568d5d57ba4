import { list, shorten } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { adding, changingValue, removing } from '../../linter/common-fixes';
import { drop, set, type Change, type Example } from '../../linter/example';
import { defineFamily, type Reporter } from '../../linter/rule';
import { readDevices, type DeviceView } from '../../message/inventory';
import { aDevice, DEVICE_TYPES, type DeviceType } from '../../spec/parties/devices';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan } from '../../xml/tree';

interface Item {
  readonly name: string;
  readonly types: readonly DeviceType[];
  /** Set when each of those types must have it: the values that a fix offers. */
  readonly required?: readonly string[];
}

const allBut = (...types: DeviceType[]): DeviceType[] => DEVICE_TYPES.filter((type) => !types.includes(type));

const ITEMS: readonly Item[] = [
  { name: 'DeviceStatus', types: allBut('IHD', 'CAD'), required: ['Commissioned', 'Pending'] },
  { name: 'SMETSCHTSVersion', types: allBut('CAD'), required: ['${version}'] },
  { name: 'DateCommissioned', types: allBut('IHD', 'CAD') },
  { name: 'ImportMPxN', types: ['ESME', 'GSME'] },
  { name: 'SecondaryImportMPAN', types: ['ESME'] },
  { name: 'ExportMPAN', types: ['ESME'] },
  { name: 'ESMEVariant', types: ['ESME'], required: ['A', 'B', 'C'] },
  { name: 'HANVariant', types: ['CHF'], required: ['Single Band (2.4GHz only)', 'Dual Band (868MHz and 2.4GHz)'] },
  { name: 'Connectivity', types: ['CHF'] },
];

const DEVICE = '/Body/ResponseMessage/DSPInventory/Device';
const having = (name: string, value?: string): Change => set(`${DEVICE}/${name}`, value);
const without = (name: string): Change => drop(`${DEVICE}/${name}`);
const meter = (...changes: Change[]): Example => ({ from: 'inventory-response', changes });
const other = (type: DeviceType, ...changes: Change[]): Example =>
  meter(having('DeviceType', type), without('ESMEVariant'), ...changes);
const ofGbcs = (version: string, variant: string): Example =>
  meter(
    having('SMETSCHTSVersion', 'SMETS V4.2'),
    having('CSPRegion', 'South'),
    without('S1SP'),
    having('DeviceGBCSVersion', version),
    having('ESMEVariant', variant),
  );

export const inventoryItems = defineFamily({
  title: 'Read Inventory (8.2): the items of each device type',
  codes: {
    'inventory-item': {
      clause: '3.8.104.4',
      severity: 'warning',
      description:
        'A device has an item that its type does not have, a `SecondaryImportMPAN` with no second element, or an `ESMEVariant` with F or G before GBCS 4.0. An item that is only missing is information.',
      faulty: [
        meter(having('DeviceType', 'GSME')),
        meter(having('HANVariant', 'Single Band')),
        meter(having('Connectivity')),
        meter(having('SecondaryImportMPAN')),
        other('GSME', having('SecondaryImportMPAN')),
        other('GSME', having('ExportMPAN')),
        other('GPF', having('ImportMPxN')),
        other('IHD'),
        other('IHD', without('DeviceStatus'), having('DateCommissioned')),
        other('CAD', without('DeviceStatus')),
        ofGbcs('3.2', 'AF'),
      ],
      valid: [
        meter(having('ESMEVariant', 'BD'), having('SecondaryImportMPAN'), having('ExportMPAN')),
        other('GSME', having('ImportMPxN'), having('DateCommissioned')),
        other('CHF', having('HANVariant', 'Single Band'), having('Connectivity')),
        other('IHD', without('DeviceStatus')),
        other('CAD', without('DeviceStatus'), without('SMETSCHTSVersion')),
        ofGbcs('4.0', 'AF'),
      ],
      check(ruleContext, report) {
        for (const device of readDevices(ruleContext.message)) {
          for (const item of ITEMS) checkItem(ruleContext, device, item, report);
          if (device.deviceType === 'ESME') checkVariant(ruleContext, device, report);
        }
      },
    },
  },
});

function holdersOf({ types }: Item): string {
  const rest = allBut(...types);
  return types.length > rest.length ? `every type but ${list(rest, 'and')}` : `${list(types.map(aDevice))} alone`;
}

function checkItem(ruleContext: RuleContext, { element, deviceType }: DeviceView, item: Item, report: Reporter): void {
  if (!deviceType) return;
  const { message, document } = ruleContext;
  const { name, types, required } = item;
  if (!types.includes(deviceType)) {
    const surplus = message.child(element, name);
    if (!surplus) return;
    report(nameSpan(surplus), {
      message: `${name} is for ${holdersOf(item)}, and this device is ${aDevice(deviceType)}. Leave it out.`,
      fixes: () => [removing(document, surplus)],
    });
  } else if (required && message.lacks(element, name)) {
    const fixes = (): Fix[] =>
      required.map((value) => {
        const fix = adding(ruleContext, element, name, value);
        return required.length > 1 ? { ...fix, title: `${fix.title} ${value}` } : fix;
      });
    const explanation = { message: `The DCC gives ${name} for every ${deviceType}, and this one has none.`, fixes };
    report(nameSpan(element), explanation, { severity: 'information' });
  }
}

function checkVariant({ message, document }: RuleContext, { element, gbcs }: DeviceView, report: Reporter): void {
  const variant = message.field(element, 'ESMEVariant');
  if (!variant) return;
  const secondary = message.child(element, 'SecondaryImportMPAN');
  if (secondary && !variant.value.startsWith('B')) {
    report(nameSpan(secondary), {
      message: `SecondaryImportMPAN is for a twin-element ESME, whose variant starts with B. This one's is ${variant.value}.`,
      fixes: () => [removing(document, secondary)],
    });
  }
  if (gbcs && Number(gbcs.value) < 4 && /[FG]/.test(variant.value)) {
    const plainer = variant.value.replace(/[FG]/, '');
    const exists = message.declarationOf(variant.element)?.type.simple?.enumeration?.includes(plainer);
    report(valueSpan(variant.element), {
      message: `A variant with F or G needs GBCS 4.0 or later, and this ESME has ${shorten(gbcs.value.trim())}.`,
      fixes: () => [...(exists ? [changingValue(variant.element, plainer)] : []), changingValue(gbcs.element, '4.0')],
    });
  }
}
