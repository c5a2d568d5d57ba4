// An editor reads a whole file in one encoding. A part in another then has NULs between its letters, or looks Chinese.

type ByteOrder = 'little' | 'big';

/** The ASCII that a misread text was made from. */
interface Recovered {
  readonly text: string;
  /** For each of its characters, the offset in the misread text. */
  readonly offsets: Uint32Array;
}

export const TELLING_WORDS = ['dccinterface', 'ServiceUserGateway', 'ResponseAndAlert', 'schemaVersion'];

function packed(word: string, order: ByteOrder): string {
  const bytes = Buffer.from(word.slice(0, word.length & ~1), 'latin1');
  return (order === 'big' ? bytes.swap16() : bytes).toString('utf16le');
}

function misreadWords(order: ByteOrder): RegExp {
  const spellings = TELLING_WORDS.flatMap((word) => {
    const spaced = [...word].join('\0');
    const wide = order === 'little' ? [spaced, packed(`\0${spaced}`, order)] : [];
    return [packed(word, order), packed(word.slice(1), order), ...wide];
  });
  return new RegExp(spellings.join('|'));
}

const MISREAD_WORDS = { little: misreadWords('little'), big: misreadWords('big') };

export function isMisread(text: string): boolean {
  return MISREAD_WORDS.little.test(text) || MISREAD_WORDS.big.test(text);
}

export function recovered(text: string): Recovered {
  const shifts = MISREAD_WORDS.big.test(text) ? [8, 0] : [0, 8];
  const bytes = Buffer.alloc(2 * text.length);
  const offsets = new Uint32Array(bytes.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    for (const shift of shifts) {
      const byte = (text.charCodeAt(at) >> shift) & 0xff;
      if (byte === 0) continue;
      bytes[length] = byte;
      offsets[length++] = at;
    }
  }
  return { text: bytes.toString('latin1', 0, length), offsets };
}
