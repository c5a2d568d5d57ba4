const NAME_START =
  ':A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const NAME = new RegExp(`[${NAME_START}][\\u0300-\\u036F${NAME_START}\\-.0-9\\u00B7\\u203F\\u2040]*`, 'uy');

/** Where the XML name that starts at `start` ends; `start` itself when there is none. */
export function endOfName(text: string, start: number): number {
  NAME.lastIndex = start;
  return NAME.test(text) ? NAME.lastIndex : start;
}

export function isNameWithoutColon(text: string): boolean {
  return text !== '' && endOfName(text, 0) === text.length && !text.includes(':');
}

export function isWhitespaceCode(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

export function skipWhitespace(text: string, start: number): number {
  let position = start;
  while (position < text.length && isWhitespaceCode(text.charCodeAt(position))) position++;
  return position;
}

export function skipWhitespaceBack(text: string, end: number): number {
  let position = end;
  while (position > 0 && isWhitespaceCode(text.charCodeAt(position - 1))) position--;
  return position;
}

export function isWhitespace(text: string): boolean {
  return skipWhitespace(text, 0) === text.length;
}

export function isLegalCodePoint(code: number): boolean {
  if (code < 0x20) return isWhitespaceCode(code);
  return code <= 0xd7ff || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** Long text is rewritten this much at a time, so that the heap it takes does not grow with the number of changes. */
export const PIECE_LENGTH = 4096;

/** A global replace, for a pattern with no groups that takes each character on its own merits. */
export function replaceCharacters(text: string, pattern: RegExp, replacement: string): string {
  if (text.search(pattern) < 0) return text;
  let result = '';
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    result += text
      .slice(start, start + PIECE_LENGTH)
      .split(pattern)
      .join(replacement);
  }
  return result;
}

interface LookAlike {
  readonly name: string;
  readonly pattern: RegExp;
  readonly plain: string;
}

/** What word processors, wikis and PDFs put in place of the plain character. */
const LOOK_ALIKES: readonly LookAlike[] = [
  { name: 'a non-breaking space', pattern: /[\u00A0\u2007\u202F]/g, plain: ' ' },
  { name: 'a typographic space', pattern: /[\u2002-\u2006\u2008-\u200A\u3000]/g, plain: ' ' },
  { name: 'an invisible character', pattern: /[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g, plain: '' },
  { name: 'a smart quote', pattern: /[\u201C-\u201E]/g, plain: '"' },
  { name: 'a smart quote', pattern: /[\u2018\u2019]/g, plain: "'" },
  { name: 'a typographic dash', pattern: /[\u2010-\u2015\u2212]/g, plain: '-' },
];

/** Names the first kind of look-alike character in the text. */
export function lookAlikeIn(text: string): string | undefined {
  return LOOK_ALIKES.find(({ pattern }) => text.search(pattern) >= 0)?.name;
}

export function withPlainCharacters(text: string): string {
  return LOOK_ALIKES.reduce((result, { pattern, plain }) => replaceCharacters(result, pattern, plain), text);
}

/** For a character class with the `u` flag: what Unicode draws as nothing, and the controls that are not whitespace. */
export const INVISIBLE = '\\p{Default_Ignorable_Code_Point}\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F\\x7F-\\x84\\x86-\\x9F';
const INVISIBLES = new RegExp(`[${INVISIBLE}]`, 'gu');

export function withoutInvisibles(text: string): string {
  return text.replace(INVISIBLES, '');
}

export function escapeXml(text: string): string {
  return text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/>/g, '&gt;').replace(/"/g, '&quot;');
}
