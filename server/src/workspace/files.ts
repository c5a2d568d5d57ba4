import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { causeOf } from '../base/wording';
import { LIMITS } from '../xml/limits';

/** Larger blocks are slower, as their strings then miss the processor's cache and V8's young heap. */
export const BLOCK_BYTES = 96 * 1024;
const FIRST_READ = 64 * 1024;
const scratch = Buffer.allocUnsafe(FIRST_READ);

const ENDLESS = `it goes on for more than ${LIMITS.streamedBytes / 1024 ** 3} GB, the most that is read from a pipe. Save it in a file`;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than this system allows',
  EBUSY: 'another program is using it',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

export function fileProblem(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? causeOf(error);
}

/** Reads to the end, or just past the size limit, so that an endless or enormous input costs no more than that. */
function readDescriptor(descriptor: number, isPlainFile = false): Buffer {
  let buffer = scratch;
  let length = 0;
  for (let isAtEnd = false; !isAtEnd && length <= LIMITS.bytes;) {
    if (length === buffer.length) {
      const size = Math.max(length * 2, fstatSync(descriptor).size + 1);
      buffer = Buffer.concat([buffer], Math.min(size, LIMITS.bytes + 1));
    }
    const read = readWaiting(descriptor, buffer, length);
    length += read;
    // A pipe may have more to come after a short read, but a plain file has not.
    isAtEnd = read === 0 || (isPlainFile && length < buffer.length);
  }
  return buffer === scratch ? Buffer.from(buffer.subarray(0, length)) : buffer.subarray(0, length);
}

/** A terminal or a pipe may be non-blocking, and then has nothing yet. */
function readWaiting(descriptor: number, buffer: Buffer, offset: number, position: number | null = null): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, offset, buffer.length - offset, position);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** A whole file, or the start of one that is over the limit. */
export interface FileStart {
  readonly bytes: Buffer;
  /** Each block is overwritten by the next. */
  readonly rest?: Iterable<Buffer>;
}

/** With no path, standard input. */
export function readStart(path: string | undefined, isPlainFile = false): FileStart {
  const descriptor = path === undefined ? 0 : openSync(path, 'r');
  let bytes: Buffer | undefined;
  try {
    bytes = readDescriptor(descriptor, isPlainFile);
    if (bytes.length <= LIMITS.bytes) return { bytes };
    return { bytes, rest: isPlainFile ? blocksAfter(path!, bytes.length) : blocksFrom(descriptor) };
  } finally {
    // A pipe cannot be opened again where it was left.
    const staysOpen = !isPlainFile && bytes !== undefined && bytes.length > LIMITS.bytes;
    if (path !== undefined && !staysOpen) closeSync(descriptor);
  }
}

function* blocksAfter(path: string, position: number): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    yield* blocksFrom(descriptor, position);
  } finally {
    closeSync(descriptor);
  }
}

function* blocksFrom(descriptor: number, start?: number): Generator<Buffer> {
  const block = Buffer.allocUnsafe(BLOCK_BYTES);
  for (let done = 0; ;) {
    const length = readWaiting(descriptor, block, 0, start === undefined ? null : start + done);
    if (length === 0) return;
    if ((done += length) > LIMITS.streamedBytes && start === undefined) throw new Error(ENDLESS);
    yield block.subarray(0, length);
  }
}

export function readBytes(path: string, isPlainFile = false): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    return readDescriptor(descriptor, isPlainFile);
  } finally {
    closeSync(descriptor);
  }
}

/** For a path that a config names, or that an editor has open: a pipe there would hang the server. */
export function readPlainFile(path: string): Buffer {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? CAUSES.EISDIR : 'it is not a plain file');
  return readBytes(path, true);
}

export function readHead(path: string, length: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(length);
    return buffer.subarray(0, readSync(descriptor, buffer));
  } finally {
    closeSync(descriptor);
  }
}
