import { isoInstant, SECOND, startOfDay } from '../../base/time';
import { NEWEST_EDITION } from '../../schema/editions';
import type { DeviceType } from '../../spec/parties/devices';
import type { Situation } from '../../spec/parties/situation';
import { SAMPLE_DEVICE } from '../samples';
import type { Starter, Starters } from './starter';

const SECOND_DEVICE = '00-AA-10-20-30-40-50-61';
const SAMPLE_MPRN = '1200000002';
const PRODUCT = { DeviceManufacturer: '10AA', DeviceModel: '0001A0B0', FirmwareVersion: '00010203' };

const ITEMS_TO_NOTIFY: Readonly<Partial<Record<DeviceType, readonly string[]>>> = {
  ESME: ['SMETSCHTSVersion', 'FirmwareVersion', 'ESMEVariant'],
  CHF: ['SMETSCHTSVersion', 'FirmwareVersion', 'AssociatedGPFDeviceID'],
  IHD: ['SMETSCHTSVersion'],
  CAD: [],
};

function versionOf({ generation, deviceType }: Situation): string {
  if (generation === 'SMETS1') return 'SMETS V1.2';
  return deviceType === 'CHF' || deviceType === 'GPF' ? 'CHTS V1.3' : 'SMETS V4.2';
}

const otherDevice: Starter = () => ({ values: { OtherDeviceID: SECOND_DEVICE } });

const preNotification: Starter = (situation) => {
  const { deviceType, esmeVariant } = situation;
  // A GPF is notified as part of its hub.
  const isGpf = deviceType === 'GPF';
  const notified = isGpf ? 'CHF' : deviceType;
  return {
    wanted: ITEMS_TO_NOTIFY[notified] ?? ['SMETSCHTSVersion', 'FirmwareVersion'],
    values: {
      ...PRODUCT,
      DeviceID: isGpf ? SECOND_DEVICE : SAMPLE_DEVICE,
      DeviceType: notified,
      SMETSCHTSVersion: versionOf(situation),
      // The context takes combinations of letters that the schema does not list.
      ESMEVariant: NEWEST_EDITION.schema(true)
        .valuesOf('sr:ESMEVariant')
        .find((listed) => listed === esmeVariant),
      AssociatedGPFDeviceID: isGpf ? SAMPLE_DEVICE : SECOND_DEVICE,
    },
  };
};

const inventoryUpdate: Starter = (situation) => {
  const { role, deviceType } = situation;
  const values = {
    ...PRODUCT,
    SMETSCHTSVersion: versionOf(situation),
    UpdateDeviceStatusExceptCH: 'InstalledNotCommissioned',
  };
  const setsStatus = (role === 'IS' || role === 'GS') && !['GPF', 'IHD', 'CAD'].includes(deviceType);
  const status = deviceType === 'CHF' ? 'UpdateDeviceStatusCH' : 'UpdateDeviceStatusExceptCH';
  // DeviceModel keeps UpdateDeviceDetails from being empty, also when completion writes it.
  return { wanted: [setsStatus ? status : 'UpdateDeviceDetails', 'DeviceModel'], values };
};

const whitelisting: Starter = ({ role, otherDeviceType }) => {
  const added = otherDeviceType ?? (role === 'OU' ? 'CAD' : role === 'GS' ? 'GSME' : 'ESME');
  return {
    wanted: ['AddDeviceToCHFWhitelist', ...(['ESME', 'GSME', 'HCALCS'].includes(added) ? ['ImportMPxN'] : [])],
    values: {
      DeviceID: SECOND_DEVICE,
      JoinTimePeriod: '600',
      InstallCode: '0123456789ABCDEF0123456789ABCDEF',
      ImportMPxN: added === 'GSME' ? SAMPLE_MPRN : undefined,
    },
  };
};

/** The optional times of 8.14 record the past, so they start as today. */
function hubStatus(values?: Readonly<Record<string, string>>): Starter {
  return (_, now) => {
    const today = isoInstant(startOfDay(now));
    return { values: { InstallDateTime: today, UserRefDateTime: today, ...values } };
  };
}

export const INVENTORY_STARTERS: Starters = {
  '8.1.1': ({ deviceType }, now) => ({
    values: {
      CurrentDateTime: isoInstant(now - (now % SECOND)),
      TolerancePeriod: deviceType === 'GSME' ? '1800' : '60',
    },
  }),
  '8.2': () => ({ wanted: ['DeviceID'] }),
  '8.4': inventoryUpdate,
  '8.7.1': otherDevice,
  '8.7.2': otherDevice,
  '8.8.1': otherDevice,
  '8.8.2': otherDevice,
  '8.11': whitelisting,
  '8.12.1': () => ({ values: { OldCHFID: SECOND_DEVICE } }),
  '8.12.2': () => ({ values: { OldGPFID: SECOND_DEVICE } }),
  '8.14.1': hubStatus(),
  '8.14.2': hubStatus({ CHFInstallType: 'CHF Install - no SM WAN' }),
  '8.14.3': hubStatus({ OtherDeviceID: SECOND_DEVICE }),
  '8.14.4': hubStatus(),
  '12.2': preNotification,
};
