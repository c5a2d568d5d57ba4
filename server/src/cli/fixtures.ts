import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { count, printable } from '../base/wording';
import { fixtureFiles, folderFor, SERVICE_REQUESTS, suiteFiles, type FixtureFile } from '../features';
import { isTaken } from '../workspace/safe-write';
import { CONTEXT_OPTIONS, EXIT, Failure, type Command } from './command';
import { allowInterrupt, writeOutput, writing } from './output-file';
import { Session, STDIN } from './session';

export const fixtures: Command = {
  operands: 'FILE|--all --out DIR',
  summary: 'Write one faulty fixture for each code, from a valid message or for every SRV',
  options: {
    all: { help: 'Write a whole suite, with a folder for each SRV and an index' },
    out: { value: 'DIR', help: 'The folder to write them in' },
    force: { help: 'Overwrite fixtures that are there already' },
    ...CONTEXT_OPTIONS,
  },
  async run(args, terminal) {
    if (args.has('all') && args.operands.length > 0) throw new Failure('--all takes no file: give one or the other.');
    const path = args.has('all') ? undefined : args.onlyOperand('file, or --all');
    const folder = args.text('out');
    if (!folder) throw new Failure('Say where the fixtures go: --out DIR.');
    if (folder === STDIN)
      throw new Failure('Fixtures are several files, so they cannot be printed. Give --out a folder.');
    const session = new Session(args, terminal);
    const made = path === undefined ? wholeSuite(session, folder) : fromSource(session, path, folder);
    const files = made.map(({ name, text }) => ({ target: join(folder, name), text }));
    const existing = writing(folder, () => files.filter(({ target }) => isTaken(target)));
    if (existing[0] && !args.has('force')) {
      const others = existing.length > 1 ? `, with ${count(existing.length - 1, 'other')}` : '';
      throw new Failure(`${existing[0].target} is there already${others}. Nothing was written; --force overwrites.`);
    }
    for (const inner of new Set(files.map(({ target }) => dirname(target))))
      writing(inner, () => mkdirSync(inner, { recursive: true }));
    for (const { target, text } of files) {
      writeOutput(target, text, args.has('force'));
      await allowInterrupt();
      if (path !== undefined) terminal.out(`${printable(target)}\n`);
    }
    const index = path === undefined ? files.pop() : undefined;
    terminal.out(
      `${count(files.length, 'fixture')} written${index ? `, and listed in ${printable(index.target)}` : ''}.\n`,
    );
    return EXIT.clean;
  },
};

function fromSource(session: Session, path: string, folder: string): readonly FixtureFile[] {
  const source = session.open(path);
  const { clock, project } = session.environmentIn(folder);
  const made = fixtureFiles(path === STDIN ? '' : path, source, { clock, project });
  if ('problem' in made) throw new Failure(`${path}: ${made.problem}`, EXIT.errors);
  return made.files;
}

function wholeSuite(session: Session, folder: string): FixtureFile[] {
  const { environment, log } = session.checking(join(folder, 'fixture.xml'));
  return suiteFiles(SERVICE_REQUESTS.map((service) => folderFor(service, environment, log)));
}
