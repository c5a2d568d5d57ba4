// Which of the files below a folder are checked.
import { dirname, resolve } from 'node:path';
import type { Word } from '../context/directive';
import type { Project } from '../context/project';
import { GlobList, isOutside, slashedRelative } from './globs';
import type { Projects } from './projects';
import { hasMessageExtension } from './walk';

const lists = new WeakMap<readonly Word[], GlobList>();

function globsOf(project: Project, key: 'include' | 'exclude'): GlobList {
  const globs = project.config[key];
  let list = lists.get(globs);
  if (!list)
    lists.set(
      globs,
      (list = new GlobList(
        globs.map(({ text }) => text),
        dirname(project.path),
      )),
    );
  return list;
}

/** Every config from the root's own down to a file's own may exclude it. One above the root's own has no say. */
export class Selection {
  private readonly root: string;
  private readonly byFolder = new Map<string, readonly Project[] | 'excluded'>();

  constructor(
    private readonly projects: Projects,
    root: string,
  ) {
    this.root = resolve(root);
  }

  isExcluded(path: string): boolean {
    const projects = this.projectsOver(dirname(path));
    return projects === 'excluded' || projects.some((project) => globsOf(project, 'exclude').excludes(path));
  }

  isSelected(path: string): boolean {
    const projects = this.projectsOver(dirname(path));
    const nearest = projects === 'excluded' ? undefined : projects.at(-1);
    const isWanted = hasMessageExtension(path) || (nearest !== undefined && globsOf(nearest, 'include').includes(path));
    return isWanted && !this.isExcluded(path);
  }

  /** Outermost first, so that the config of an excluded folder is never read. */
  private projectsOver(folder: string): readonly Project[] | 'excluded' {
    let projects = this.byFolder.get(folder);
    if (!projects) this.byFolder.set(folder, (projects = this.findProjects(resolve(folder))));
    return projects;
  }

  private findProjects(folder: string): readonly Project[] | 'excluded' {
    const inner = slashedRelative(this.root, folder);
    const outer = inner === '' || isOutside(inner) ? [] : this.projectsOver(dirname(folder));
    if (outer === 'excluded' || outer.some((project) => globsOf(project, 'exclude').excludes(folder)))
      return 'excluded';
    const nearest = this.projects.nearest(folder);
    return nearest && nearest !== outer.at(-1) ? [...outer, nearest] : outer;
  }
}
