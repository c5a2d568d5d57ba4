import { rewrite, type Change } from './recipe';
import type { Definition } from './rule';

type Rewrite = readonly [from: string, to: string];

/** For a code that a slip in a valid example shows. The example itself is the twin. */
export function slipIn(from: string, ...slips: Rewrite[]): Pick<Definition, 'faulty' | 'valid'> {
  const changes = slips.map((slip): Change => rewrite(...slip));
  return { faulty: [{ from, changes }], valid: [{ from }] };
}

export function slip(...slips: Rewrite[]): Pick<Definition, 'faulty' | 'valid'> {
  return slipIn('create-schedule', ...slips);
}
