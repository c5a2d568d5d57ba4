// One version of an open document that is a message, or holds some. Each is read only when it is asked for.
import type { Position, Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { Analysis, lastWhere, laterRegions, readRegion, type Checking, type EmbeddedRegion } from '../../features';
import { OpenLog } from './open-log';
import { PlacedMessage } from './placed-message';
import type { Settings } from './settings';
import { pathOf } from './uris';

/** How many messages one request may read. A log has thousands, and lenses are asked for after every edit. */
export const MAX_MESSAGES = 200;

export class OpenFile {
  readonly version: number;
  readonly text: string;
  /** The document as one message, unless it is a host. */
  readonly whole: Analysis | undefined;
  /** Its other messages, which are numbered after that one. */
  readonly regions: readonly EmbeddedRegion[];
  private readonly firstRegion: number;
  private conversation: OpenLog | undefined;
  private readonly read = new Map<number, PlacedMessage | undefined>();

  constructor(
    readonly document: TextDocument,
    readonly settings: Settings,
    readonly checking: Checking,
    contents: Analysis | readonly EmbeddedRegion[],
  ) {
    this.version = document.version;
    this.text = document.getText();
    [this.whole, this.regions] =
      contents instanceof Analysis ? [contents, laterRegions(contents)] : [undefined, contents];
    this.firstRegion = this.whole ? 1 : 0;
    if (this.whole) this.read.set(0, new PlacedMessage(document, settings, 0, this.whole));
  }

  get isLog(): boolean {
    return this.regions[0]?.isInLog === true;
  }

  get log(): OpenLog | undefined {
    const { document, text, regions, checking } = this;
    if (this.isLog)
      this.conversation ??= new OpenLog({ path: pathOf(document.uri) ?? document.uri, text, regions }, checking);
    return this.conversation;
  }

  /** For one of its regions. */
  checkingAt(index: number): Checking {
    return this.log?.checkingAt(index) ?? this.checking;
  }

  /** Undefined if there is none, or it is one that is not checked. */
  message(index: number): PlacedMessage | undefined {
    const region = this.regions[index - this.firstRegion];
    if (region && !this.read.has(index)) {
      const found = readRegion(this.text, region, this.checkingAt(index - this.firstRegion));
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
    const next = this.regionFrom(offset);
    const [before, after] = [this.regions[next - 1], this.regions[next]];
    const isBeforeNearer = before && (!after || offset - before.end < after.start - offset);
    return this.messageAt(position) ?? this.message(this.firstRegion + next - (isBeforeNearer ? 1 : 0));
  }

  /** With no range, from the start of the document. */
  messagesIn(range?: Range): PlacedMessage[] {
    const { document, regions, firstRegion } = this;
    const span = range
      ? { start: document.offsetAt(range.start), end: document.offsetAt(range.end) }
      : { start: 0, end: this.text.length };
    const first = this.regionFrom(span.start);
    const indexes = regions
      .slice(first, first + MAX_MESSAGES)
      .flatMap(({ floor }, at) => (floor <= span.end ? firstRegion + first + at : []));
    return [...(this.whole ? [0] : []), ...indexes]
      .flatMap((index) => this.message(index) ?? [])
      .filter((message) => message.reaches(span));
  }

  /** The first that does not end before the offset. */
  private regionFrom(offset: number): number {
    return lastWhere(this.regions.length, (at) => this.regions[at]!.end < offset) + 1;
  }
}
