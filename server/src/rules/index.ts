import { conflicts } from './checker/conflicts';
import { credentials } from './general/credentials';
import { envelope } from './xml/envelope';
import { header } from './general/header';
import { inventory } from './responses/inventory';
import { periods } from './general/periods';
import { role } from './general/role';
import type { CodeDescription, Rule } from './machinery/rule';
import { CHECKER_CODES } from './checker/codes';
import { scheduleCredential } from './services/schedule/credential';
import { scheduleDates } from './services/schedule/dates';
import { scheduleDevice } from './services/schedule/device';
import { scheduleRequest } from './services/schedule/request';
import { scheduleValues } from './services/schedule/values';
import { schemaValidity } from './xml/schema';
import { sequence } from './general/sequence';
import { signature } from './xml/signature';
import { smets1 } from './general/smets1';
import { wellFormed } from './xml/well-formed';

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
