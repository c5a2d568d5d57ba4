// A log that is too large to read whole.
import { count, thousands } from '../base/wording';
import { checkingOf, type Checking } from '../features';
import { excerptReport } from '../workspace/file-report';
import type { FileStart } from '../workspace/files';
import { locate, type LocatedReport } from '../workspace/located';
import { LogStore, TooManyExchanges } from '../workspace/logs/log-store';
import type { Progress } from './progress';
import { unreadable } from './session';

export interface Watcher {
  readonly progress: Progress;
  readonly complain: (message: string) => void;
}

/** A file that fails half way is complained of, and what came before is kept. */
export async function readInPieces(store: LogStore, path: string, file: FileStart, watcher: Watcher): Promise<void> {
  try {
    await store.addInPieces(path, file, (characters) => watcher.progress.reading(path, characters));
  } catch (error) {
    if (error instanceof TooManyExchanges) throw error;
    watcher.complain(unreadable(path, error));
  }
}

/** Undefined if it holds no message. */
export async function checkInPieces(
  path: string,
  file: FileStart,
  checking: Checking,
  watcher: Watcher,
): Promise<(LocatedReport & { readonly embedded: number }) | undefined> {
  const store = new LogStore();
  await readInPieces(store, path, file, watcher);
  const conversation = store.conversation(checking.environment.clock);
  const total = conversation.entries.length;
  let [done, unchecked] = [0, 0];
  const findings = store.excerpts.flatMap(({ entries, read }) => {
    const excerpt = read();
    const report = excerptReport(excerpt, (index) =>
      excerpt.regions![index]!.isInLog ? checkingOf(entries[index]!, conversation, checking) : checking,
    );
    unchecked += report.unchecked ?? 0;
    watcher.progress.within(path, `${thousands((done += entries.length))} of ${count(total, 'message')} checked`);
    return locate(report).findings;
  });
  return total === 0 ? undefined : { path, findings, unchecked, embedded: total - unchecked };
}
