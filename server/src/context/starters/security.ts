import type { Starters } from './starter';

export const SECURITY_STARTERS: Starters = {};
