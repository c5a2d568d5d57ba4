import type { Situation } from '../../spec/parties/situation';
import type { DraftOptions } from '../draft';

/** What a new body needs, beyond the schema's minimum, to pass its SRV's rules in this situation. */
export type Starter = (situation: Situation, now: number) => Pick<DraftOptions, 'wanted' | 'values' | 'times'>;

/** By SRV. */
export type Starters = Readonly<Record<string, Starter>>;
