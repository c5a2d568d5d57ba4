import { printable, quote, shorten } from '../base/wording';
import { brokenNameAt, mendedName, reportBrokenTags, type BrokenName } from './broken-names';
import {
  endOfName,
  isWhitespace,
  isWhitespaceCode,
  lookAlikeIn,
  skipWhitespace,
  skipWhitespaceBack,
  withPlainCharacters,
} from './characters';
import { LIMITS, TOO_LARGE } from './limits';
import { isDeclarationAt, readComment, readDeclaration, readInstruction } from './markup';
import { nameOf } from './names';
import { bindNamespaces, OUTERMOST_SCOPE } from './namespaces';
import { quotingFault } from './quoted';
import { closesDespiteName, closeUnclosed, type MayContain } from './recovery';
import { resolveReferences } from './references';
import { withLineFeeds } from './rewrite';
import { Refusal, safeFix, Source } from './source';
import { readStartTag } from './start-tag';
import { replace, safeIf, type Span } from './text';
import { nameSpan, XmlElement, type XmlDocument, type XmlFault } from './tree';

const NAME_LOOKAHEAD = 64 * 1024;
const MAX_NAME_LOOKAHEADS = 500;
const LESS_THAN = 0x3c;
const GREATER_THAN = 0x3e;
const SLASH = 0x2f;
const BANG = 0x21;
const QUESTION_MARK = 0x3f;
/** Much quicker to rule out than the exact set below. */
const MAYBE_ILLEGAL = /[\0-\x08\x0B\x0C\x0E-\x1F\uD800-\uFFFF]/;
const NEEDS_DECODING = /[&\]\r]/;
const ILLEGAL_CHARACTERS = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]{1,1000}/gu;

/** Reads any text into a tree and a list of faults. It never throws, and never expands or fetches an entity. */
export function parseXml(text: string, mayContain: MayContain = () => false): XmlDocument {
  if (text.length > LIMITS.bytes)
    return refused(text, { code: 'xml-limit', message: TOO_LARGE, span: { start: 0, end: 0 } });
  try {
    return new Parser(new Source(text), mayContain).parse();
  } catch (error) {
    if (error instanceof Refusal) return refused(text, error.fault);
    throw error;
  }
}

function refused(text: string, fault: XmlFault): XmlDocument {
  return { text, root: undefined, elements: [], comments: [], declaration: undefined, faults: [fault] };
}

class Parser {
  private readonly text: string;
  private readonly origin: number;
  private readonly elements: XmlElement[] = [];
  private readonly comments: Span[] = [];
  private readonly withBrokenNames = new Set<XmlElement>();
  private topLevel: XmlElement[] = [];
  private declaration: Span | undefined;
  private open: XmlElement | undefined;
  private depth = 0;

  constructor(
    private readonly source: Source,
    private readonly mayContain: MayContain,
  ) {
    this.text = source.text;
    this.origin = this.text.startsWith('\uFEFF') ? 1 : 0;
  }

  parse(): XmlDocument {
    const { text, source } = this;
    let position = this.origin;
    while (position < text.length) {
      const next = skipWhitespace(text, position);
      if (next === text.length) break;
      if (text.charCodeAt(next) !== LESS_THAN) {
        position = this.readText(position, next);
        continue;
      }
      const kind = text.charCodeAt(next + 1);
      const isSpecial = kind === SLASH || kind === BANG || kind === QUESTION_MARK;
      if (isSpecial && next > position && this.open?.children.length === 0) {
        this.open.text += withLineFeeds(text.slice(position, next));
      }
      if (!isSpecial) position = this.readElement(next);
      else if (kind === SLASH) position = this.readEndTag(next);
      else position = this.readOtherMarkup(next);
    }
    if (this.open) this.topLevel = this.topLevel.concat(closeUnclosed(source, this.open, undefined, this.mayContain));
    const quoting = source.faults.length > 0 ? quotingFault(text, this.origin) : undefined;
    if (quoting) return refused(text, quoting);
    for (const element of this.withBrokenNames) reportBrokenTags(source, element);
    const root = this.chooseRoot();
    this.checkCharacters();
    const { elements, comments, declaration } = this;
    return { text, root, elements, comments, declaration, faults: source.faults };
  }

  private readElement(start: number): number {
    const { source, open } = this;
    const plain = source.elementNameAt(start + 1);
    const plainEnd = start + 1 + (plain?.qname.length ?? 0);
    const broken = this.text.charCodeAt(plainEnd) === GREATER_THAN ? undefined : this.brokenStartName(start, plainEnd);
    const name = broken ? nameOf(broken.mended) : plain;
    if (!name) {
      const message = 'This "<" starts no tag. Follow it with a name, or write &lt; for the character itself.';
      source.report('xml-tag', message, source.characterAt(start));
      if (open) open.damaged = true;
      return open ? start + 1 : source.nextMarkup(start + 1);
    }
    source.countNode(start);
    const { prefix, local } = name;
    const qname = broken?.written ?? name.qname;
    const scope = open?.scope ?? OUTERMOST_SCOPE;
    const element = new XmlElement(this.elements.length, start, qname, prefix, local, open, scope);
    if (broken) this.withBrokenNames.add(element);
    readStartTag(source, element, start + 1 + qname.length);
    bindNamespaces(source, element, name.isWellFormed);
    this.elements.push(element);
    (open?.children ?? this.topLevel).push(element);
    if (element.form !== 'empty') {
      this.open = element;
      if (++this.depth > LIMITS.depth) {
        const message = `Elements are nested more than ${LIMITS.depth} deep here, the most that is checked.`;
        throw new Refusal({ code: 'xml-limit', message, span: nameSpan(element) });
      }
    }
    return element.contentStart;
  }

  private brokenStartName(start: number, plainEnd: number): BrokenName | undefined {
    const { text, source, open } = this;
    if (text[plainEnd] === '/' || (text[plainEnd] === ' ' && !isWhitespaceCode(text.charCodeAt(plainEnd + 1))))
      return undefined;
    const name = brokenNameAt(text, start + 1, 'element');
    // XML allows a few of the invisible characters in a name.
    if (!name || name.end === plainEnd) return undefined;
    if (!name.isWrapped || (open && this.mayContain(open.local, nameOf(name.mended).local))) return name;
    // The second line could as well be an attribute that has no value yet.
    if (source.faults.length + this.withBrokenNames.size > MAX_NAME_LOOKAHEADS) return undefined;
    return text.slice(name.end, name.end + NAME_LOOKAHEAD).includes(`</${name.mended}`) ? name : undefined;
  }

  private readEndTag(start: number): number {
    const { text, open } = this;
    const nameEnd = start + 2 + (open?.qname.length ?? 0);
    if (open && text.charCodeAt(nameEnd) === GREATER_THAN && text.slice(start + 2, nameEnd) === open.qname) {
      return this.close(open, start, nameEnd + 1);
    }
    return this.readUnusualEndTag(start);
  }

  private readUnusualEndTag(start: number): number {
    const { text, source, open } = this;
    const broken = brokenNameAt(text, start + 2, 'element');
    const name = { start: start + 2, end: broken?.end ?? endOfName(text, start + 2) };
    const qname = text.slice(name.start, name.end);
    const close = text.slice(name.end, source.nextMarkup(name.end)).indexOf('>');
    const tag = { start, end: close < 0 ? name.end : name.end + close + 1 };

    let element = open;
    const mended = mendedName(qname);
    while (element && element.qname !== qname && mendedName(element.qname) !== mended) element = element.parent;
    if (!open || !element)
      return closesDespiteName(source, open, tag, name) ? this.close(open!, start, tag.end) : tag.end;

    if (element.qname !== qname) {
      this.withBrokenNames.add(element);
      element.damaged ||= element.local !== mendedName(element.local);
    }
    if (element !== open) {
      for (let inner = open; inner !== element; inner = inner.parent!) this.depth--;
      closeUnclosed(source, open, element, this.mayContain);
    }
    if (text[skipWhitespace(text, name.end)] !== '>') {
      // Whatever stands between the name and a later ">" is lost.
      const isSafe = isWhitespace(withPlainCharacters(text.slice(name.end, tag.end - 1)));
      const fix = { title: 'Finish the end tag', edits: [replace(tag, `</${qname}>`)], applicability: safeIf(isSafe) };
      source.report('xml-tag', `The end tag </${shorten(qname)} must be followed by ">".`, name, fix);
    }
    return this.close(element, start, tag.end);
  }

  private close(element: XmlElement, endTagStart: number, end: number): number {
    element.contentEnd = endTagStart;
    element.end = end;
    element.form = 'paired';
    this.open = element.parent;
    this.depth--;
    return end;
  }

  private readText(start: number, firstVisible: number): number {
    const { text, source, open } = this;
    const end = source.nextMarkup(firstVisible);
    const visible = { start: firstVisible, end: skipWhitespaceBack(text, end) };
    if (!open) {
      this.reportTextOutsideRoot(visible);
      return end;
    }
    const raw = text.slice(start, end);
    if (!NEEDS_DECODING.test(raw)) {
      addText(open, raw, visible);
      return end;
    }
    const faultsBefore = source.faults.length;
    const cdataEnd = raw.indexOf(']]>');
    if (cdataEnd >= 0) {
      const span = { start: start + cdataEnd, end: start + cdataEnd + 3 };
      source.report(
        'xml-character',
        '"]]>" must be written ]]&gt; in text.',
        span,
        safeFix('Write ]]&gt;', span, ']]&gt;'),
      );
    }
    addText(open, resolveReferences(source, raw, start, withLineFeeds), visible);
    if (source.faults.length > faultsBefore) open.damaged = true;
    return end;
  }

  private reportTextOutsideRoot(span: Span): void {
    const written = this.text.slice(span.start, span.end);
    const pasted = isWhitespace(withPlainCharacters(written)) ? lookAlikeIn(written) : undefined;
    const what = pasted === undefined ? `The text ${quote(written)} is` : `There is ${pasted}`;
    const fix = { title: 'Remove it', edits: [replace(span, '')], applicability: safeIf(pasted !== undefined) };
    this.source.report('xml-syntax', `${what} outside the root element, where only comments may be.`, span, fix);
  }

  private readOtherMarkup(start: number): number {
    const { text, source } = this;
    if (text.startsWith('<!--', start)) return readComment(source, start, this.comments);
    if (isDeclarationAt(text, start)) {
      const first = !this.declaration && this.elements.length === 0;
      const end = readDeclaration(source, start, this.origin, first);
      if (first) this.declaration = { start, end };
      return end;
    }
    if (text[start + 1] === '?') return readInstruction(source, start);
    if (text.startsWith('<![CDATA[', start)) return this.readCdata(start);
    if (text.slice(start, start + 9).toUpperCase() === '<!DOCTYPE') {
      const message =
        'A DUIS message has no DOCTYPE. Remove it: its entities are never expanded, so nothing else is checked.';
      throw new Refusal({ code: 'xml-doctype', message, span: { start, end: start + 9 } });
    }
    source.report('xml-syntax', '"<!" must start a comment, <!-- … -->, or a CDATA section.', {
      start,
      end: start + 2,
    });
    return source.nextMarkup(start + 2);
  }

  private readCdata(start: number): number {
    const { source, open } = this;
    const opening = { start, end: start + '<![CDATA['.length };
    const close = source.indexOf(']]>', opening.end);
    if (close < 0) {
      source.report('xml-syntax', 'This CDATA section is not closed: it needs "]]>".', opening);
      if (open) open.damaged = true;
      return source.nextMarkup(opening.end);
    }
    source.countNode(start);
    if (open) addText(open, withLineFeeds(this.text.slice(opening.end, close)), { start, end: close + 3 });
    else source.report('xml-syntax', 'A CDATA section cannot be outside the root element.', opening);
    return close + 3;
  }

  private chooseRoot(): XmlElement | undefined {
    const { source, topLevel } = this;
    const finished = topLevel.filter((element) => element.form !== 'unfinished');
    const [root = topLevel[0], second] = finished;
    if (!root && source.faults.length === 0) {
      source.report(
        'xml-syntax',
        'There is no message here: the file has no root element. To start a request, type < and choose one, or run "duis new SRV".',
        source.characterAt(0),
      );
    }
    if (second && !topLevel.some((element) => element.damaged)) {
      const message = `${shorten(second.local)} is a second root element. A file holds one message.`;
      source.report('xml-syntax', message, nameSpan(second));
    }
    return root;
  }

  private checkCharacters(): void {
    if (!MAYBE_ILLEGAL.test(this.text)) return;
    let holder = 0;
    for (const { 0: found, index } of this.text.matchAll(ILLEGAL_CHARACTERS)) {
      if (this.source.controlsInNames.has(index)) continue;
      const span = { start: index, end: index + found.length };
      const message = `XML does not allow the control character ${printable(found[0]!)}.`;
      this.source.report('xml-character', message, span, { title: 'Remove it', edits: [replace(span, '')] });
      while ((this.elements[holder + 1]?.start ?? Infinity) < index) holder++;
      let element = this.elements[holder];
      while (element && element.end <= index) element = element.parent;
      if (element && element.start < index) element.damaged = true;
    }
  }
}

function addText(element: XmlElement, text: string, visible: Span): void {
  element.text += text;
  if (isWhitespace(text)) return;
  if (element.textStart < 0) element.textStart = visible.start;
  else if (element.children.length > 0) return;
  element.textEnd = visible.end;
}
