import { conflicts } from './conflicts';
import { credentials } from './credentials';
import { envelope } from './envelope';
import { header } from './header';
import { inventory } from './inventory';
import { periods } from './periods';
import { role } from './role';
import type { CodeDescription, Rule } from './rule';
import { CHECKER_CODES } from './checker-codes';
import { scheduleCredential } from './schedule-credential';
import { scheduleDates } from './schedule-dates';
import { scheduleDevice } from './schedule-device';
import { scheduleRequest } from './schedule-request';
import { scheduleValues } from './schedule-values';
import { schemaValidity } from './schema';
import { sequence } from './sequence';
import { signature } from './signature';
import { smets1 } from './smets1';
import { wellFormed } from './well-formed';

/** In the manual's order. */
export const RULES: readonly Rule[] = [
  scheduleDates,
  scheduleRequest,
  scheduleCredential,
  scheduleDevice,
  scheduleValues,
  inventory,
  role,
  header,
  periods,
  credentials,
  smets1,
  sequence,
  signature,
  wellFormed,
  schemaValidity,
  envelope,
  conflicts,
];

export const CODES: ReadonlyMap<string, CodeDescription> = new Map(
  [...RULES.map(({ codes }) => codes), CHECKER_CODES].flatMap((codes) => Object.entries<CodeDescription>(codes)),
);

export const CODE_NAMES: readonly string[] = [...CODES.keys()];
