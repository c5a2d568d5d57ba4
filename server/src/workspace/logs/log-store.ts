// The messages of one or more files. They are kept until all are read, since a request is judged by what follows it too.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { Conversation, TOO_MANY_EXCHANGES } from '../../conversation/conversation';
import { entriesIn, type Excerpt } from '../../conversation/entries';
import type { Entry } from '../../conversation/entry';
import { namingOf } from '../../embedded/file-kind';
import { LIMITS } from '../../xml/limits';
import type { FileStart } from '../files';
import { ExcerptCutter } from './excerpts';
import { textBlocks } from './text-blocks';

interface StoredExcerpt {
  readonly path: string;
  readonly entries: readonly Entry[];
  readonly read: () => Excerpt;
}

/** Beyond this many bytes, what is kept is compressed. */
const PLAIN_BYTES = 32 * 1024 * 1024;

export class TooManyExchanges extends Error {
  constructor() {
    super(TOO_MANY_EXCHANGES);
  }
}

export class LogStore {
  readonly excerpts: StoredExcerpt[] = [];
  private readonly files = new Map<string, Entry[]>();
  private bytes = 0;
  private messages = 0;

  add(excerpt: Excerpt): void {
    const { path, regions, origin } = excerpt;
    const entries = [...entriesIn(excerpt)];
    if ((this.messages += entries.length) > LIMITS.loggedMessages) throw new TooManyExchanges();
    if (!this.files.has(path)) this.files.set(path, []);
    for (const entry of entries) this.files.get(path)!.push(entry);
    const text = this.kept(Buffer.from(excerpt.text));
    this.excerpts.push({ path, entries, read: () => ({ path, regions, origin, text: text() }) });
  }

  /** If reading fails half way, the messages before that point are kept. */
  async addInPieces(path: string, file: FileStart, onProgress: (characters: number) => void): Promise<void> {
    const cutter = new ExcerptCutter(path, namingOf(path));
    let total = 0;
    try {
      for await (const block of textBlocks(file)) {
        for (const excerpt of cutter.add(block, false)) this.add(excerpt);
        onProgress((total += block.length));
      }
    } finally {
      for (const excerpt of cutter.add('', true)) this.add(excerpt);
    }
  }

  conversation(clock: number): Conversation {
    const conversation = new Conversation([...this.files.values()], clock);
    if (conversation.exchanges.length > LIMITS.exchanges) throw new TooManyExchanges();
    return conversation;
  }

  private kept(bytes: Buffer): () => string {
    if ((this.bytes += bytes.length) <= PLAIN_BYTES) return plain(bytes);
    // A copy, since zlib gives a slice of a larger buffer.
    return compressed(Buffer.from(deflateRawSync(bytes, { level: 1 })));
  }
}

const plain = (bytes: Buffer) => (): string => bytes.toString();
const compressed = (bytes: Buffer) => (): string => inflateRawSync(bytes).toString();
