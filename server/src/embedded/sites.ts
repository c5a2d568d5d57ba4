// Where in any text the messages are. This only finds their root tags, however those are escaped.
import { NEAR_NAMESPACE } from '../duis/recognise';
import type { Span } from '../xml/text';
import { Host, namespaceIn, OPEN, type Bindings } from './host';

export interface Site extends Span {
  readonly prefix: string;
  /** False when the root's end tag never comes. The span is then the root's name. */
  readonly isWhole: boolean;
  /** Where the previous message ends. */
  readonly floor: number;
  /** The prefixes that the elements around it declare. */
  readonly inherited: Bindings;
  readonly isInStylesheet: boolean;
}

interface Tag extends Span {
  readonly isEnd: boolean;
  readonly prefix: string;
  readonly local: string;
}

/** DSPWANMatrix is no root, but holds an element named Request. */
const NAMES = 'Request|Response|SMETS1SignedResponse|S1SPAlert|GBCSResponse|DSPWANMatrix';
const TAG = new RegExp(`${OPEN}(\\\\*/)?(?:([\\w.-]{1,40}):)?(${NAMES})(?![\\w.:-])`, 'g');
const TAG_CLOSE = /(?:\s|\\+[nrt]){0,200}(?:>|&(?:amp;)*(?:gt|#0*62|#x0*3[eE]);|\\+(?:u00|x)3[eE])/y;
const SECOND_TAG = new RegExp(OPEN);
const DUIS_CONTENT = /ServiceReferenceVariant|CommandVariant|DCCAlertMessage|BusinessOriginatorID/;
const DEPTH_OF_LOOK = 4000;

/** In the order of the text. It takes time in proportion to the text's length. */
export function findSites(text: string): Site[] {
  const tags = rootTags(text);
  const host = new Host(text);
  const sites: Site[] = [];
  let floor = 0;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!;
    if (tag.isEnd || tag.local === 'DSPWANMatrix') continue;
    host.readUpTo(tag.start);
    const head = text.slice(tag.end, Math.min(tag.end + DEPTH_OF_LOOK, tags[index + 1]?.start ?? Infinity));
    if (host.isInComment || !isDuis(tag, head, host.bindings)) continue;
    const last = lastTagOf(tags, index);
    const end = endOf(text, tag, tags[last]!);
    // A pair of tags with no element between them only mentions a message.
    if (end !== undefined && last === index + 1 && !SECOND_TAG.test(head)) continue;
    const { start, prefix } = tag;
    const { bindings: inherited, isInStylesheet } = host;
    sites.push({ start, end: end ?? tag.end, prefix, isWhole: end !== undefined, floor, inherited, isInStylesheet });
    if (end !== undefined) index = last;
    floor = end ?? tag.end;
    // What a cut-off message declares says nothing of the next.
    host.skipTo(floor);
  }
  return sites;
}

function rootTags(text: string): Tag[] {
  const tags: Tag[] = [];
  TAG.lastIndex = 0;
  for (let match; (match = TAG.exec(text));) {
    const [, slash, prefix = '', local = ''] = match;
    tags.push({ start: match.index, end: TAG.lastIndex, isEnd: slash !== undefined, prefix, local });
  }
  return tags;
}

/** `head` is what follows the root's name. Other people's XML has elements named Request and Response too. */
function isDuis({ prefix }: Tag, head: string, inherited: Bindings): boolean {
  const next = head.search(SECOND_TAG);
  const startTag = next < 0 ? head : head.slice(0, next);
  const namespace = namespaceIn(startTag, prefix) ?? inherited.get(prefix) ?? '';
  if (NEAR_NAMESPACE.test(namespace)) return true;
  if (/^[a-z]+:/i.test(namespace)) return false;
  return startTag.includes('schemaVersion') && head.includes('Header') && DUIS_CONTENT.test(head);
}

/** The index of the first later tag that cannot be inside this root: its end tag, if it has one. */
function lastTagOf(tags: readonly Tag[], index: number): number {
  const isInner = ({ local, isEnd }: Tag, previous: Tag): boolean =>
    local === 'Request' ? isEnd || (previous.local === 'DSPWANMatrix' && !previous.isEnd) : local !== 'Response';
  let last = index + 1;
  if (tags[index]!.local === 'Response') while (tags[last] && isInner(tags[last]!, tags[last - 1]!)) last++;
  return Math.min(last, tags.length - 1);
}

function endOf(text: string, start: Tag, end: Tag): number | undefined {
  if (!end.isEnd || end.local !== start.local || end.prefix !== start.prefix) return undefined;
  TAG_CLOSE.lastIndex = end.end;
  return TAG_CLOSE.test(text) ? TAG_CLOSE.lastIndex : undefined;
}
