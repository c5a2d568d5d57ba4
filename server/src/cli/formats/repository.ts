// GitHub reads a report's paths from the repository's root, wherever the job runs.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

function rootAbove(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : rootAbove(dirname(folder));
}

/** Gives a path from the root, or as it is when it lies in no repository. A checkout by archive has no `.git`. */
export function repositoryPaths(): (path: string) => string {
  const root = rootAbove(process.cwd()) ?? process.env.GITHUB_WORKSPACE;
  return (path) => {
    const inside = root && path !== '-' ? relative(root, resolve(path)) : undefined;
    return inside && !isAbsolute(inside) && !inside.startsWith(`..${sep}`) ? inside.replaceAll(sep, '/') : path;
  };
}
