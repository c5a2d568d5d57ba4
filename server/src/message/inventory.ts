import {
  DEVICE_STATUSES,
  DEVICE_TYPES,
  generationOfVersion,
  type DeviceStatus,
  type DeviceType,
  type Generation,
} from '../spec/parties/devices';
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
  /** Its GBCS version, when that is a number. */
  readonly gbcs: Field | undefined;
  /** The generation that the entry itself suggests, and the item that suggests it. */
  readonly evidence: { readonly generation: Generation; readonly element: XmlElement } | undefined;
  /** Its version says SMETS2+, and its region or provider says SMETS1. */
  readonly isContradictory: boolean;
  readonly status: DeviceStatus | undefined;
}

export function readDevices(message: Message): DeviceView[] {
  return message.children(message.payload('DSPInventory'), 'Device').map((element) => {
    const typeName = message.field(element, 'DeviceType')?.value;
    const gbcs = message.field(element, 'DeviceGBCSVersion');
    const items = {
      element,
      id: message.field(element, 'DeviceID'),
      deviceType: DEVICE_TYPES.find((type) => type === typeName),
      region: message.field(element, 'CSPRegion'),
      provider: message.child(element, 'S1SP'),
      gbcs: gbcs && /^\s*\d+(?:\.\d+)?\s*$/.test(gbcs.value) ? gbcs : undefined,
    };
    const evidence = evidenceIn(message, items);
    const hasSmets1Item = items.region?.value === 'SMETS1' || items.provider !== undefined;
    const statusName = message.field(element, 'DeviceStatus')?.value;
    const status = DEVICE_STATUSES.find((one) => one === statusName);
    return { ...items, evidence, status, isContradictory: evidence?.generation === 'SMETS2' && hasSmets1Item };
  });
}

/** Tries the strongest sign first. */
function evidenceIn(
  message: Message,
  device: Pick<DeviceView, 'element' | 'region' | 'provider' | 'gbcs'>,
): DeviceView['evidence'] {
  const { region, provider, gbcs } = device;
  const version = message.field(device.element, 'SMETSCHTSVersion');
  const generation = version && generationOfVersion(version.value);
  if (generation) return { generation, element: version.element };

  const smets1Item = region?.value === 'SMETS1' ? region.element : provider;
  if (smets1Item) return { generation: 'SMETS1', element: smets1Item };

  const speaksGbcs = gbcs && Number(gbcs.value) >= 1;
  return speaksGbcs && region && isGeographic(region) ? { generation: 'SMETS2', element: gbcs.element } : undefined;
}

export function isGeographic({ value }: Field): boolean {
  return value !== 'SMETS1' && value !== 'Unknown';
}
