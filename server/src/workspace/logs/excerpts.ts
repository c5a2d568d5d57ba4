// Cuts the stretches that hold messages out of a text that is too large to keep, and comes a block at a time.
import type { Excerpt } from '../../conversation/entries';
import { regionsIn, type Naming } from '../../embedded/file-kind';
import { lineEndNear, lineStartNear } from '../../embedded/logs/lines';
import type { EmbeddedRegion } from '../../embedded/regions';
import { LIMITS } from '../../xml/limits';
import type { Position } from '../../xml/text';

/** One of these is in or near the root of every message. The last finds one whose start is lost. */
const SIGN = /dccinterface|schemaVersion|ServiceUserGateway|ResponseAndAlert|\/sr:Re(?:quest|sponse)\b/g;
const INNER_ROOT = /^[^>\s]*(?:SMETS1SignedResponse|S1SPAlert)/;
/** What each spelling of "<" starts with. */
const OPENERS = ['<', '&', '\\'];
const LONGEST_SIGN = 20;
/** What is kept before a sign, for the root, its comment and the timestamp of its entry. */
const LEAD = 3000;
/** How much of its line after a message may bear on it. */
const MARGIN = 8000;
const WINDOW = { least: 4000, dense: 1024 * 1024 };

export class ExcerptCutter {
  private text = '';
  private origin: Position = { line: 1, column: 1 };
  /** No sign before this offset is still to be looked at. */
  private searched = 0;
  /** How far beyond a sign the messages are looked for. */
  private window = WINDOW.least;

  constructor(
    private readonly path: string,
    private naming: Naming,
  ) {}

  *add(block: string, isLast: boolean): Generator<Excerpt> {
    this.text += block;
    if (!isLast && this.text.length < this.window) return;
    for (let sign; (sign = this.skipToSign()) !== undefined;) {
      const end = sign + this.window;
      if (end > this.text.length && !isLast) return;
      const text = this.text.slice(0, end);
      const regions = regionsIn(text, this.naming);
      const settled = isLast && end >= this.text.length ? regions : this.settledAmong(regions, text);
      if (settled.length > 0) yield this.cut(text, settled, regions[settled.length]);
      else if (regions.length > 0) this.window = Math.min(2 * this.window, LIMITS.bytes + MARGIN);
      else this.searched = Math.max(sign + 1, text.length - LEAD);
    }
  }

  /** Drops what is well before the next sign, and gives its offset. */
  private skipToSign(): number | undefined {
    // A sign follows a tag's opener, which is far quicker to look for, and which most lines lack.
    const openers = OPENERS.map((opener) => this.text.indexOf(opener, this.searched - LEAD)).filter((at) => at >= 0);
    SIGN.lastIndex = Math.max(this.searched, Math.min(...openers, this.text.length));
    const found = SIGN.exec(this.text)?.index;
    this.searched = found ?? Math.max(this.searched, this.text.length - LONGEST_SIGN);
    if (this.searched > 2 * LEAD) {
      const start = lineStartNear(this.text, this.searched - LEAD);
      // Messages are sparse here, so a wide window would search mostly other lines.
      if (start > LEAD) this.window = WINDOW.least;
      this.drop(start);
    }
    return found === undefined ? undefined : this.searched;
  }

  /** Those that more text would not change. */
  private settledAmong(regions: readonly EmbeddedRegion[], text: string): readonly EmbeddedRegion[] {
    // A response that is not whole yet may hold a message that is.
    const last = regions.findLast(({ start }) => !INNER_ROOT.test(text.slice(start, start + 80)));
    const open = last && !last.isWhole && !last.isHeadless ? last : undefined;
    const known = Math.min(Math.max(text.lastIndexOf('\n'), text.length - MARGIN), open?.start ?? Infinity);
    const settled = regions.filter(({ end }) => end <= known);
    if (settled.length > 0 || this.window < LIMITS.bytes || !regions[0]) return settled;
    // The lines of a log have spaces and breaks, so what lacks either is still the message.
    const tail = text.slice(-MARGIN);
    return [{ ...regions[0], isTooLarge: !regions[0].isWhole && !(tail.includes(' ') && tail.includes('\n')) }];
  }

  private cut(text: string, regions: readonly EmbeddedRegion[], next: EmbeddedRegion | undefined): Excerpt {
    const { end, isWhole, isInLog } = regions.at(-1)!;
    const length = Math.min(isWhole ? lineEndNear(text, end) : end + MARGIN, next?.start ?? Infinity);
    const excerpt = { path: this.path, text: text.slice(0, length), regions, origin: this.origin };
    if (isInLog) this.naming = 'log';
    this.drop(end);
    this.window = Math.min(2 * this.window, WINDOW.dense);
    return excerpt;
  }

  private drop(length: number): void {
    // Never between the two characters of a line end.
    const dropped = this.text.slice(0, this.text[length - 1] === '\r' ? length - 1 : length);
    let breaks = dropped.includes('\r') ? (dropped.match(/\r(?!\n)/g)?.length ?? 0) : 0;
    for (let at = dropped.indexOf('\n'); at >= 0; at = dropped.indexOf('\n', at + 1)) breaks++;
    const { line, column } = this.origin;
    const lastLine = breaks === 0 ? '' : dropped.slice(dropped.lastIndexOf('\n') + 1);
    this.origin = {
      line: line + breaks,
      column: breaks === 0 ? column + dropped.length : lastLine.length - lastLine.lastIndexOf('\r'),
    };
    this.text = this.text.slice(dropped.length);
    this.searched = Math.max(0, this.searched - dropped.length);
  }
}
