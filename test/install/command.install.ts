import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fromRoot, REFERENCE_REQUESTS, ROOT } from '../../scripts/paths';
import { onPath } from '../editor/install-vscode';
import { folderWith } from '../support/disk';
import { readExample, SCHEDULE, schedule, withContext } from '../support/engine';
import { DCC_KEYS, XML_SIGN } from '../support/keys';

const FAULTY = readExample('faulty/other-user-schedule');
/** .ci/run installs each of these in DUIS_NODES. */
const NODE_VERSIONS = ['20.19', '22', '24'];
const MANUAL = ['command-line', 'signing', 'fixtures', 'responses', 'logs']
  .map((page) => readFileSync(fromRoot('docs', `${page}.md`), 'utf8'))
  .join('');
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
function install(source: string, ...flags: string[]) {
  const cwd = folderWith({
    'package.json': { private: true },
    'good.xml': SCHEDULE,
    'bad.xml': FAULTY,
    'signed.xml': readExample('signed-request'),
    'duis.config.json': { inventory: ['*.xml'] },
  });
  npm(cwd, 'install', '--save-dev', ...flags, source);
  const env = { ...process.env, PATH: join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH };
  return {
    cwd,
    /** With only what the manual's install puts on the PATH, which is nothing. */
    plainly: (command: string, ...args: string[]) =>
      spawnSync(command, args, { cwd, encoding: 'utf8', timeout: 60_000 }),
    run: (command: string, ...args: string[]) =>
      spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 60_000 }),
  };
}

function assertWorks({ run }: ReturnType<typeof install>) {
  assert.match(run('duis', 'check', '.').stdout, /E050107[^]*3 files checked: 3 errors, 0 warnings, 1 note\./);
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

  it('ships no source map', () => {
    const names = readdirSync(join(packed.cwd, 'node_modules/duis-xml/dist'));
    assert.ok(names.includes('duis.js'));
    assert.deepEqual(
      names.filter((name) => name.endsWith('.map')),
      [],
    );
  });

  for (const version of NODE_VERSIONS) {
    const node = process.env.DUIS_NODES && join(process.env.DUIS_NODES, version, 'bin/node');
    if (!node) console.log(`Skipped, as DUIS_NODES is not set: the packed command on Node ${version}`);
    (node ? it : it.skip)(`gives the same report of DCC's sample requests on Node ${version}`, () => {
      assert.ok(existsSync(node!), `${node} is not installed`);
      assert.ok(packed.plainly(node!, '--version').stdout.startsWith(`v${version}.`));
      const reportOn = (runtime: string) => {
        const args = ['check', REFERENCE_REQUESTS, '--today', '2015-01-01'];
        const { status, stdout, stderr } = packed.plainly(runtime, 'node_modules/duis-xml/dist/duis.js', ...args);
        return { status, stdout, stderr };
      };
      const report = reportOn(node!);
      assert.match(report.stdout, /^293 files checked: /m);
      assert.deepEqual(report, reportOn(process.execPath));
    });
  }

  it('lets a program reach its files by name, and the whole library by its folder', () => {
    const evaluate = (code: string) => packed.plainly('node', '-p', code).stdout.trim();
    for (const path of ['package.json', 'syntaxes/duis.config.schema.json', 'dist/duis.js', 'dist/index.js'])
      assert.ok(evaluate(`require.resolve('duis-xml/${path}')`).endsWith(join('duis-xml', path)), path);
    assert.equal(
      evaluate("Object.keys(require('duis-xml')).filter((name) => !require('./node_modules/duis-xml')[name])"),
      '[]',
    );
    assert.equal(evaluate("require('./node_modules/duis-xml').check('<a/>')[0].code"), 'not-duis');
  });

  const consumers = {
    'require.cjs': "const { check } = require('duis-xml');",
    'named-import.mjs': "import { check } from 'duis-xml';",
    'default-import.mjs': "import duis from 'duis-xml';\nconst { check } = duis;",
  };
  for (const [name, opening] of Object.entries(consumers))
    it(`is a library for ${name}, also when bundled and run without node_modules`, () => {
      // Between them, these need the schema, a digest, a config and its globs.
      const names = ['bad.xml', 'signed.xml'];
      const texts = [FAULTY, readExample('signed-request').replace(/(?<=<sr:RequestID>[^<]*)</, '0<')];
      const files = { [names[0]]: texts[0], [names[1]]: texts[1], 'duis.config.json': { inventory: ['*.xml'] } };
      const cwd = folderWith(files);
      const report = JSON.parse(
        packed.run('duis', 'check', ...names.map((one) => join(cwd, one)), '--format', 'json').stdout,
      );
      const expected = report.files.slice(0, 2).map(({ findings }) => findings.map(({ code }) => code));
      assert.ok(expected[0].includes('E050107') && expected[1].includes('signature-digest'), String(expected));

      const source = join(packed.cwd, name);
      const calls = names.map((path, index) => `check(${JSON.stringify(texts[index])}, { path: '${path}' })`);
      writeFileSync(
        source,
        `${opening}\nconsole.log(JSON.stringify([${calls}].map((all) => all.map(({ code }) => code))));`,
      );
      const bundles = (['cjs', 'esm'] as const).map((format) => {
        const outfile = join(cwd, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
        assert.deepEqual(
          buildSync({ entryPoints: [source], bundle: true, platform: 'node', format, outfile }).warnings,
          [],
        );
        return outfile;
      });
      for (const program of [source, ...bundles])
        assert.deepEqual(
          JSON.parse(execFileSync(process.execPath, [program], { cwd, encoding: 'utf8' })),
          expected,
          program,
        );
    });

  it("is a mock DCC, with the manual's script", async () => {
    writeFileSync(join(packed.cwd, 'mock-dcc.mjs'), codeBlock('js', 'createServer'));
    const mock = spawn('node', ['mock-dcc.mjs'], { cwd: packed.cwd });
    try {
      const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(mock.stdout, 'data')))!;
      const post = async (query: string, body: string) => {
        const response = await fetch(`${address}/${query}`, { method: 'POST', body });
        return `${response.status} ${await response.text()}`;
      };
      assert.match(await post('', SCHEDULE), /^200 [^]*>I0<[^]*DSPScheduleID/);
      assert.match(await post('', FAULTY), /^200 [^]*>E0501\d\d</);
      assert.match(await post('?code=E4', SCHEDULE), /^200 [^]*>E4</);
      assert.match(await post('?later', SCHEDULE), /^200 [^]*SMETS1ResponseMessage/);
      assert.match(await post('', schedule(['Monthly', 'Often'])), /^400 This request is not valid/);
    } finally {
      mock.kill();
    }
  });

  it("lists the example log's exchanges as the manual shows, and checks a rotated log as one", () => {
    const log = readFileSync(fromRoot('examples/adapter.log'), 'utf8');
    mkdirSync(join(packed.cwd, 'examples'));
    writeFileSync(join(packed.cwd, 'examples/adapter.log'), log);
    const [command, ...shown] = codeBlock('console', 'duis log').trim().split('\n');
    const printed = packed.plainly('sh', '-c', command.slice(2)).stdout.split('\n');
    assert.deepEqual(
      shown.filter((line) => !printed.includes(line)),
      ['…', '…', '…'],
    );

    // E050111 rests on an inventory in the earlier part.
    const lines = log.split(/^/m);
    writeFileSync(join(packed.cwd, 'app.log.1'), lines.slice(0, 6).join(''));
    writeFileSync(join(packed.cwd, 'app.log'), lines.slice(6).join(''));
    assert.match(packed.run('sh', '-c', /`(cat app.*?)`/.exec(MANUAL)![1]).stdout, /error E050111/);
  });

  it('works from a git URL', () => assertWorks(install(`git+${pathToFileURL(ROOT)}`, '--allow-git=all')));

  it("annotates a fault, with the steps of the manual's CI job", () => {
    const steps = [...codeBlock('yaml', 'duis check').matchAll(/- run: (.*)/g)].map(([, line]) =>
      packed.plainly('sh', '-c', line),
    );
    assert.deepEqual(
      steps.map(({ status }) => status),
      [0, 1],
    );
    assert.match(steps[1].stdout, /^::error file=bad\.xml,line=\d+.*title=E050102/);
  });

  it("signs and writes a suite, with the manual's lines", () => {
    const cwd = folderWith({
      'request.xml': SCHEDULE,
      'xml-sign.key': DCC_KEYS[`${XML_SIGN}.key`],
      'xml-sign.pem': DCC_KEYS[`${XML_SIGN}.pem`],
    });
    for (const holding of ['duis sign', '--all'])
      assert.equal(packed.run('sh', '-c', `cd "${cwd}"\n${codeBlock('sh', holding)}`).status, 0);
    assert.match(readFileSync(join(cwd, 'signed.xml'), 'utf8'), /<ds:SignatureValue>/);
    const others = ['index.json', 'responses'];
    assert.equal(readdirSync(join(cwd, 'suite')).filter((name) => !others.includes(name)).length, 129);
  });

  it("is a library for require, import and TypeScript, with the manual's test", () => {
    const write = (name: string, text: string) => writeFileSync(join(packed.cwd, name), text);
    write('schedule.xml', SCHEDULE);
    write('manual.test.mjs', codeBlock('js', 'node:test'));
    assert.match(
      packed.plainly('node', '--test', '--test-reporter=tap', 'manual.test.mjs').stdout,
      /# pass 1\n# fail 0/,
    );
    const script =
      "console.log(JSON.stringify(require('duis-xml').check(require('fs').readFileSync('bad.xml', 'utf8'), { path: 'bad.xml' })))";
    const { files } = JSON.parse(packed.run('duis', 'check', 'bad.xml', '--format', 'json').stdout);
    assert.deepEqual(JSON.parse(packed.plainly('node', '-e', script).stdout), files[0].findings);
    write(
      'typed.ts',
      "import { check } from 'duis-xml';\nconst line: number = check('', { role: 'IS' })[0].line;\ncheck('', { role: 'XX' });\n",
    );
    const { stdout } = packed.plainly(
      'node',
      fromRoot('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'typed.ts',
    );
    assert.match(stdout, /^typed\.ts\(3,\d+\): error TS2322[^\n]*\n$/);
  });

  it("stops a faulty commit and no other, with the manual's hook", () => {
    const git = (...args: string[]) =>
      packed.plainly('git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args);
    const write = (name: string, text: string) => writeFileSync(join(packed.cwd, name), text);
    const commit = (...names: string[]) => (git('add', ...names), git('commit', '-m', 'Add').status);
    git('init');
    write('old.xml', withContext(schedule(['2027-', '2017-']), 'today='));
    assert.equal(commit('old.xml'), 0);
    writeFileSync(join(packed.cwd, '.git/hooks/pre-commit'), codeBlock('sh', '#!/bin/sh'), { mode: 0o755 });
    write('pom [1].xml', '<project/>');
    assert.deepEqual([commit('package.json'), commit('good.xml', 'pom*')], [0, 0]);

    // What is staged counts, and not what is saved.
    assert.equal(commit('bad.xml'), 1);
    write('bad.xml', SCHEDULE);
    assert.equal(git('commit', '-m', 'Add').status, 1);
    assert.equal(commit('bad.xml'), 0);
    write('bad.xml', FAULTY);

    // Only the ignored response says that the device is SMETS1, on which 4.12.1 cannot be scheduled.
    mkdirSync(join(packed.cwd, 'responses'));
    write('.gitignore', 'responses\n');
    write('duis.config.json', '{ "inventory": ["responses/*.xml"] }');
    write('load.xml', packed.run('duis', 'new', '5.1', '--scheduled', '4.12.1').stdout.replace(/<!--.*-->/, ''));
    write('responses/inventory.xml', readExample('inventory-response'));
    git('add', 'load.xml');
    assert.match(git('commit', '-m', 'Add').stderr, /load\.xml:\d+:\d+: error E050110/);
  });

  const neovim =
    onPath('nvim') && /v0\.[0-7]\./.test(execFileSync('nvim', ['--version'], { encoding: 'utf8' })) === false;
  if (!neovim) console.log('Skipped, as Neovim 0.8 or later is not installed: the recipe for Neovim');
  (neovim ? it : it.skip)(
    "shows a diagnostic and a hover in Neovim, also after a crash, with the manual's lines",
    () => {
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
    },
  );
});
