import { quote, shorten } from '../base/wording';
import { brokenNameAt, reportBrokenName } from './broken-names';
import { lookAlikeIn, skipWhitespace, skipWhitespaceBack, withPlainCharacters } from './characters';
import { nameOf, type Name } from './names';
import { resolveReferences } from './references';
import { whitespaceAsSpaces } from './rewrite';
import { safeFix, type Source } from './source';
import { insert, type Fix, type Span } from './text';
import { nameSpan, type XmlAttribute, type XmlElement } from './tree';

const GREATER_THAN = 0x3e;
const SLASH = 0x2f;
const SMART_QUOTES = '\u201C\u201D\u201E\u2018\u2019';

/** Reads from the end of the element's name to the end of its start tag. A broken tag gives one fault. */
export function readStartTag(source: Source, element: XmlElement, nameEnd: number): void {
  const { text } = source;
  let attributes: XmlAttribute[] | undefined;
  let position = nameEnd;
  for (;;) {
    const next = skipWhitespace(text, position);
    const code = text.charCodeAt(next);
    if (code === GREATER_THAN) return endTag(element, next + 1, 'unclosed');
    if (code === SLASH && text.charCodeAt(next + 1) === GREATER_THAN) return endTag(element, next + 2, 'empty');

    const plain = source.attributeNameAt(next);
    const plainEnd = next + (plain?.qname.length ?? 0);
    // An invisible character that stands in for the space before a name is not part of it.
    const mayBeBroken = text[plainEnd] !== '=' && (plain !== undefined || next > position);
    const broken = mayBeBroken ? brokenNameAt(text, next, 'attribute') : undefined;
    // The first of two lines could as well be an attribute that has no value yet.
    if (broken) reportBrokenName(source, [broken], !broken.isWrapped);
    const name = broken ? nameOf(broken.mended) : plain;
    if (!name) {
      position = skipPastedSpace(source, next);
      if (position > next) continue;
      return abandon(source, element, next, `${quote(text.charAt(next))} does not belong in this tag.`);
    }
    const attribute = readAttribute(source, element, name, { start: next, end: broken?.end ?? plainEnd });
    if (!attribute) return;
    if (next === position && /["']/.test(text.charAt(next - 1))) {
      const fix: Fix = { title: 'Insert a space', edits: [insert(next, ' ')], applicability: 'safe' };
      source.report('xml-syntax', `A space must come before ${shorten(attribute.qname)}.`, attribute, fix);
    }
    source.countNode(next);
    element.attributes = attributes ??= [];
    attributes.push(attribute);
    position = attribute.end;
  }
}

function endTag(element: XmlElement, end: number, form: XmlElement['form']): void {
  element.contentStart = element.contentEnd = element.end = end;
  element.form = form;
}

function skipPastedSpace(source: Source, start: number): number {
  const character = source.text.charAt(start);
  const name = lookAlikeIn(character);
  if (name === undefined || withPlainCharacters(character).trim() !== '') return start;
  const span = source.characterAt(start);
  const message = `This is ${name}, probably pasted from a document. A tag needs a plain space.`;
  source.report('xml-character', message, span, safeFix('Use a plain space', span, ' '));
  return start + 1;
}

function readAttribute(
  source: Source,
  element: XmlElement,
  { qname, local }: Name,
  name: Span,
): XmlAttribute | undefined {
  const { text } = source;
  const equals = skipWhitespace(text, name.end);
  if (text[equals] !== '=') {
    abandon(source, element, name.end, `The attribute ${shorten(qname)} needs a value: ${shorten(qname)}="…".`, name);
    return undefined;
  }
  const open = skipWhitespace(text, equals + 1);
  const valueSpan = readValue(source, open);
  if (!valueSpan) {
    const message = `The value of ${shorten(qname)} needs a quote at each end, and no "<" between them.`;
    abandon(source, element, open, message, name);
    return undefined;
  }
  const raw = text.slice(valueSpan.start, valueSpan.end);
  return {
    qname,
    local,
    namespace: '',
    value: /[&\t\n\r]/.test(raw) ? resolveReferences(source, raw, valueSpan.start, whitespaceAsSpaces) : raw,
    start: name.start,
    end: valueSpan.end + 1,
    valueSpan,
  };
}

function readValue(source: Source, open: number): Span | undefined {
  const { text } = source;
  const mark = text.charAt(open);
  const plain = mark === '"' || mark === "'";
  if (!plain && (mark === '' || !SMART_QUOTES.includes(mark))) return undefined;

  const end = plain ? text.indexOf(mark, open + 1) : -1;
  if (end >= 0 && !text.slice(open, end).includes('<')) return { start: open + 1, end: ownEnd(source, open, end) };

  let close = open + 1;
  while (close < text.length && !`"'<${SMART_QUOTES}`.includes(text[close]!)) close++;
  if (close === text.length || text[close] === '<' || (plain && !SMART_QUOTES.includes(text[close]!))) return undefined;

  const span = { start: open, end: close + 1 };
  const fix = safeFix('Use straight quotes', span, `"${text.slice(open + 1, close)}"`);
  const message = 'This value is in smart quotes, probably pasted from a document. XML needs straight quotes (").';
  source.report('xml-character', message, span, fix);
  return { start: open + 1, end: close };
}

/** The quote at `end` may be the one that opens the next attribute's value, when this one's own is missing. */
function ownEnd(source: Source, open: number, end: number): number {
  const { text } = source;
  if (text[end - 1] !== '=' || /[\s/>]/.test(text.charAt(end + 1))) return end;
  const nextName = /\s[\w:.-]+=$/.exec(text.slice(Math.max(open, end - 100), end))?.[0];
  if (nextName === undefined) return end;
  const own = end - nextName.length;
  const fix = { title: 'Add the closing quote', edits: [insert(own, text.charAt(open))] };
  source.report('xml-syntax', 'This value lacks its closing quote.', { start: open, end: own }, fix);
  return own;
}

/** Gives up on the rest of the tag: it ends at the next ">", or is unfinished if a "<" comes first. */
function abandon(source: Source, element: XmlElement, at: number, message: string, span?: Span): void {
  const { text } = source;
  element.damaged = true;
  const limit = source.nextMarkup(at);
  const close = text.slice(at, limit).indexOf('>');
  if (close >= 0) {
    source.report('xml-syntax', message, span ?? source.characterAt(at));
    return endTag(element, at + close + 1, text[at + close - 1] === '/' ? 'empty' : 'unclosed');
  }
  const end = skipWhitespaceBack(text, limit);
  const fix: Fix | undefined =
    at === limit && element.attributes.length > 0 ? { title: 'Add ">"', edits: [insert(end, '>')] } : undefined;
  source.report('xml-tag', `The tag <${shorten(element.qname)} is not finished: it needs ">".`, nameSpan(element), fix);
  endTag(element, end, 'unfinished');
}
