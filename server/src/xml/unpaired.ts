// Pairs tags by name alone. The tree cannot tell this, as it has already mended what it could.
import type { Span } from './text';

const MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)([A-Za-z_][\w:.-]*)([^<>]*>?)/g;

interface EndTag extends Span {
  readonly qname: string;
}

/** The end tags that no start tag is waiting for, in order. */
export function unpairedEndTags(text: string): EndTag[] {
  const open = new Map<string, number>();
  const unpaired: EndTag[] = [];
  for (const { 0: tag, 1: slash, 2: qname, 3: rest, index } of text.matchAll(MARKUP)) {
    if (qname === undefined || rest?.endsWith('/>')) continue;
    const waiting = (open.get(qname) ?? 0) + (slash ? -1 : 1);
    if (waiting >= 0) open.set(qname, waiting);
    else unpaired.push({ start: index, end: index + tag.length, qname });
  }
  return unpaired;
}
