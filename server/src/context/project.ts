import type { Signer } from '../duis/signer';
import type { SchemaEdition } from '../schema/editions';
import type { Lines, Position, Span } from '../xml/text';
import type { Config } from './config';
import type { Knowledge } from './knowledge';

/** A place in a file other than the one being checked. */
export interface Place {
  readonly path: string;
  readonly start: Position;
  readonly end: Position;
}

export function placeOf(path: string, lines: Lines, span: Span): Place {
  return { path, start: lines.positionAt(span.start), end: lines.positionAt(span.end) };
}

export function fileNameOf({ path }: Pick<Place, 'path'>): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** A duis.config.json, with all that it points at. */
export interface Project {
  readonly path: string;
  readonly config: Config;
  readonly knowledge: Knowledge;
  /** By serial number. Undefined unless the config has `certificates`. */
  readonly signers: ReadonlyMap<bigint, readonly Signer[]> | undefined;
  readonly ownEdition: SchemaEdition | undefined;
}
