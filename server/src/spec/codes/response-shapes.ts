// Each kind of ResponseMessage (DUIS 3.5). The rules that check a response, and the code that writes one, both read this.
import type { ServiceRequest } from '../services/catalogue';

export interface ResponseShape {
  /** What follows the SRV in the body. */
  readonly payload: string;
  /** With its article, as in "a pre-command". */
  readonly noun: string;
  readonly suits: (service: ServiceRequest) => boolean;
  /** The first is the usual one. */
  readonly codes: readonly [string, ...string[]];
  /** It is the DCC's own answer to every such request that succeeds. */
  readonly isData?: boolean;
}

const only =
  (variant: string) =>
  (service: ServiceRequest): boolean =>
    service.variant === variant;

/** 8.5 names no device type, but sends a command. */
export function reachesDevice({ kind, variant }: ServiceRequest): boolean {
  return kind !== 'non-device' || variant === '8.5';
}

export const RESPONSE_SHAPES: readonly ResponseShape[] = [
  { payload: 'DSPScheduleID', noun: 'a schedule ID', suits: only('5.1'), codes: ['I0'], isData: true },
  { payload: 'DSPSchedulesRead', noun: 'a list of schedules', suits: only('5.2'), codes: ['I0'], isData: true },
  { payload: 'DSPInventory', noun: 'an inventory', suits: only('8.2'), codes: ['I0'], isData: true },
  { payload: 'DSPOptIn', noun: "the broker's credentials", suits: only('8.6'), codes: ['I0'], isData: true },
  // DUIS leaves open whether a region's code is repeated in the header.
  {
    payload: 'DSPWANMatrix',
    noun: 'a WAN matrix',
    suits: only('12.1'),
    codes: ['I0', 'E120101', 'E120102', 'E120103'],
    isData: true,
  },
  { payload: 'DSPUpdateFirmwareWarning', noun: 'a firmware warning', suits: only('11.1'), codes: ['W110101'] },
  {
    payload: 'DSPUpdatePPMIDFirmwareWarning',
    noun: 'a PPMID firmware warning',
    suits: only('11.4'),
    codes: ['W110401'],
  },
  { payload: 'GBCSPayload', noun: "a device's response", suits: reachesDevice, codes: ['I0'] },
  { payload: 'CINMessage', noun: 'a customer identification number', suits: only('9.1'), codes: ['I0'] },
  { payload: 'DSPScheduledMessage', noun: 'a scheduled response', suits: reachesDevice, codes: ['I0'] },
  {
    payload: 'FutureDatedDeviceAlertMessage',
    noun: "a device's report on a command that it held",
    suits: ({ futureDating }) => futureDating.includes('Device'),
    codes: ['I0'],
  },
  { payload: 'PreCommand', noun: 'a pre-command', suits: ({ kind }) => kind === 'critical', codes: ['I0'] },
  {
    payload: 'LocalCommand',
    noun: 'a command for local delivery',
    suits: (service) => reachesDevice(service) || service.variant === '8.13',
    codes: ['I0'],
  },
];

export function shapeWithPayload(name: string | undefined): ResponseShape | undefined {
  return RESPONSE_SHAPES.find(({ payload }) => payload === name);
}

export function dataShapeOf(service: ServiceRequest): ResponseShape | undefined {
  return RESPONSE_SHAPES.find(({ isData, suits }) => isData && suits(service));
}

/** Those that a response to this SRV may have with this code. */
export function shapesFor(service: ServiceRequest, code: string | undefined): ResponseShape[] {
  return RESPONSE_SHAPES.filter(({ suits, codes }) => suits(service) && (code === undefined || codes.includes(code)));
}

/** Whether a response with this code must have a payload. */
export function needsPayload(service: ServiceRequest, code: string): boolean {
  return shapesFor(service, code).some(({ codes }) => codes[0] === code);
}
