import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CONFIG_NAME } from '../context/config';
import type { Project } from '../context/project';
import type { FileReport } from './file-report';
import { loadProject, type LoadedProject } from './load-project';

const ABSENT = '';
const PATHS_PER_POLL = 1000;

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ABSENT;
  } catch {
    return ABSENT;
  }
}

/** Finds the nearest config above a folder, and reads each only once. */
export class Projects {
  private readonly byFolder = new Map<string, LoadedProject | undefined>();
  /** Every path that an answer rests on, those that do not exist included. */
  private readonly stamps = new Map<string, string>();
  private unpolled: string[] = [];

  /** `folder` is absolute. */
  nearest(folder: string): Project | undefined {
    return this.find(folder)?.project;
  }

  /** The findings on each config that has been read. */
  reports(): FileReport[] {
    return [...new Set(this.byFolder.values())].flatMap((loaded) => loaded?.report ?? []);
  }

  /** Forgets everything if any of it has changed on disk, and says whether it did. */
  refresh(paths: Iterable<string> = this.stamps.keys()): boolean {
    const changed = [...paths].some((path) => this.stamps.has(path) && stampOf(path) !== this.stamps.get(path));
    if (changed) this.forget();
    return changed;
  }

  /** A refresh of bounded cost: the configs every time, and everything else in turn. */
  poll(): boolean {
    if (this.unpolled.length === 0) this.unpolled = [...this.stamps.keys()];
    return this.refresh([...this.reports().map(({ path }) => path), ...this.unpolled.splice(0, PATHS_PER_POLL)]);
  }

  forget(): void {
    this.byFolder.clear();
    this.stamps.clear();
    this.unpolled = [];
  }

  private find(folder: string): LoadedProject | undefined {
    if (this.byFolder.has(folder)) return this.byFolder.get(folder);
    const path = join(folder, CONFIG_NAME);
    const parent = dirname(folder);
    const dependsOn = (other: string): void => void this.stamps.set(other, stampOf(other));
    dependsOn(path);
    const loaded =
      this.stamps.get(path) !== ABSENT
        ? loadProject(path, dependsOn)
        : parent === folder
          ? undefined
          : this.find(parent);
    this.byFolder.set(folder, loaded);
    return loaded;
  }
}
