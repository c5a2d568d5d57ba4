import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { causeOf } from '../base/wording';
import { LIMITS } from '../xml/limits';

const FIRST_READ = 64 * 1024;
const scratch = Buffer.allocUnsafe(FIRST_READ);

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

export function fileProblem(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? causeOf(error);
}

/** Reads to the end, or just past the size limit, so that an endless or enormous input costs no more than that. */
export function readDescriptor(descriptor: number, isPlainFile = false): Buffer {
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
function readWaiting(descriptor: number, buffer: Buffer, offset: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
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

/** Changes a file's bytes and keeps its owner, group, mode and links. It is atomic wherever that allows. */
export function replaceContent(path: string, bytes: Buffer): void {
  const target = realpathSync(path);
  accessSync(target, constants.W_OK);
  const stats = statSync(target);
  // A new file would part from the other hard links.
  if (stats.nlink > 1) return overwrite(target, bytes);
  try {
    replaceAtomically(target, bytes, stats);
  } catch (error) {
    // We may write the file, but not its folder, or may not give a new file its owner.
    if (!['EACCES', 'EPERM', 'EINVAL'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    overwrite(target, bytes);
  }
}

function replaceAtomically(target: string, bytes: Buffer, { uid, gid, mode }: Stats): void {
  const temporary = `${target}.${process.pid}.tmp`;
  const descriptor = openSync(temporary, 'wx', 0o600);
  try {
    try {
      writeFileSync(descriptor, bytes);
      const made = fstatSync(descriptor);
      if (made.uid !== uid || made.gid !== gid) fchownSync(descriptor, uid, gid);
      fchmodSync(descriptor, mode);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** Nothing is cut off until all is written, so the old bytes still have room to go back if the disk fills. */
function overwrite(target: string, bytes: Buffer): void {
  const write = (content: Buffer): void => {
    writeFileSync(target, content, { flag: 'r+' });
    truncateSync(target, content.length);
  };
  const old = readFileSync(target);
  try {
    write(bytes);
  } catch (error) {
    write(old);
    throw error;
  }
}
