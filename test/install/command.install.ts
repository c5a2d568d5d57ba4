import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot, ROOT } from '../../scripts/paths';
import { onPath } from '../editor/install-vscode';
import { folderWith } from '../support/disk';
import { example, SCHEDULE } from '../support/engine';

const FAULTY = example('faulty/other-user-schedule');
const MANUAL = readFileSync(fromRoot('docs/command-line.md'), 'utf8');
const codeBlock = (language: string, holding: string) =>
  [...MANUAL.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))]
    .map((match) => match[1])
    .find((code) => code.includes(holding))!;

const npm = (cwd: string, ...args: string[]) =>
  execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  });

/** Installs into a new project, and returns a way to run commands there with `duis` on the PATH. */
function install(source: string) {
  const cwd = folderWith({
    'package.json': { private: true },
    'good.xml': SCHEDULE,
    'bad.xml': FAULTY,
    'signed.xml': example('signed-request'),
    'duis.config.json': { inventory: ['*.xml'] },
  });
  npm(cwd, 'install', source);
  const env = { ...process.env, PATH: join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH };
  return {
    cwd,
    run: (command: string, ...args: string[]) =>
      spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 60_000 }),
  };
}

function assertWorks({ run }: ReturnType<typeof install>) {
  assert.match(run('duis', 'check', '.').stdout, /E050107[^]*3 files checked: 3 errors, 0 warnings\./);
  assert.match(run('duis', 'schedule', 'good.xml').stdout, /Sun 2027-02-28/);
}

describe('the duis command', () => {
  let packed: ReturnType<typeof install>;
  before(() => {
    const folder = folderWith();
    npm(ROOT, 'pack', '--pack-destination', folder);
    packed = install(join(folder, readdirSync(folder)[0]));
  });

  it('works from npm pack', () => assertWorks(packed));

  it('works from a git URL', () => assertWorks(install(`git+${pathToFileURL(ROOT)}`)));

  it("stops a faulty commit, with the manual's hook", () => {
    const git = (...args: string[]) =>
      packed.run('git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
    git('init');
    writeFileSync(join(packed.cwd, '.git/hooks/pre-commit'), codeBlock('sh', '#!/bin/sh'), { mode: 0o755 });
    writeFileSync(join(packed.cwd, 'pom [1].xml'), '<project/>');
    const statuses = [['package.json'], ['good.xml', 'pom*'], ['bad.xml']].map(
      (names) => (git('add', ...names), git('commit', '-m', 'Add').status),
    );
    assert.deepEqual(statuses, [0, 0, 1]);
  });

  (onPath('nvim') ? it : it.skip)("shows a diagnostic and a hover in Neovim, with the manual's lines", () => {
    writeFileSync(join(packed.cwd, 'init.lua'), codeBlock('lua', 'duis'));
    const { stdout, stderr } = packed.run(
      'nvim',
      '--headless',
      '-n',
      '-i',
      'NONE',
      '-u',
      'init.lua',
      'bad.xml',
      '-c',
      `luafile ${join(__dirname, 'neovim.lua')}`,
    );
    assert.match(stdout, /^E050102\nE050101\nE050107\n[^]*3385 s \(56 min 25 s\)/, stderr);
  });
});
