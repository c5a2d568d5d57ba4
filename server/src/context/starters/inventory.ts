import type { Starters } from './starter';

export const INVENTORY_STARTERS: Starters = {};
