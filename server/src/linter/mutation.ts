import { rewrite, type Change } from './example';
import type { Definition } from './rule';

type Rewrite = readonly [from: string, to: string];

/** For a code that a small mutation of a valid example shows. The example itself is the twin. */
export function mutationOf(from: string, ...rewrites: Rewrite[]): Pick<Definition, 'faulty' | 'valid'> {
  const changes = rewrites.map((mutation): Change => rewrite(...mutation));
  return { faulty: [{ from, changes }], valid: [{ from }] };
}

export function mutation(...rewrites: Rewrite[]): Pick<Definition, 'faulty' | 'valid'> {
  return mutationOf('create-schedule', ...rewrites);
}
