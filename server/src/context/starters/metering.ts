import type { Starters } from './starter';

export const METERING_STARTERS: Starters = {};
