// The types of the package's library. The build ships this file as it is, so it imports nothing.

/** As the flags of `duis check`. A message's own `duis` comment wins over it. */
export interface Context {
  role?: 'IS' | 'ES' | 'GS' | 'ED' | 'GT' | 'RSA' | 'MDR' | 'OU';
  generation?: 'SMETS1' | 'SMETS2';
  /** Such as `ESME`, `GSME` or `CHF`. */
  deviceType?: string;
  /** Such as `4.1`. */
  gbcs?: string;
  esmeVariant?: string;
  hanVariant?: 'single' | 'dual';
  deviceStatus?: string;
  otherDeviceType?: string;
  /** The EUI of the DCC's Access Control Broker. */
  broker?: string;
  /** As YYYY-MM-DD. Without it, dates are checked against the clock. */
  today?: string;
  activeSchedules?: number;
  mp192?: 'on' | 'off';
  /** The file that the text stands for. Only with this is a `duis.config.json` read. */
  path?: string;
}

/** Counted from 1, in UTF-16 code units. The end is exclusive. */
export interface Region {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Finding extends Region {
  /** The DCC's response code where there is one, such as `E050107`. */
  code: string;
  severity: 'error' | 'warning' | 'information' | 'hint';
  message: string;
  /** The `duis` comment expects it. */
  expected?: true;
  related?: (Region & { path: string; message: string })[];
}

/**
 * The findings of a message, or of all the messages in a text, as `duis check --format json` gives them.
 * @throws {TypeError} if the context has an unknown key or value.
 */
export declare function check(text: string | Uint8Array, context?: Context): Finding[];

export interface ResponseContext extends Context {
  /** Another response code, or a DCC alert, that the request could get. */
  code?: string;
  /** What follows the acknowledgement: a SMETS1 device's response, or that of a schedule's first run. */
  later?: boolean;
}

/**
 * The response that the DCC would send to a request, as `duis respond` prints it.
 * @throws {Error} that says why, if the request is invalid, could not get `code`, or is answered with a GBCS payload.
 */
export declare function respond(text: string | Uint8Array, context?: ResponseContext): string;
