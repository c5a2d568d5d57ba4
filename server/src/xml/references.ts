import { shorten } from '../base/wording';
import { isLegalCodePoint, PIECE_LENGTH } from './characters';
import { safeFix, type Source } from './source';
import { safeIf } from './text';

const PREDEFINED = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

const REFERENCE = /&(?:#(\d+)|#x([\dA-Fa-f]+)|([A-Za-z][\w.-]*));/y;

/** Resolves the references in `raw`, which stands at `offset`. `plain` normalises the text between them. */
export function resolveReferences(
  source: Source,
  raw: string,
  offset: number,
  plain: (text: string) => string,
): string {
  let resolved = '';
  let parts: string[] = [];
  let copied = 0;
  for (let at = raw.indexOf('&'); at >= 0; at = raw.indexOf('&', copied)) {
    REFERENCE.lastIndex = at;
    const match = REFERENCE.exec(raw);
    parts.push(plain(raw.slice(copied, at)), resolve(source, match, offset + at));
    copied = at + (match?.[0].length ?? 1);
    if (parts.length >= PIECE_LENGTH) [resolved, parts] = [resolved + parts.join(''), []];
  }
  return resolved + parts.join('') + plain(raw.slice(copied));
}

function resolve(source: Source, match: RegExpExecArray | null, start: number): string {
  if (!match) {
    const span = source.characterAt(start);
    // It may be a reference that lacks its ";".
    const isSafe = !/^&(?:#|(?:lt|gt|amp|quot|apos|nbsp)\b)/.test(source.text.slice(start, start + 6));
    const fix = { ...safeFix('Write &amp;', span, '&amp;'), applicability: safeIf(isSafe) };
    source.report('xml-character', 'A bare "&" must be written &amp;.', span, fix);
    return '&';
  }
  const [written, decimal, hex, name] = match;
  const span = { start, end: start + written.length };
  if (name !== undefined) {
    const character = PREDEFINED.get(name);
    if (character !== undefined) return character;
    const message = `XML has no entity ${shorten(written)} It has only &amp; &lt; &gt; &quot; &apos; and numbers such as &#163;.`;
    source.report(
      'xml-character',
      message,
      span,
      name === 'nbsp' ? safeFix('Use a plain space', span, ' ') : undefined,
    );
    return '';
  }
  const code = decimal === undefined ? parseInt(hex!, 16) : Number(decimal);
  if (isLegalCodePoint(code) || (source.isXml11 && code > 0 && code < 0x20)) return String.fromCodePoint(code);
  source.report('xml-character', `${shorten(written)} names a character that XML does not allow.`, span);
  return '';
}
