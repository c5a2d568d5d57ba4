// Comments, processing instructions and the XML declaration. Each reader returns where reading goes on.
import { printable } from '../base/wording';
import {
  endOfName,
  isWhitespaceCode,
  lookAlikeIn,
  skipWhitespace,
  skipWhitespaceBack,
  withPlainCharacters,
} from './characters';
import { safeFix, type Source } from './source';
import { insert, replace, safeIf, type Span } from './text';

const WHITESPACE = '[ \\t\\r\\n]';
const pseudoAttribute = (name: string, value: string): string =>
  `${WHITESPACE}+${name}${WHITESPACE}*=${WHITESPACE}*(?:"${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `^<\\?xml${pseudoAttribute('version', '1\\.[01]')}(?:${pseudoAttribute('encoding', '[A-Za-z][\\w.-]*')})?` +
    `(?:${pseudoAttribute('standalone', '(?:yes|no)')})?${WHITESPACE}*\\?>$`,
);
const OTHER_VERSION = /^<\?xml\s+version\s*=\s*["'](?!1\.[01]["'])(\d[\d.]{0,9})["']/;
export const STANDARD_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function readComment(source: Source, start: number, comments: Span[]): number {
  const { text } = source;
  source.countNode(start);
  const dashes = text.indexOf('--', start + 4);
  let close = dashes;
  if (dashes >= 0 && text[dashes + 2] !== '>') {
    // Stops at the next comment, so that an open one does not swallow the elements between the two.
    const next = /<!--|-->/g;
    next.lastIndex = Math.max(start + 4, dashes - 2);
    const match = next.exec(text);
    close = match?.[0] === '-->' ? match.index : -1;
    if (close >= 0) source.report('xml-syntax', 'A comment cannot hold "--".', { start: dashes, end: dashes + 2 });
  }
  if (close >= 0) {
    comments.push({ start, end: close + 3 });
    return close + 3;
  }
  const end = Math.max(start + 4, skipWhitespaceBack(text, source.nextMarkup(start + 4)));
  const fix = { title: 'Close the comment', edits: [insert(end, ' -->')] };
  source.report('xml-syntax', 'This comment is not closed: it needs "-->".', { start, end: start + 4 }, fix);
  comments.push({ start, end });
  return end;
}

export function isDeclarationAt(text: string, start: number): boolean {
  return text.slice(start, start + 5).toLowerCase() === '<?xml' && endOfName(text, start + 2) === start + 5;
}

export function readInstruction(source: Source, start: number): number {
  const { text } = source;
  source.countNode(start);
  const opening = { start, end: start + 2 };
  const targetEnd = endOfName(text, start + 2);
  const close = source.indexOf('?>', start + 2);
  if (close < 0) {
    source.report('xml-syntax', 'This processing instruction is not closed: it needs "?>".', opening);
    return source.nextMarkup(start + 2);
  }
  const separated = targetEnd === close || isWhitespaceCode(text.charCodeAt(targetEnd));
  if (targetEnd === start + 2 || !separated || text.slice(start, targetEnd).includes(':')) {
    source.report('xml-syntax', 'A processing instruction starts with a plain name: <?name …?>.', opening);
  }
  return close + 2;
}

/** `origin` is where the declaration belongs: 0, or 1 after a byte order mark. */
export function readDeclaration(source: Source, start: number, origin: number, first: boolean): number {
  const { text } = source;
  const limit = source.nextMarkup(start + 1);
  const close = text.slice(start, limit).indexOf('>');
  const span = { start, end: close < 0 ? skipWhitespaceBack(text, limit) : start + close + 1 };
  const written = text.slice(start, span.end);
  if (!first) {
    source.report(
      'xml-declaration',
      'A second XML declaration: a file holds one message, and declares itself once.',
      span,
    );
  } else if (start !== origin) {
    reportMisplaced(source, span, origin);
  } else if (written !== STANDARD_DECLARATION && !DECLARATION.test(written)) {
    const pasted = lookAlikeIn(written);
    const plain = withPlainCharacters(written);
    if (pasted !== undefined && DECLARATION.test(plain)) {
      const message = `The XML declaration holds ${pasted}, probably pasted from a document.`;
      source.report('xml-character', message, span, safeFix('Use plain characters', span, plain));
    } else {
      const fix = { title: 'Use the standard declaration', edits: [replace(span, STANDARD_DECLARATION)] };
      const version = OTHER_VERSION.exec(written)?.[1];
      const problem = version ? `There is no XML version ${version}` : 'The XML declaration is malformed';
      source.report('xml-declaration', `${problem}. Write ${STANDARD_DECLARATION}.`, span, fix);
    }
  } else if (written !== STANDARD_DECLARATION && /["']1\.1["']/.test(written)) {
    source.isXml11 = true;
    reportUnescapedControl(source);
  }
  return span.end;
}

function reportUnescapedControl(source: Source): void {
  const at = source.text.search(/[\x7F-\x84\x86-\x9F]/);
  if (at < 0) return;
  const message = `XML 1.1 allows the control character ${printable(source.text.charAt(at))} only as a reference.`;
  source.report('xml-character', message, source.characterAt(at));
}

function reportMisplaced(source: Source, span: Span, origin: number): void {
  const { text } = source;
  if (skipWhitespace(text, origin) === span.start) {
    const fix = safeFix('Remove the whitespace before the declaration', { start: origin, end: span.start }, '');
    const message =
      'Blank lines or spaces come before the XML declaration. It must be the very first thing in the file.';
    return source.report('xml-declaration', message, span, fix);
  }
  const withLineEnd = { start: span.start, end: skipWhitespace(text, span.end) };
  source.report(
    'xml-declaration',
    'The XML declaration must be the very first thing in the file, before any comment.',
    span,
    {
      title: 'Move the declaration to the top',
      edits: [insert(origin, text.slice(span.start, withLineEnd.end)), replace(withLineEnd, '')],
      // Text before it may be a log's, and the message then starts here.
      applicability: safeIf(
        text.startsWith('<', skipWhitespace(text, origin)) && text.endsWith('>', skipWhitespaceBack(text, span.start)),
      ),
    },
  );
}
