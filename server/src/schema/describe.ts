// A type in plain words, for messages and hovers.
import { count, list, thousands } from '../base/wording';
import type { SimpleType } from './simple-type';

const EUI_EXAMPLE = '00-AA-10-20-30-40-50-60';
const MESSAGE_ID = 'two EUIs and a counter joined by colons (originator:target:counter)';
const EUI = `an EUI: eight pairs of hex digits joined by hyphens, such as ${EUI_EXAMPLE}`;
const NAMED: Readonly<Record<string, string>> = {
  'sr:EUI': EUI,
  'ra:EUI': EUI,
  'sr:RequestIDType': MESSAGE_ID,
  'sr:ResponseIDType': MESSAGE_ID,
  'sr:Certificate': 'a certificate in base64 DER, with no BEGIN and END lines',
};
const PATTERNS: Readonly<Record<string, string>> = {
  '[ -~]+': 'printable ASCII text',
  '[0-9 ]+': 'digits and spaces',
  '[0-9]{20}': 'digits',
  '[0-9]{4}': 'digits',
};

export function isEuiList(type: SimpleType): boolean {
  return type.patterns.some(({ matcher }) => matcher.test(`${EUI_EXAMPLE},${EUI_EXAMPLE}`) && !matcher.test('x'));
}

export function describeType(type: SimpleType): string {
  const named = type.names.map((name) => NAMED[name]).find((text) => text !== undefined);
  if (named) return named;
  if (type.enumeration) return `${type.enumeration.length > 2 ? 'one of ' : ''}${list(type.enumeration)}`;
  switch (type.primitive) {
    case 'boolean':
      return 'true or false';
    case 'date':
      return 'a date written YYYY-MM-DD';
    case 'time':
      return 'a time written hh:mm:ssZ';
    case 'dateTime':
      return 'a date and time written YYYY-MM-DDThh:mm:ssZ';
    case 'anyURI':
      return 'a URI';
    case 'ID':
      return 'an XML name';
    case 'integer':
    case 'decimal':
      return `${type.primitive === 'integer' ? 'a whole number' : 'a number'}${range(type)}${digits(type)}`;
    case 'hexBinary':
      return `pairs of hex digits${length(type, 'byte')}`;
    case 'base64Binary':
      return `base64${length(type, 'byte')}`;
    case 'string':
      return isEuiList(type) ? euiList(type) : `${text(type)}${length(type, 'character')}`;
  }
}

function euiList({ maxLength }: SimpleType): string {
  const maxEntries =
    maxLength === Infinity ? '' : `up to ${thousands(Math.floor((maxLength + 1) / (EUI_EXAMPLE.length + 1)))} `;
  return `${maxEntries}EUIs joined by commas, with no spaces`;
}

function text({ patterns }: SimpleType): string {
  const written = patterns.at(-1)?.written;
  return written === undefined ? 'text' : (PATTERNS[written] ?? `text that matches ${written}`);
}

function range({ min, max }: SimpleType): string {
  if (min && max && !min.exclusive && !max.exclusive) return ` from ${min.value} to ${max.value}`;
  const lower = min && (min.exclusive ? ` above ${min.value}` : ` of at least ${min.value}`);
  const upper = max && (max.exclusive ? ` below ${max.value}` : ` of at most ${max.value}`);
  return [lower, upper].filter(Boolean).join(' and');
}

function digits({ totalDigits, fractionDigits }: SimpleType): string {
  if (fractionDigits < Infinity) return `, with at most ${count(fractionDigits, 'decimal place')}`;
  return totalDigits < Infinity ? `, with at most ${count(totalDigits, 'digit')}` : '';
}

function length({ minLength, maxLength }: SimpleType, unit: string): string {
  if (minLength === maxLength) return `, exactly ${count(maxLength, unit)} long`;
  if (maxLength === Infinity) return minLength > 0 ? `, at least ${count(minLength, unit)} long` : '';
  return `, ${minLength > 0 ? `${minLength} to` : 'at most'} ${count(maxLength, unit)} long`;
}
