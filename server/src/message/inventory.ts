import { DEVICE_TYPES, generationOfVersion, type DeviceType, type Generation } from '../duis/devices';
import type { XmlElement } from '../xml/tree';
import type { Field, Message } from './message';

/** One device of a Read Inventory response. */
export interface DeviceView {
  readonly element: XmlElement;
  readonly id: Field | undefined;
  readonly deviceType: DeviceType | undefined;
  readonly region: Field | undefined;
  /** Under either spelling. */
  readonly provider: XmlElement | undefined;
  /** The generation that the entry itself suggests, and the item that suggests it. */
  readonly evidence: { readonly generation: Generation; readonly element: XmlElement } | undefined;
}

export function readDevices(message: Message): DeviceView[] {
  return message.children(message.payload('DSPInventory'), 'Device').map((element) => {
    const version = message.field(element, 'SMETSCHTSVersion');
    const region = message.field(element, 'CSPRegion');
    const provider = message.child(element, 'S1SP');
    const fromVersion = version && generationOfVersion(version.value);
    const smets1Item = region?.value === 'SMETS1' ? region.element : provider;
    const typeName = message.field(element, 'DeviceType')?.value;
    return {
      element,
      id: message.field(element, 'DeviceID'),
      deviceType: DEVICE_TYPES.find((type) => type === typeName),
      region,
      provider,
      evidence: fromVersion
        ? { generation: fromVersion, element: version.element }
        : smets1Item && { generation: 'SMETS1', element: smets1Item },
    };
  });
}
