import type { Signers } from '../crypto/signer';
import type { SchemaEdition } from '../schema/editions';
import type { Config } from './config';
import type { Knowledge } from './knowledge';

/** A duis.config.json, with all that it points at. */
export interface Project {
  readonly path: string;
  readonly config: Config;
  readonly knowledge: Knowledge;
  /** Undefined unless the config has `certificates`. */
  readonly signers: Signers | undefined;
  readonly ownEdition: SchemaEdition | undefined;
}
