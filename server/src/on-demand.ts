// Code that most checks never need. It is in the bundle, but runs only when first asked for.
import type * as Jsonc from 'jsonc-parser';
import type Picomatch from 'picomatch';

export const loadJsonc = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;
export const loadPicomatch = (): typeof Picomatch => require('picomatch') as typeof Picomatch;
