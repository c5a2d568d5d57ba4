// Where in any text the messages are. This only finds their root tags, however those are escaped.
import { ownerOf } from '../recognition/near-namespace';
import { holdsDuisContent } from '../recognition/root-content';
import type { Span } from '../xml/text';
import { hidingComments, type CommentSyntax } from './comments';
import { hasOutline, outlineRowsAfter, type OutlineRow } from './gherkin-outline';
import { Host, namespaceIn, OPEN, type Bindings } from './host';
import { COLOUR, COLOURS } from './logs/escapes';
import { isMisread, recovered } from './misread';

export interface EmbeddedRegion extends Span {
  readonly prefix: string;
  /** False when the root's end tag never comes. The span is then the root's name. */
  readonly isWhole: boolean;
  /** Where the previous message ends. */
  readonly floor: number;
  /** The prefixes that the elements around it declare. */
  readonly inherited: Bindings;
  readonly isInStylesheet: boolean;
  /** It is in another encoding than the one that the text was read in. The span is then the start of its root. */
  readonly isMisread?: boolean;
  /** Its start tag is missing or broken. The span is then the name in its end tag. */
  readonly isHeadless?: boolean;
  /** It lies between the tags of another, as when two threads write at once. */
  readonly isInterleaved?: boolean;
  readonly isInLog?: boolean;
  /** It goes on past the limit for one message. */
  readonly isTooLarge?: boolean;
  /** For a message in a Gherkin outline. */
  readonly outlineRows?: readonly OutlineRow[];
}

interface Tag extends Span {
  readonly isEnd: boolean;
  readonly prefix: string;
  readonly local: string;
}

/** DSPWANMatrix is no root, but holds an element named Request. */
const NAMES = 'Request|Response|SMETS1SignedResponse|S1SPAlert|GBCSResponse|DSPWANMatrix';
const ANY_COLOUR = `(?:${COLOUR}){0,3}`;
const TAG = new RegExp(
  `${OPEN}${ANY_COLOUR}(\\\\*/)?${ANY_COLOUR}(?:([\\w.-]{1,40})\\\\?:)?(${NAMES})(?![\\w.:-])`,
  'g',
);
const CLOSE = />|&(?:amp;)*(?:gt|#0*62|#x0*3[eE]);|\\+(?:u00|x)3[eE]/.source;
const TAG_CLOSE = new RegExp(`(?:\\s|\\\\+[nrt]|${COLOUR}){0,200}(?:${CLOSE})`, 'y');
/** The "<<" that a wire log puts on each line starts none. */
const SECOND_TAG = new RegExp(`${OPEN}(?![< ])`);
const DUIS_CONTENT = /ServiceReferenceVariant|CommandVariant|DCCAlertMessage|BusinessOriginatorID/;
/** With nothing in it, a root only mentions a message. */
const SELF_CLOSED = /^(?:(?!&(?:amp;)*[lg]t;|\\u003[cCeE])[^<>])*\/(?:>|&(?:amp;)*gt;|\\+u003[eE])/;
const LOOKAHEAD = 4000;
const MAX_INTERLEAVED = 4;
const SHORTEST_ROOT = '<Request'.length;

/** In the order of the text. It takes time in proportion to the text's length. */
export function findRegions(text: string, syntax: CommentSyntax = 'unknown'): EmbeddedRegion[] {
  const regions = readableRegions(text, syntax);
  return isMisread(text) ? [...regions, ...misreadRegions(text, syntax)].sort((a, b) => a.start - b.start) : regions;
}

export function rootNameOf(file: string, { start, end, isMisread }: EmbeddedRegion): Span {
  if (isMisread) return { start, end };
  const name = /([\w.-]+:)?[A-Z]\w{6,}/.exec(file.slice(start, end))!;
  return { start: start + name.index, end: start + name.index + name[0].length };
}

function misreadRegions(text: string, syntax: CommentSyntax): EmbeddedRegion[] {
  const { text: plain, offsets } = recovered(text);
  return readableRegions(plain, syntax).flatMap((region) => {
    if (region.isHeadless) return [];
    const [start, end] = [offsets[region.start]!, offsets[region.start + SHORTEST_ROOT - 1]! + 1];
    const isReadable = text.startsWith(plain.slice(region.start, region.start + SHORTEST_ROOT), start);
    return isReadable ? [] : [{ ...region, start, end, floor: start, isWhole: false, isMisread: true }];
  });
}

function readableRegions(text: string, syntax: CommentSyntax): EmbeddedRegion[] {
  const tags = rootTags(text);
  const host = new Host(text);
  const regions: EmbeddedRegion[] = [];
  const comments = tags.length === 0 ? [] : hidingComments(text, syntax);
  const isGherkin = tags.length > 0 && syntax !== 'none' && hasOutline(text);
  let nextComment = 0;
  let floor = 0;
  /** The names of other people's roots, whose end tags are no sign of a lost message. */
  const foreign = new Set<string>();
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index]!;
    if (tag.local === 'DSPWANMatrix') continue;
    if (tag.isEnd) {
      if (!foreign.delete(`${tag.prefix}:${tag.local}`)) noteStrayEnd(text, tag, regions);
      floor = Math.max(floor, regions.at(-1)?.end ?? 0);
      continue;
    }
    foreign.add(`${tag.prefix}:${tag.local}`);
    for (let comment; (comment = comments[nextComment]) && comment.end <= tag.start; nextComment++) {
      host.readUpTo(comment.start);
      host.skipTo(comment.end);
    }
    if ((comments[nextComment]?.start ?? Infinity) < tag.start) continue;
    host.readUpTo(tag.start);
    const head = text
      .slice(tag.end, Math.min(tag.end + LOOKAHEAD, tags[index + 1]?.start ?? Infinity))
      .replace(COLOURS, '');
    if (!isDuis(tag, head, host.bindings) && !(syntax === 'none' && isDuis(tag, unwrapped(head), host.bindings)))
      continue;
    if (SELF_CLOSED.test(head)) continue;
    const last = lastTagOf(tags, index);
    const end = endOf(text, tag, tags[last]!);
    // A pair of tags with no element between them only mentions a message.
    if (end !== undefined && last === index + 1 && !SECOND_TAG.test(head)) continue;
    const { start, prefix } = tag;
    foreign.delete(`${prefix}:${tag.local}`);
    const { bindings: inherited, isInStylesheet } = host;
    const outlineRows = isGherkin && end !== undefined ? outlineRowsAfter(text, end) : undefined;
    regions.push({
      start,
      end: end ?? tag.end,
      prefix,
      isWhole: end !== undefined,
      floor,
      inherited,
      isInStylesheet,
      outlineRows,
    });
    if (end !== undefined) index = last;
    floor = end ?? tag.end;
    // What a cut-off message declares says nothing of the next.
    host.skipTo(floor);
  }
  return regions;
}

function unwrapped(text: string): string {
  return text.replace(/\r?\n/g, '');
}

/** An end tag that no whole message took belongs to one that seemed cut off, or to one whose start is lost. */
function noteStrayEnd(text: string, { start, end, prefix, local }: Tag, regions: EmbeddedRegion[]): void {
  if (local !== 'Request' && local !== 'Response') return;
  const recent = regions.slice(-MAX_INTERLEAVED);
  const opener = recent.findIndex((one) => !one.isWhole && !one.isHeadless && text.endsWith(local, one.end));
  if (opener >= 0) {
    const between = recent.slice(opener + 1).map((one) => ({ ...one, isInterleaved: true }));
    return void regions.splice(regions.length - between.length, between.length, ...between);
  }
  const floor = recent.at(-1)?.end ?? 0;
  const before = unwrapped(text.slice(Math.max(floor, start - LOOKAHEAD), start));
  if ((prefix === 'sr' && /sr:Body|Signature/.test(before)) || before.includes('ServiceUserGateway'))
    regions.push({
      start,
      end,
      prefix,
      floor,
      isWhole: false,
      isHeadless: true,
      inherited: new Map(),
      isInStylesheet: false,
    });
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
function isDuis({ prefix, local }: Tag, head: string, inherited: Bindings): boolean {
  const next = head.search(SECOND_TAG);
  const startTag = next < 0 ? head : head.slice(0, next);
  const namespace = namespaceIn(startTag, prefix) ?? inherited.get(prefix) ?? '';
  const owner = ownerOf(namespace);
  if (owner !== 'unknown') return owner === 'duis';
  if (!startTag.includes('schemaVersion') || !head.includes('Header') || !DUIS_CONTENT.test(head)) return false;
  const isEscaped = head[next] !== '<';
  return isEscaped || prefix === 'sr' || holdsDuisContent(local, head);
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
