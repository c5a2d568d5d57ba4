import type { DeviceType } from '../parties/devices';
import type { Role } from '../parties/roles';

/** Each follows the role's name. */
export const ROLE_MEANINGS: Readonly<Record<Role, string>> = {
  IS: 'sells electricity to the premises',
  ES: 'buys the electricity that the premises export',
  GS: 'sells gas to the premises',
  ED: 'runs the local electricity network',
  GT: 'runs the gas network',
  RSA: 'looks after meters for a supplier',
  MDR: 'collects meter readings for settlement',
  OU: 'any other party, such as an energy advice service',
};

export const DEVICE_MEANINGS: Readonly<Record<DeviceType, string>> = {
  ESME: 'The electricity meter',
  GSME: 'The gas meter',
  GPF: "The gas proxy in the hub, which keeps a copy of the gas meter's data",
  CHF: 'The communications hub',
  HCALCS: 'A load switch that is connected by the home network',
  PPMID: 'A display with a keypad for prepayment',
  IHD: 'An in-home display',
  CAD: "A consumer's own device on the home network",
};
