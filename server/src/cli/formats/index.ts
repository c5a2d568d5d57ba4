import type { LocatedReport } from '../../host/located';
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
} satisfies Record<string, (reports: readonly LocatedReport[], inColour: boolean) => string>;
