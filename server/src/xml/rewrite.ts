// A global replace keeps some 30 bytes for each match, which a long value of blanks turns into the whole heap.
import { isBlankCode, PIECE_LENGTH, replaceCharacters } from './characters';

const TAB = 0x09;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const DROP = -1;

/** Maps each UTF-16 code unit, given the one before it, to another or to DROP. */
function rewrite(text: string, map: (code: number, previous: number) => number): string {
  let result = '';
  let previous = DROP;
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const end = Math.min(start + PIECE_LENGTH, text.length);
    const codes: number[] = [];
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index);
      const mapped = map(code, previous);
      if (mapped !== DROP) codes.push(mapped);
      previous = code;
    }
    result += String.fromCharCode.apply(undefined, codes);
  }
  return result;
}

function asLineFeed(code: number, previous: number): number {
  if (code === RETURN) return LINE_FEED;
  return code === LINE_FEED && previous === RETURN ? DROP : code;
}

function asSpace(code: number, previous: number): number {
  const mapped = asLineFeed(code, previous);
  return mapped === LINE_FEED || mapped === TAB ? SPACE : mapped;
}

/** Line ends as XML reads them in text. */
export function withLineFeeds(text: string): string {
  return text.includes('\r') ? rewrite(text, asLineFeed) : text;
}

/** Blanks as XML reads them in an attribute. */
export function blanksAsSpaces(text: string): string {
  return /[\t\n\r]/.test(text) ? rewrite(text, asSpace) : text;
}

export function withSingleSpaces(text: string): string {
  return rewrite(text, (code, previous) => (!isBlankCode(code) ? code : isBlankCode(previous) ? DROP : SPACE));
}

export function withoutBlanks(text: string): string {
  return replaceCharacters(text, /[ \t\n\r]+/, '');
}
