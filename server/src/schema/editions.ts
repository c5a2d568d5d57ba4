import baseModel from '#base-schema';
import { amend } from './amend';
import { EDITIONS, MP192, SISP_SPELLING } from './amendments';
import type { SchemaModel } from './model';
import { Schema } from './schema';

/** One edition of the schema, or a user's own, ready to validate with or without MP192. */
export class SchemaEdition {
  private published: Schema | undefined;
  private drafted: Schema | undefined;

  constructor(
    readonly name: string,
    readonly model: () => SchemaModel,
  ) {}

  schema(mp192: boolean): Schema {
    if (mp192) return (this.drafted ??= new Schema(amend(this.model(), [SISP_SPELLING, ...MP192])));
    return (this.published ??= new Schema(amend(this.model(), [SISP_SPELLING])));
  }
}

export const BUILT_IN_EDITIONS: readonly SchemaEdition[] = EDITIONS.map(
  ({ name, amendments }) => new SchemaEdition(name, () => amend(baseModel, amendments)),
);

export const NEWEST_EDITION = BUILT_IN_EDITIONS.at(-1)!;

export interface EditionChoice {
  readonly edition: SchemaEdition;
  /** False when the message declares a version that is checked as its nearest neighbour. */
  readonly exact: boolean;
}

/** A user's own schema takes over from the newest built-in edition onwards. */
export function chooseEdition(schemaVersion: string | undefined, own?: SchemaEdition): EditionChoice {
  const version = /^\s*\+?\d{1,9}(\.\d*)?\s*$/.test(schemaVersion ?? '') ? Number(schemaVersion) : undefined;
  if (version === undefined) return { edition: own ?? NEWEST_EDITION, exact: true };
  if (own && version >= Number(NEWEST_EDITION.name)) return { edition: own, exact: true };
  const named = EDITIONS.findIndex(({ name, standsFor }) => name === schemaVersion || standsFor?.includes(version));
  if (named >= 0) return { edition: BUILT_IN_EDITIONS[named]!, exact: true };
  const distances = EDITIONS.map(({ name }) => Math.abs(Number(name) - version));
  const least = Math.min(...distances);
  return { edition: BUILT_IN_EDITIONS[distances.indexOf(least)]!, exact: least === 0 };
}
