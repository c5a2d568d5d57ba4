// The one way in which a file is written: it ends up whole, or stays as it was.
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  linkSync,
  lstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';

const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

/** True of a broken link too, which is in the way of a new file. */
export function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** A file that is overwritten keeps its owner, group, mode and links. Without `overwrite`, it makes this throw EEXIST. */
export function writeSafely(path: string, content: string | Buffer, { overwrite }: { overwrite: boolean }): void {
  const bytes = Buffer.from(content);
  if (overwrite && isTaken(path)) replace(path, bytes);
  else throughTemporary(path, bytes, undefined, (temporary) => placeNew(temporary, path));
}

function replace(path: string, bytes: Buffer): void {
  const stats = statSync(path);
  // A device or a pipe holds nothing to lose, and must not be swapped for a file.
  if (!stats.isFile()) return writeFileSync(path, bytes);
  const target = realpathSync(path);
  accessSync(target, constants.W_OK);
  // A new file would part from the other hard links.
  if (stats.nlink > 1) return overwriteInPlace(target, bytes);
  try {
    throughTemporary(target, bytes, stats, (temporary) => renameSync(temporary, target));
  } catch (error) {
    // We may write the file, but not its folder, or may not give a new file its owner.
    if (!['EACCES', 'EPERM', 'EINVAL'].includes(codeOf(error))) throw error;
    overwriteInPlace(target, bytes);
  }
}

function throughTemporary(
  target: string,
  bytes: Buffer,
  like: Stats | undefined,
  place: (temporary: string) => void,
): void {
  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  const descriptor = openSync(temporary, 'wx', like ? 0o600 : 0o666);
  try {
    try {
      writeFileSync(descriptor, bytes);
      if (like) copyOwnership(descriptor, like);
    } finally {
      closeSync(descriptor);
    }
    place(temporary);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function copyOwnership(descriptor: number, { uid, gid, mode }: Stats): void {
  const made = fstatSync(descriptor);
  if (made.uid !== uid || made.gid !== gid) fchownSync(descriptor, uid, gid);
  fchmodSync(descriptor, mode);
}

/** Unlike a rename, a link fails if the name is taken. Some disks have no links. */
function placeNew(temporary: string, path: string): void {
  try {
    linkSync(temporary, path);
  } catch (error) {
    if (isTaken(path)) throw Object.assign(new Error(`${path} exists`, { cause: error }), { code: 'EEXIST' });
    renameSync(temporary, path);
  }
}

/** Nothing is cut off until all is written, so the old bytes still have room to go back if the disk fills. */
function overwriteInPlace(target: string, bytes: Buffer): void {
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
