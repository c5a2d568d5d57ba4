import type { Starters } from './starter';

export const CONFIGURATION_STARTERS: Starters = {};
