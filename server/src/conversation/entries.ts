// The entries of a text: one for each of its messages, in order.
import { placeOf } from '../context/place';
import { EmbeddedMessage } from '../embedded/embedded-message';
import { timestampOf } from '../embedded/logs/timestamps';
import { rootNameOf, type EmbeddedRegion } from '../embedded/regions';
import { Lines, type Position, type Span } from '../xml/text';
import { readEntry, type Entry } from './entry';

/** A file, or a piece of one. */
export interface Excerpt {
  readonly path: string;
  readonly text: string;
  /** Undefined when the whole text is one message. */
  readonly regions: readonly EmbeddedRegion[] | undefined;
  readonly origin?: Position;
}

/** How much is read of a message that is cut off. Its header comes first. */
const PARTIAL_LENGTH = 8000;
const ROOT_NAME = /(?<=<)(?:[\w.-]+:)?(?:Request|Response|GBCSResponse|SMETS1SignedResponse|S1SPAlert)\b/;

export function* entriesIn({ path, text, regions, origin }: Excerpt): Generator<Entry> {
  const lines = new Lines(text, origin);
  const at = (span: Span): Entry['place'] => placeOf(path, lines, span);
  if (!regions) {
    const { 0: name = '', index = 0 } = ROOT_NAME.exec(text) ?? {};
    yield readEntry({ text, isPartial: false, place: at({ start: index, end: index + name.length }), placeOf: at });
    return;
  }
  for (const [index, region] of regions.entries()) {
    const place = at(rootNameOf(text, region));
    const timestamp = region.isInLog ? timestampOf(text, region) : undefined;
    if (region.isHeadless || region.isMisread) {
      yield { kind: 'unreadable', place, timestamp };
      continue;
    }
    const reach = Math.min(region.start + PARTIAL_LENGTH, regions[index + 1]?.start ?? text.length);
    const embedded = new EmbeddedMessage(text, region.isWhole ? region : { ...region, end: reach });
    const isPartial = !region.isWhole || region.isInterleaved === true || embedded.isTangled;
    yield readEntry({ text: embedded.text, isPartial, place, placeOf: (span) => at(embedded.toFile(span)), timestamp });
  }
}
