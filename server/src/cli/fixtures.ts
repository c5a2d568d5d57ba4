import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fixtureFiles } from '../features/fixtures';
import { count, printable } from '../xml/wording';
import { CONTEXT_OPTIONS, EXIT, Failure, type Command } from './command';
import { Session, STDIN, writing } from './session';

export const fixtures: Command = {
  operands: 'FILE --out DIR',
  summary: 'Turn a valid message into one faulty fixture for each code',
  options: {
    out: { value: 'DIR', help: 'The folder to write them in' },
    force: { help: 'Overwrite fixtures that are there already' },
    ...CONTEXT_OPTIONS,
  },
  run(args, terminal) {
    const path = args.onlyOperand('file');
    const folder = args.text('out');
    if (!folder) throw new Failure('Say where the fixtures go: --out DIR.');
    const session = new Session(args, terminal);
    const source = session.open(path);
    const { clock, project } = session.surroundingsIn(folder);
    const made = fixtureFiles(path === STDIN ? '' : path, source, { clock, project });
    if ('problem' in made) throw new Failure(`${path}: ${made.problem}`, EXIT.errors);

    const files = made.files.map(({ name, text }) => ({ target: join(folder, name), text }));
    const existing = writing(folder, () => files.filter(({ target }) => lstatSync(target, { throwIfNoEntry: false })));
    if (existing[0] && !args.has('force')) {
      const others = existing.length > 1 ? `, with ${count(existing.length - 1, 'other')}` : '';
      throw new Failure(`${existing[0].target} is there already${others}. Nothing was written; --force overwrites.`);
    }
    writing(folder, () => mkdirSync(folder, { recursive: true }));
    for (const { target, text } of files) {
      writing(target, () => writeFileSync(target, text, { flag: args.has('force') ? 'w' : 'wx' }));
      terminal.out(`${printable(target)}\n`);
    }
    terminal.out(`${count(files.length, 'fixture')} written.\n`);
    return EXIT.clean;
  },
};
