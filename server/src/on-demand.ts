// Code that most checks never need. It is in the bundle, but runs only when first asked for.
import * as crypto from 'node:crypto';
import type * as Xmldom from '@xmldom/xmldom';
import type * as Diff from 'diff';
import type * as Jsonc from 'jsonc-parser';
import type * as Luxon from 'luxon';
import type Picomatch from 'picomatch';
import type * as Meanings from './duis/meanings/index';
import type * as Canonical from './xml/canonical';

export const loadCanonicaliser = (): typeof Canonical => require('./xml/canonical') as typeof Canonical;
// The library's ES module has no `require` with which to load one of Node's own modules.
export const loadCrypto = (): typeof crypto => crypto;
export const loadDiff = (): typeof Diff => require('diff') as typeof Diff;
export const loadJsonc = (): typeof Jsonc => require('jsonc-parser') as typeof Jsonc;
export const loadLuxon = (): typeof Luxon => require('luxon') as typeof Luxon;
export const loadMeanings = (): typeof Meanings => require('./duis/meanings/index') as typeof Meanings;
export const loadPicomatch = (): typeof Picomatch => require('picomatch') as typeof Picomatch;
export const loadXmldom = (): typeof Xmldom => require('@xmldom/xmldom') as typeof Xmldom;
