// Names that a word processor or a mail client has broken, with an invisible character or a line break.
import { shorten } from '../base/wording';
import { endOfName, INVISIBLE, withoutInvisibles } from './characters';
import type { Source } from './source';
import { replace, safeIf, type Span } from './text';
import { nameSpan, type XmlElement } from './tree';

const PIECE = `[\\w.:${INVISIBLE}-]{1,200}`;
const WRAPPED = `${PIECE}[ \\t]{0,200}(?:\\r\\n?|\\n)[ \\t]{0,200}${PIECE}`;
/** What follows a name tells it from a name and then an attribute. */
const AFTER_ELEMENT = '(?=[ \\t\\r\\n]{0,200}/?>|[ \\t\\r\\n]{1,200}[\\w.:-]{1,200}=)';
const IN_TAG = new RegExp(`(?:${PIECE}|${WRAPPED})${AFTER_ELEMENT}`, 'uy');
const OF_ATTRIBUTE = new RegExp(`(?:${PIECE}|${WRAPPED})(?==)`, 'uy');

export interface BrokenName extends Span {
  readonly written: string;
  readonly mended: string;
  readonly isWrapped: boolean;
}

export function mendedName(written: string): string {
  return /^[\w.:-]*$/.test(written) ? written : withoutInvisibles(written).replace(/[ \t\r\n]+/g, '');
}

export function brokenNameAt(text: string, start: number, of: 'element' | 'attribute'): BrokenName | undefined {
  const pattern = of === 'element' ? IN_TAG : OF_ATTRIBUTE;
  pattern.lastIndex = start;
  const written = pattern.exec(text)?.[0] ?? '';
  const mended = mendedName(written);
  if (mended === written || mended === '' || endOfName(mended, 0) < mended.length) return undefined;
  return { start, end: start + written.length, written, mended, isWrapped: /[\r\n]/.test(written) };
}

/** One finding for a name, in however many places it is broken. */
export function reportBrokenName(source: Source, places: readonly BrokenName[], isSafe = true): void {
  const [first] = places;
  if (!first) return;
  const name = shorten(first.mended);
  const span = { start: first.start, end: first.end };
  const edits = places.map((place) => replace(place, place.mended));
  for (const { start, end } of places) {
    for (let offset = start; offset < end; offset++)
      if (source.text.charCodeAt(offset) < 0x20) source.controlsInNames.add(offset);
  }
  if (first.isWrapped) {
    const fix = { title: 'Join the name', edits, applicability: safeIf(isSafe) };
    source.report('xml-tag', `The name ${name} is broken across lines.`, span, fix);
  } else {
    const message = `The name ${name} holds an invisible character, probably pasted from a document.`;
    source.report('xml-character', message, span, {
      title: 'Delete the invisible character',
      edits,
      applicability: safeIf(isSafe),
    });
  }
}

export function reportBrokenTags(source: Source, element: XmlElement): void {
  const starts = [nameSpan(element).start, ...(element.form === 'paired' ? [element.contentEnd + 2] : [])];
  const places = starts.flatMap((start) => brokenNameAt(source.text, start, 'element') ?? []);
  const name = mendedName(element.qname);
  const own = places.filter(({ mended }) => mended === name);
  if (own.length > 0) return reportBrokenName(source, own);
  source.report('xml-tag', `The name ${shorten(name)} is written differently in its two tags.`, nameSpan(element));
}
