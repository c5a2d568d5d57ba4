// A large or compressed file as blocks of text.
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { decode } from '../../xml/encoding';
import { LIMITS } from '../../xml/limits';
import { compressionOf, DAMAGED_GZIP } from '../compression';
import { BLOCK_BYTES, type FileStart } from '../files';

const UNPACKS_TOO_FAR = `it unpacks to more than ${LIMITS.streamedBytes / 1024 ** 3} GB, the most that is unpacked. Unpack it yourself`;
const LINE_FEED = 0x0a;

function* blocksOf({ bytes, rest = [] }: FileStart): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) yield bytes.subarray(start, start + BLOCK_BYTES);
  yield* rest;
}

function* copiesOf(blocks: Iterable<Buffer>): Generator<Buffer> {
  for (const block of blocks) yield Buffer.from(block);
}

async function* unpacked(blocks: Iterable<Buffer>): AsyncGenerator<Buffer> {
  // The loop below is told of any error.
  const gunzip = pipeline(Readable.from(copiesOf(blocks)), createGunzip({ chunkSize: BLOCK_BYTES }), () => undefined);
  let total = 0;
  try {
    for await (const block of gunzip as AsyncIterable<Buffer>) {
      if ((total += block.length) > LIMITS.streamedBytes) throw new Error(UNPACKS_TOO_FAR);
      yield block;
    }
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith('Z_') ? new Error(DAMAGED_GZIP, { cause: error }) : error;
  }
}

/** After the last line feed, in UTF-8 or UTF-16. In a line that fills the block, after the last whole character. */
function endOfText(bytes: Buffer, isBigEndian: boolean): number {
  const feed = bytes.lastIndexOf(LINE_FEED, -2);
  if (feed >= 0) return feed + (!isBigEndian && bytes[feed + 1] === 0 ? 2 : 1);
  let end = (bytes.length - 1) & ~1;
  while (end > 0 && end > bytes.length - 16 && bytes[end]! >> 6 === 0b10) end -= 2;
  return Math.max(0, end);
}

function textOf(bytes: Buffer): string {
  return bytes.includes(0) ? decode(bytes).text : bytes.toString().replace(/^\uFEFF/, '');
}

export async function* textBlocks(file: FileStart): AsyncGenerator<string> {
  let held: Buffer = Buffer.alloc(0);
  let isBigEndian: boolean | undefined;
  for await (const block of compressionOf(file.bytes) ? unpacked(blocksOf(file)) : blocksOf(file)) {
    const bytes = Buffer.concat([held, block]);
    const end = endOfText(bytes, (isBigEndian ??= bytes[0] === 0xfe || bytes[0] === 0));
    yield textOf(bytes.subarray(0, end));
    held = bytes.subarray(end);
  }
  yield textOf(held);
}
