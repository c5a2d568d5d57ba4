// One version of an open document that is a message, or holds some. Each is read only when it is asked for.
import type { Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { lastWhere } from '../embedded/rewritten';
import type { Site } from '../embedded/sites';
import { Analysis } from '../rules/analysis';
import { laterSites, readSite, type Checking } from '../rules/file-analysis';
import { PlacedMessage } from './placed-message';
import type { Settings } from './settings';

/** How many messages one request may read. A log has thousands, and lenses are asked for after every edit. */
export const MOST_MESSAGES = 200;

export class OpenFile {
  readonly version: number;
  readonly text: string;
  /** The document as one message, unless it is a host. */
  readonly whole: Analysis | undefined;
  /** Its other messages, which are numbered after that one. */
  readonly sites: readonly Site[];
  private readonly firstSite: number;
  private readonly read = new Map<number, PlacedMessage | undefined>();

  constructor(
    readonly document: TextDocument,
    readonly settings: Settings,
    readonly checking: Checking,
    contents: Analysis | readonly Site[],
  ) {
    this.version = document.version;
    this.text = document.getText();
    [this.whole, this.sites] = contents instanceof Analysis ? [contents, laterSites(contents)] : [undefined, contents];
    this.firstSite = this.whole ? 1 : 0;
    if (this.whole) this.read.set(0, new PlacedMessage(document, settings, 0, this.whole));
  }

  /** Undefined if there is none, or it is one that is not checked. */
  message(index: number): PlacedMessage | undefined {
    const site = this.sites[index - this.firstSite];
    if (site && !this.read.has(index)) {
      const found = readSite(this.text, site, this.checking);
      const { document, settings } = this;
      this.read.set(
        index,
        typeof found === 'string'
          ? undefined
          : new PlacedMessage(document, settings, index, found.analysis, found.embedded),
      );
    }
    return this.read.get(index);
  }

  messageAt(position: Position): PlacedMessage | undefined {
    return this.messagesIn({ start: position, end: position }).at(-1);
  }

  /** The message at the position, or else the one with the fewest characters between. */
  messageNear(position: Position): PlacedMessage | undefined {
    const offset = this.document.offsetAt(position);
    const next = this.siteFrom(offset);
    const [before, after] = [this.sites[next - 1], this.sites[next]];
    const isBeforeNearer = before && (!after || offset - before.end < after.start - offset);
    return this.messageAt(position) ?? this.message(this.firstSite + next - (isBeforeNearer ? 1 : 0));
  }

  /** With no range, from the start of the document. */
  messagesIn(range?: Range): PlacedMessage[] {
    const { document, sites, firstSite } = this;
    const span = range
      ? { start: document.offsetAt(range.start), end: document.offsetAt(range.end) }
      : { start: 0, end: this.text.length };
    const first = this.siteFrom(span.start);
    const indexes = sites
      .slice(first, first + MOST_MESSAGES)
      .flatMap(({ floor }, at) => (floor <= span.end ? firstSite + first + at : []));
    return [...(this.whole ? [0] : []), ...indexes]
      .flatMap((index) => this.message(index) ?? [])
      .filter((message) => message.reaches(span));
  }

  /** The first that does not end before the offset. */
  private siteFrom(offset: number): number {
    return lastWhere(this.sites.length, (at) => this.sites[at]!.end < offset) + 1;
  }
}
