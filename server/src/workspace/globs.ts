// The globs of a config, matched as people write them: with either slash, any letter case, and plain parentheses.
import { realpathSync } from 'node:fs';
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';

type PathTest = (path: string) => boolean;

/** `@(a|b)` and `(a|b)` are alternatives. Any other parenthesis is part of a name, as in "Tests (UAT)". */
const PARENTHESES = /[@+!?*]?\([^()]*\|[^()]*\)|(?:@|(?<=^|[/.])[+!?*])\([^()]*\)|([()])/g;

/** Both the glob and the paths have forward slashes. */
export function globMatcher(glob: string, { dot }: { dot: boolean }): PathTest {
  const escaped = glob.replace(PARENTHESES, (found, plain?: string) => (plain ? `[${plain}]` : found));
  return picomatch(escaped, { nocase: true, dot, nonegate: true });
}

export function isNegation(glob: string): boolean {
  return glob.startsWith('!') && !glob.startsWith('!(');
}

export function slashedRelative(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

export function isOutside(relativePath: string): boolean {
  return relativePath === '..' || relativePath.startsWith('../') || isAbsolute(relativePath);
}

/** Without its "!". A leading slash stands for the folder, unless the glob is a whole path that leads into it. */
export function relativeGlob(glob: string, folder: string): string {
  const written = glob.slice(isNegation(glob) ? 1 : 0).replaceAll('\\', '/');
  const spellings = isAbsolute(written) ? [folder, realpathSync(folder)] : [folder];
  const inside = spellings.map((one) => slashedRelative(one, resolve(one, written))).find((one) => !isOutside(one));
  return (inside ?? posix.normalize(written).replace(/^\/|\/$/g, '')) || '**';
}

/** A list of globs in which the last that matches decides, and "!" takes a path out again. */
export class GlobList {
  private readonly entries: readonly { readonly isNegation: boolean; readonly matches: PathTest }[];

  constructor(
    globs: readonly string[],
    private readonly folder: string,
  ) {
    this.entries = globs.map((glob) => ({
      isNegation: isNegation(glob),
      // "a/**" is what is in a, and not a itself.
      matches: globMatcher(relativeGlob(glob, folder).replace(/\/\*\*$/, '/**/*'), { dot: true }),
    }));
  }

  /** A glob that names a folder stands for all that is below it. */
  includes(path: string): boolean {
    const steps = this.stepsTo(path);
    return this.entries.findLast(({ matches }) => steps.some((step) => matches(step)))?.isNegation === false;
  }

  /** As in .gitignore, nothing comes back from below a folder that is excluded. */
  excludes(path: string): boolean {
    return this.stepsTo(path).some(
      (step) => this.entries.findLast(({ matches }) => matches(step))?.isNegation === false,
    );
  }

  /** Each folder on the way to the path, and then the path. */
  private stepsTo(path: string): string[] {
    if (this.entries.length === 0) return [];
    const inner = slashedRelative(this.folder, resolve(path));
    if (inner === '' || isOutside(inner)) return [];
    return inner.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
  }
}
