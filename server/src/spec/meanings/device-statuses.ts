import type { DeviceStatus } from '../parties/devices';

/** By what brings a device to each status. */
export const STATUS_MEANINGS: Readonly<Record<DeviceStatus, string>> = {
  Pending: 'It has been pre-notified (12.2), and is not yet installed',
  Whitelisted: "It has been added to a hub's whitelist (8.11), and has not yet joined the home network",
  InstalledNotCommissioned: 'It is installed, and has not yet been commissioned',
  Commissioned: 'It is in service',
  Decommissioned: 'It has been taken out of service (8.3)',
  Withdrawn: "It has been withdrawn from the DCC's service (8.4 or 8.5)",
  Suspended: 'Its firmware is no longer valid on the Central Products List',
  Recovery: 'Its security credentials are being recovered after a key was compromised',
  Recovered: "Recovery has put the DCC's credentials on it, and the supplier has yet to replace them",
};
