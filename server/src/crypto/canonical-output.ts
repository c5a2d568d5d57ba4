// The bytes of canonical XML. They leave in chunks, so memory does not grow with the document.

/** What stands in place of an ASCII character, by its code. */
type Escapes = readonly (string | undefined)[];

function escapes(table: Readonly<Record<string, string>>): Escapes {
  return Array.from({ length: 0x80 }, (_, code) => table[String.fromCharCode(code)]);
}

const VERBATIM = escapes({});
export const IN_TEXT = escapes({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#xD;' });
export const IN_ATTRIBUTE = escapes({
  '&': '&amp;',
  '<': '&lt;',
  '"': '&quot;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
});

/** The bytes are overwritten after the call, so copy what must be kept. */
export type Sink = (bytes: Uint8Array) => void;

const CHUNK = 16 * 1024;
const MAX_CHARACTER_LENGTH = '&quot;'.length;
const LINE_FEED = 0x0a;
const RETURN = 0x0d;

export class Output {
  private readonly bytes = new Uint8Array(CHUNK + MAX_CHARACTER_LENGTH);
  private length = 0;

  constructor(private readonly sink: Sink) {}

  write(text: string, escaped: Escapes = VERBATIM): void {
    for (let at = 0; at < text.length; at++) {
      const code = text.codePointAt(at)!;
      if (code > 0xffff) at++;
      this.character(code, escaped);
    }
  }

  /** Writes a stretch of a file, whose line ends are still as they were saved. */
  copy(text: string, start: number, end: number, escaped: Escapes = VERBATIM): void {
    for (let at = start; at < end; at++) {
      const code = text.codePointAt(at)!;
      if (code > 0xffff || (code === RETURN && text.charCodeAt(at + 1) === LINE_FEED)) at++;
      this.character(code === RETURN ? LINE_FEED : code, escaped);
    }
  }

  character(code: number, escaped: Escapes): void {
    const { bytes } = this;
    if (code < 0x80) {
      const escape = escaped[code];
      if (escape === undefined) bytes[this.length++] = code;
      else for (let at = 0; at < escape.length; at++) bytes[this.length++] = escape.charCodeAt(at);
    } else {
      // UTF-8: a lead byte that counts the bytes, then six bits in each of the rest.
      const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
      bytes[this.length++] = (0xff80 >> following) | (code >> (6 * following));
      for (let left = following - 1; left >= 0; left--) bytes[this.length++] = 0x80 | ((code >> (6 * left)) & 0x3f);
    }
    if (this.length >= CHUNK) this.flush();
  }

  flush(): void {
    this.sink(this.bytes.subarray(0, this.length));
    this.length = 0;
  }
}
