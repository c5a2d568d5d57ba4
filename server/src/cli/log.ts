import { count } from '../base/wording';
import { causesIn, isLog, regionsIn, rowsOf, wasRefused } from '../features';
import { decodeMessage } from '../workspace/file-report';
import { LogStore } from '../workspace/logs/log-store';
import { CONTEXT_OPTIONS, EXIT, Failure, type Command } from './command';
import { EXCHANGE_FORMATS } from './formats/exchanges';
import { findInputs, type Input } from './inputs';
import { readInPieces, type Watcher } from './large-log';
import { Progress } from './progress';
import { readInput, Session } from './session';

const FORMAT_NAMES = Object.keys(EXCHANGE_FORMATS) as (keyof typeof EXCHANGE_FORMATS)[];

export const log: Command = {
  operands: 'PATH...',
  summary: 'Pair the requests of logs with their answers, and list what came of each',
  options: {
    format: { value: FORMAT_NAMES.join('|'), help: 'How to list them; text by default' },
    ...CONTEXT_OPTIONS,
  },
  async run(args, terminal) {
    const format = args.choice('format', FORMAT_NAMES);
    if (args.operands.length === 0) throw new Failure('Name a log, a folder, a glob, or - for standard input.');
    const session = new Session(args, terminal);
    const progress = new Progress(terminal);
    let hasFailed = false;
    const complain = (message: string): void => {
      hasFailed = true;
      progress.clear();
      session.note(message);
    };

    const store = new LogStore();
    const inputs = findInputs(args.operands, {
      projects: session.projects,
      complain,
      isAlsoWanted: (path) => isLog(path) || /\.txt(?:\.gz)?$/i.test(path),
    });
    for (const input of inputs) await read(store, input, { progress, complain });
    const conversation = store.conversation(session.clock);
    const causes = store.excerpts
      .filter(({ entries }) => entries.some((entry) => wasRefused(entry, conversation)))
      .flatMap(({ path, entries, read }) => causesIn(read(), entries, conversation, session.checking(path)));
    const rows = rowsOf(conversation, ({ place }) => session.checking(place.path).environment, new Map(causes));

    progress.clear();
    session.noteConfigProblems();
    const unread = conversation.entries.filter(({ kind }) => kind === 'unreadable');
    if (unread[0]) {
      const { path, start } = unread[0].place;
      session.note(
        `${count(unread.length, 'message')} could not be read, and so not paired. The first is at ${path}:${start.line}.`,
      );
    }
    terminal.out(EXCHANGE_FORMATS[format](rows));
    return hasFailed ? EXIT.usage : EXIT.clean;
  },
};

async function read(store: LogStore, { path, isPlainFile }: Input, watcher: Watcher): Promise<void> {
  try {
    const start = readInput(path, isPlainFile);
    const { text, regions, isDuis, isDivisible, obstacle } = decodeMessage(path, start.bytes);
    if (isDivisible) return await readInPieces(store, path, start, watcher);
    if (obstacle) throw new Failure(`${path}: ${obstacle}`);
    // People also append one message after another to an .xml file.
    const several = regions ?? regionsIn(text, 'xml');
    if (isDuis) store.add({ path, text, regions: regions ?? (several.length > 1 ? several : undefined) });
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    watcher.complain(error.message);
  }
}
