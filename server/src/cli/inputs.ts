import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Projects } from '../workspace/projects';
import { Selection } from '../workspace/selection';
import { expandGlob, isGlob, walk } from '../workspace/walk';
import { STDIN, unreadable } from './session';

export interface Input {
  readonly path: string;
  /** Named outright, not found in a folder or by a glob. */
  readonly isNamed: boolean;
  /** Not a pipe or a device. */
  readonly isPlainFile: boolean;
}

interface Finder {
  readonly projects: Projects;
  readonly complain: (message: string) => void;
  /** Files that a folder stands for, besides its messages and what its config includes. */
  readonly isAlsoWanted?: (path: string) => boolean;
  /** Told of a folder's other files, except those that its config excludes. */
  readonly onLeftOut?: (path: string) => void;
}

/** Each file once, in the order given. */
export function findInputs(operands: readonly string[], finder: Finder): Input[] {
  const inputs = operands.flatMap((operand) => inputsFor(operand, finder));
  if (operands.length === 1) return inputs;
  const distinct = new Map<string, Input>();
  for (const input of inputs) {
    const key = resolve(input.path);
    if (!distinct.get(key)?.isNamed) distinct.set(key, input);
  }
  return [...distinct.values()];
}

function inputsFor(operand: string, { projects, complain, isAlsoWanted, onLeftOut }: Finder): Input[] {
  const onUnreadable = (path: string, error: unknown): void => complain(unreadable(path, error));
  const found = (path: string): Input => ({ path, isNamed: false, isPlainFile: true });
  try {
    const stats = operand === STDIN ? undefined : statSync(operand);
    if (!stats?.isDirectory()) return [{ path: operand, isNamed: true, isPlainFile: stats?.isFile() ?? false }];
    const selection = new Selection(projects, operand);
    return walk(operand, { onUnreadable }).flatMap((path) => {
      if (selection.isSelected(path)) return found(path);
      if (selection.isExcluded(path)) return [];
      if (isAlsoWanted?.(path)) return found(path);
      onLeftOut?.(path);
      return [];
    });
  } catch (error) {
    const matches = isGlob(operand) ? expandGlob(operand, '.', { onUnreadable: () => undefined }) : undefined;
    if (!matches) onUnreadable(operand, error);
    else if (matches.length === 0) complain(`No file matches ${operand}.`);
    const selection = new Selection(projects, '.');
    return matches?.filter((path) => !selection.isExcluded(path)).map(found) ?? [];
  }
}
