// Which of the files below a folder are checked.
import { dirname, relative, resolve, sep } from 'node:path';
import type { Word } from '../context/directive';
import type { Project } from '../context/project';
import { loadPicomatch } from '../on-demand';
import { hasMessageExtension } from './walk';

const matchers = new WeakMap<readonly Word[], (path: string) => boolean>();

/** A glob that names a folder stands for all that is below it. */
function matches(project: Project | undefined, key: 'include' | 'exclude', path: string): boolean {
  const globs = project?.config[key];
  if (!project || !globs?.length) return false;
  let matcher = matchers.get(globs);
  if (!matcher) {
    const patterns = globs.map(({ text }) => text.replaceAll('\\', '/').replace(/^\.?\/|\/$/g, '')).filter(Boolean);
    matcher = loadPicomatch()([...patterns, ...patterns.map((one) => `${one}/**`)], { nocase: true, dot: true });
    matchers.set(globs, matcher);
  }
  return matcher(relative(dirname(project.path), resolve(path)).replaceAll(sep, '/'));
}

/** `project` is the nearest to the file. */
export function isExcluded(path: string, project: Project | undefined): boolean {
  return matches(project, 'exclude', path);
}

export function isSelected(path: string, project: Project | undefined): boolean {
  return (hasMessageExtension(path) || matches(project, 'include', path)) && !isExcluded(path, project);
}
