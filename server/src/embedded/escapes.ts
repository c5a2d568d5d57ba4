// The ways in which a host file escapes a message, and how to undo and redo each.
import { editsFor, Rewritten } from './rewritten';

interface Escaping {
  readonly pattern: RegExp;
  readonly meaning: (escape: string) => string | undefined;
  /** How a character is written when the message shows neither it nor its escape. */
  readonly usual: Readonly<Record<string, string>>;
  /** The character that starts an escape, and so is never written bare. */
  readonly lead: string;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&lt;': '<',
  '&gt;': '>',
  '&amp;': '&',
  '&quot;': '"',
  '&apos;': "'",
};
const LETTERS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', s: ' ', '\n': '', '\r': '' };
const LAST_CODE_POINT = 0x10ffff;

const XML: Escaping = {
  pattern: /&(?:[a-z]{2,4}|#\d{1,7}|#x[\da-fA-F]{1,6});/g,
  meaning(escape) {
    if (escape[1] !== '#') return ENTITIES[escape];
    const code = escape[2] === 'x' ? parseInt(escape.slice(3), 16) : parseInt(escape.slice(2), 10);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : undefined;
  },
  usual: { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;', '\n': '&#10;', '\r': '&#13;' },
  lead: '&',
};

const BACKSLASH: Escaping = {
  // A line that is continued loses its indentation, unless that is all that parts two attributes.
  pattern: /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|\r?\n(?![ \t]*[\w:.-]+\s*=)[ \t]*|\r\n|0?4[27]|[nrts \n\r"'`$/\\:=!#])/g,
  meaning(escape) {
    if (/^.[ux]/.test(escape)) return String.fromCharCode(parseInt(escape.slice(2), 16));
    return /^.\d/.test(escape) ? String.fromCharCode(parseInt(escape.slice(1), 8)) : (LETTERS[escape[1]!] ?? escape[1]);
  },
  usual: { '\\': '\\\\', '"': '\\"', '\n': '\\n', '\r': '\\r', '\t': '\\t' },
  lead: '\\',
};

function doubled(quote: string): Escaping {
  return {
    pattern: new RegExp(quote + quote, 'g'),
    meaning: () => quote,
    usual: { [quote]: quote + quote },
    lead: quote,
  };
}

const DOUBLED: Readonly<Record<string, Escaping>> = { '""': doubled('"'), "''": doubled("'") };
const FIRST_ATTRIBUTE = /<[\w.:-]+(?:\s|\\+[nrts\s]){1,200}[\w.:-]+\s*=\s*(\\*)(""(?![\s/>])|''(?![\s/>])|&|["'])/y;
const BACKSLASH_BETWEEN_TAGS = /\\[nrts]\s{0,200}<|<\\+\/|\\s?\r?\n|["']\\[nrts]/;

/** The outermost escaping of the message whose root starts at `root`. */
function escapingOf(text: string, root: number): Escaping | undefined {
  if (text[root] !== '<') return text[root] === '&' ? XML : BACKSLASH;
  // As Java writes a properties file, or a quote in octal.
  if (/^<[^<>]{0,200}?(?:\\[:=]|=\\0?4[27])/.test(text.slice(root, root + 220))) return BACKSLASH;
  FIRST_ATTRIBUTE.lastIndex = root;
  const [, backslashes, opening = ''] = FIRST_ATTRIBUTE.exec(text) ?? [];
  if (opening.length > 1) return DOUBLED[opening];
  if (opening === '&') return XML;
  return backslashes || (text.includes('\\', root) && BACKSLASH_BETWEEN_TAGS.test(text.slice(root)))
    ? BACKSLASH
    : undefined;
}

/** Takes off one layer of escapes, if there is one. New text is escaped in the manner of the message's own. */
export function unescaped(source: string, root: number): Rewritten | undefined {
  const escaping = escapingOf(source, root);
  if (!escaping) return undefined;
  const { pattern, meaning, usual, lead } = escaping;
  const edits = editsFor(source, pattern, ([escape]) => meaning(escape));
  const spelling = (character: string): string => {
    const seen = edits.find(({ start, text }) => start >= root && text === character);
    if (seen) return source.slice(seen.start, seen.end);
    return character !== lead && source.includes(character, root) ? character : (usual[character] ?? character);
  };
  return new Rewritten(source, edits, (text) => text.replace(/[&<>"'`$/\\\n\r\t]/g, spelling));
}
