import { isNameWithoutColon, skipWhitespace, skipWhitespaceBack } from '../xml/characters';
import { withoutWhitespace, withSingleSpaces } from '../xml/rewrite';
import type { Bound, SimpleType } from './simple-type';
import { parseDate, parseDateTime, parseTime } from './temporal';
import { isUri } from './uri';

type ValueProblem = 'format' | 'enumeration' | 'length' | 'range' | 'digits' | 'pattern';

const WHITESPACE = /[ \t\n\r]/;
const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/;
const BASE64_END = /^(?:[^=]{4}|[^=]{2}[AEIMQUYcgkosw048]=|[^=][AQgw]==)$/;

/** The value after XSD's whitespace handling. Base64 loses all its whitespace, as they carry nothing. */
export function normalise(type: SimpleType, text: string): string {
  if (!type.collapses || !WHITESPACE.test(text)) return text;
  if (type.primitive === 'base64Binary') return withoutWhitespace(text);
  const trimmed = text.slice(skipWhitespace(text, 0), skipWhitespaceBack(text, text.length));
  // Inside any other type, one blank is judged as several are.
  return type.primitive === 'string' ? withSingleSpaces(trimmed) : trimmed;
}

/** What is wrong with a normalised value, if anything. */
export function checkValue(type: SimpleType, value: string): ValueProblem | undefined {
  if (!hasFormat(type, value)) return 'format';
  if (type.enumeration && !isEnumerated(type, type.enumeration, value)) return 'enumeration';
  if (type.minLength > 0 || value.length > type.maxLength) {
    const length = lengthOf(type, value);
    if (length < type.minLength || length > type.maxLength) return 'length';
  }
  if (breaks(type.min, value, -1) || breaks(type.max, value, 1)) return 'range';
  if (value.length > Math.min(type.totalDigits, type.fractionDigits)) {
    const { whole, fraction } = digitsOf(value);
    if (whole.length + fraction.length > type.totalDigits || fraction.length > type.fractionDigits) return 'digits';
  }
  for (const { matcher } of type.patterns) if (!matcher.test(value)) return 'pattern';
  return undefined;
}

export function accepts(type: SimpleType, text: string): boolean {
  return checkValue(type, normalise(type, text)) === undefined;
}

function hasFormat({ primitive }: SimpleType, value: string): boolean {
  switch (primitive) {
    case 'string':
      return true;
    case 'integer':
      return INTEGER.test(value);
    case 'decimal':
      return DECIMAL.test(value);
    case 'boolean':
      return value === 'true' || value === 'false' || value === '1' || value === '0';
    case 'date':
      return parseDate(value) !== undefined;
    case 'time':
      return parseTime(value) !== undefined;
    case 'dateTime':
      return parseDateTime(value) !== undefined;
    case 'hexBinary':
      return value.length % 2 === 0 && !/[^\dA-Fa-f]/.test(value);
    case 'base64Binary':
      return isBase64(value);
    case 'anyURI':
      return isUri(value);
    case 'ID':
      return isNameWithoutColon(value);
  }
}

function isBase64(value: string): boolean {
  if (value === '') return true;
  const padding = value.indexOf('=');
  if (value.length % 4 !== 0 || (padding >= 0 && padding < value.length - 2)) return false;
  return !/[^A-Za-z\d+/=]/.test(value) && BASE64_END.test(value.slice(-4));
}

function isEnumerated({ primitive }: SimpleType, values: readonly string[], value: string): boolean {
  if (values.includes(value)) return true;
  if (primitive === 'hexBinary') return values.some((allowed) => allowed.toUpperCase() === value.toUpperCase());
  return (
    (primitive === 'integer' || primitive === 'decimal') &&
    values.some((allowed) => compareNumbers(allowed, value) === 0)
  );
}

/** In bytes for binary types, otherwise in UTF-16 code units: Xerces counts an emoji as two. */
export function lengthOf({ primitive }: SimpleType, value: string): number {
  if (primitive === 'hexBinary') return value.length / 2;
  if (primitive === 'base64Binary') return Buffer.byteLength(value, 'base64');
  return value.length;
}

function breaks(bound: Bound | undefined, value: string, side: 1 | -1): boolean {
  if (!bound) return false;
  const order = Math.sign(Number(value) - bound.number) || compareNumbers(value, bound.value);
  return order === side || (order === 0 && bound.exclusive);
}

function digitsOf(value: string): { whole: string; fraction: string } {
  const [whole = '', fraction = ''] = value.replace(/^[+-]?0*/, '').split('.', 2);
  let end = fraction.length;
  while (fraction[end - 1] === '0') end--;
  return { whole, fraction: fraction.slice(0, end) };
}

/** Exact for any number of digits: doubles decide unless they round to the same value. */
function compareNumbers(a: string, b: string): number {
  if (Number(a) !== Number(b)) return Number(a) < Number(b) ? -1 : 1;
  if (a.length < 16 && b.length < 16) return 0;
  const [x, y] = [digitsOf(a), digitsOf(b)];
  const textOrder = (p: string, q: string): number => Number(p > q) - Number(p < q);
  const size =
    Math.sign(x.whole.length - y.whole.length) || textOrder(x.whole, y.whole) || textOrder(x.fraction, y.fraction);
  return a.startsWith('-') ? 0 - size : size;
}
