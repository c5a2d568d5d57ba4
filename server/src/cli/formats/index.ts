import type { CheckResult } from './check-result';
import { toGithub } from './github';
import { toJson } from './json';
import { toJunit } from './junit';
import { toSarif } from './sarif';
import { toText } from './text';

/** The first is the default. */
export const FORMATS = {
  text: toText,
  json: toJson,
  sarif: toSarif,
  github: toGithub,
  junit: toJunit,
} satisfies Record<string, (result: CheckResult, inColour: boolean) => string>;
