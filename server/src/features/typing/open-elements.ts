// Which elements are open at the cursor, by the tags alone. The client runs this too, so it needs no schema.
import { parseXml } from '../../xml/parse';
import type { XmlDocument, XmlElement } from '../../xml/tree';

/** One that is not closed runs to the end, as the editor colours it. */
const ASIDE = /<!--[^]*?(?:-->|($))|<!\[CDATA\[[^]*?(?:\]\]>|($))|<\?[^]*?(?:\?>|($))/g;
const START_TAG = /^<[^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*)*>$/;

function parseAsWritten(text: string): XmlDocument {
  return parseXml(text, () => true);
}

function endsInAside(text: string): boolean {
  const [, ...unclosed] = [...text.matchAll(ASIDE)].at(-1) ?? [];
  return unclosed.includes('');
}

/** The innermost one. There is none inside a tag, a comment, a CDATA section or a processing instruction. */
export function openElementAt(text: string, offset: number): XmlElement | undefined {
  const before = text.slice(0, offset);
  if (before.lastIndexOf('<') > before.lastIndexOf('>') || endsInAside(before)) return undefined;
  const open = parseAsWritten(before).elements.at(-1);
  if (open && !START_TAG.test(before.slice(open.start, open.contentStart))) return undefined;
  for (let element = open; element; element = element.parent) if (element.form === 'unclosed') return element;
  return undefined;
}

/** An element can take the end tag of a namesake around it, which is then the one that seems to lack it. */
export function lacksEndTag(text: string, { start, qname }: XmlElement): boolean {
  const own = parseAsWritten(text).elements.find((element) => element.start === start);
  for (let element = own; element; element = element.parent)
    if (element.qname === qname && element.form === 'unclosed') return true;
  return false;
}
