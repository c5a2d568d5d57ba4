import { readdirSync, statSync, type Dirent } from 'node:fs';
import { isAbsolute, join, sep } from 'node:path';
import { globMatcher } from './globs';

interface WalkListener {
  readonly onFolder?: (path: string) => void;
  readonly onUnreadable: (path: string, error: unknown) => void;
}

export function hasMessageExtension(path: string): boolean {
  return /\.(xml|duis)$/i.test(path);
}

export function isSkippedFolder(name: string): boolean {
  return name === 'node_modules' || name.startsWith('.');
}

/** Every file below a folder, in name order, a folder's own first. It enters no hidden folder, node_modules or linked folder. */
export function walk(folder: string, listener: WalkListener, depth = Infinity): string[] {
  return [...filesByFolder(folder, listener, depth)].flat();
}

/** The same walk, for a caller that may stop early. */
export function* filesByFolder(folder: string, listener: WalkListener, depth = Infinity): Generator<string[]> {
  listener.onFolder?.(folder);
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    listener.onUnreadable(folder, error);
    return;
  }
  const prefix = join(folder, '-').slice(0, -1);
  const files: string[] = [];
  const folders: string[] = [];
  for (const entry of entries) {
    const path = prefix + entry.name;
    if (entry.isFile() || (entry.isSymbolicLink() && isFile(path))) files.push(path);
    else if (depth > 1 && entry.isDirectory() && !isSkippedFolder(entry.name)) folders.push(path);
  }
  yield files.sort();
  for (const inner of folders.sort()) yield* filesByFolder(inner, listener, depth - 1);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function isGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern);
}

/** The files that a glob matches, whatever their letter case. A plain folder stands for the files below it that are wanted. */
export function expandGlob(
  pattern: string,
  from: string,
  listener: WalkListener,
  isWanted = hasMessageExtension,
): string[] {
  const parts = pattern.split(/[\\/]/);
  const firstWild = parts.findIndex(isGlob);
  const written =
    firstWild < 0
      ? pattern
      : parts
          .slice(0, firstWild)
          .map((part) => `${part}/`)
          .join('');
  const base = isAbsolute(written) ? written : join(from, written);
  if (firstWild < 0) return isFile(base) ? [base] : walk(base, listener).filter((path) => isWanted(path));

  const glob = parts.slice(firstWild).join('/');
  const matches = globMatcher(glob, { dot: false });
  const prefixLength = join(base, '-').length - 1;
  return walk(base, listener, glob.includes('**') ? Infinity : parts.length - firstWild).filter((path) =>
    matches(path.slice(prefixLength).replaceAll(sep, '/')),
  );
}
