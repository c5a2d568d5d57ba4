import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Progress } from '../../server/src/cli/progress';
import { run } from '../../server/src/cli/run';
import { check, codesOf, duis, folderWith } from '../support/disk';
import { changed, CLOCK, readExample, SCHEDULE, schedule, withContext } from '../support/engine';
import { libxml } from '../support/libxml';

const FAULTY = schedule(['2027-12-31', '2027-01-30']);
const WARNED = schedule(['02:00:00Z', '02:00:00+01:00']);

describe('duis check', () => {
  const folder = folderWith({
    'good.xml': SCHEDULE,
    'pom.xml': '<project/>',
    'notes.txt': FAULTY,
    'sub/bad.XML': FAULTY,
    'sub/warned.duis': WARNED,
    'node_modules/bad.xml': FAULTY,
    '.hidden/bad.xml': FAULTY,
  });

  it('underlines the fault, and sums up in one line', () => {
    assert.deepEqual(duis(folder, 'check sub/bad.XML'), {
      status: 1,
      stderr: '',
      stdout: [
        'sub/bad.XML:15:27: error E050103: The end date 2027-01-30 is before the start date. It must be 2027-01-31 or later.',
        '  15 |       <sr:ScheduleEndDate>2027-01-30Z</sr:ScheduleEndDate>',
        '     |                           ^^^^^^^^^^^',
        '     = The schedule starts here (sub/bad.XML:14:29)',
        '',
        '1 file checked: 1 error, 0 warnings.\n',
      ].join('\n'),
    });
  });

  it('takes folders, globs and standard input, each file once', () => {
    assert.deepEqual(Object.keys(check(folder, '.', 'good.xml')), ['good.xml', 'sub/bad.XML', 'sub/warned.duis']);
    assert.deepEqual(Object.keys(check(folder, '**/*.xml')), ['good.xml', 'sub/bad.XML']);
    assert.match(duis(folder, 'check .').stdout, /3 files checked: 1 error, 1 warning, 1 file skipped as not DUIS/);
    assert.match(duis(folder, 'check -', FAULTY).stdout, /^-:15:27: error E050103/);
  });

  it('exits with 0, 1 or 2', () => {
    const runs = [
      'good.xml',
      'sub/warned.duis',
      'sub/warned.duis --max-warnings 1',
      'sub/warned.duis --max-warnings 0',
      'pom.xml',
      'none.xml good.xml',
      '*.none',
    ];
    assert.deepEqual(
      runs.map((args) => duis(folder, `check ${args}`).status),
      [0, 0, 0, 1, 1, 2, 2],
    );
  });

  it('takes context from flags', () => {
    const bare = folderWith({ 'm.xml': schedule(['<!-- duis…-->', '']) });
    assert.deepEqual(codesOf(check(bare, 'm.xml', '--role', 'eno', '--today=2027-01-31')['m.xml']), [
      'E050101:error',
      'E2:error',
    ]);
  });

  it('says once when a comment overrides a flag', () => {
    assert.equal(
      duis(folder, 'check . --role OU').stderr,
      'duis: good.xml declares role=IS in its duis comment, and a comment wins over a flag.\n',
    );
  });

  const misuses: [string, RegExp][] = [
    ['chek', /Did you mean check/],
    ['check', /Name a file/],
    ['check . --rol IS', /Did you mean --role/],
    ['check . --role', /needs a value/],
    ['check . --role XX', /not a value for role/],
    ['check . --today 31/01/2027', /YYYY-MM-DD/],
    ['check . --format xml', /must be text, json/],
    ['check . --max-warnings lots', /whole number/],
    ['check - . --fix', /takes no other path/],
    ['check none.xml', /none.xml cannot be read: there is no such file/],
    ['lsp', /--stdio/],
  ];
  for (const [args, message] of misuses) {
    it(`says in one line what is wrong with "${args}"`, () => {
      const { status, stderr } = duis(folder, args);
      assert.deepEqual([status, stderr.split('\n').length], [2, 2]);
      assert.match(stderr, message);
    });
  }

  it('uses colour only on a terminal', async () => {
    const isColoured = async (isTerminal: boolean, allowsColour: boolean) => {
      let text = '';
      await run(['check', join(folder, 'sub')], {
        clock: () => CLOCK,
        out: (more) => (text += more),
        err: assert.fail,
        isTerminal: () => isTerminal,
        allowsColour,
      });
      return text.includes('\x1B[31m');
    };
    assert.deepEqual(await Promise.all([isColoured(true, true), isColoured(false, true), isColoured(true, false)]), [
      true,
      false,
      false,
    ]);
  });

  it('shows progress only on a long run', () => {
    let now = 0;
    const lines: string[] = [];
    const progress = new Progress({
      clock: () => now,
      out: assert.fail,
      err: (line) => lines.push(line),
      isTerminal: () => false,
      allowsColour: false,
    });
    for (now of [10, 900, 1500, 1600]) progress.update(now, 2000);
    assert.deepEqual(lines, ['Checking: 1,500 of 2,000 files\n']);
  });
});

describe('duis check --fix', () => {
  const slipped = (text: string) => changed(text, ['Monthly', 'monthly'], ['2027-01-31Z', '31/01/2027']);
  const accented = schedule(['Valid.', 'Café €.']);
  const savings: Record<string, (text: string) => Buffer> = {
    'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    'UTF-16BE': (text) => Buffer.from(`\uFEFF${text.replace('UTF-8', 'UTF-16')}`, 'utf16le').swap16(),
    'Windows-1252': (text) => Buffer.from(text.replace('UTF-8', 'windows-1252').replace('€', '\x80'), 'latin1'),
  };
  for (const [name, save] of Object.entries(savings)) {
    it(`keeps ${name}`, () => {
      const folder = folderWith({ 'm.xml': save(slipped(accented)) });
      assert.equal(duis(folder, 'check m.xml --fix').stdout, '1 file checked: 0 errors, 0 warnings, 2 fixed.\n');
      assert.deepEqual([readdirSync(folder), readFileSync(join(folder, 'm.xml'))], [['m.xml'], save(accented)]);
    });
  }

  it("keeps a file's mode, and a link", function () {
    if (process.platform === 'win32') this.skip();
    const folder = folderWith({ 'real.txt': slipped(SCHEDULE) });
    chmodSync(join(folder, 'real.txt'), 0o640);
    symlinkSync('real.txt', join(folder, 'm.xml'));
    assert.equal(duis(folder, 'check . --fix').status, 0);
    const link = join(folder, 'm.xml');
    assert.deepEqual(
      [lstatSync(link).isSymbolicLink(), statSync(link).mode & 0o777, readFileSync(link, 'utf8')],
      [true, 0o640, SCHEDULE],
    );
  });

  function assertUntouched(content: string | Buffer, reason: RegExp | undefined) {
    const folder = folderWith({ 'm.xml': content });
    assert.match(duis(folder, 'check m.xml --fix').stderr, reason ?? /^$/);
    assert.deepEqual(readFileSync(join(folder, 'm.xml')), Buffer.from(content));
  }

  it('leaves bytes that it cannot write back', () =>
    assertUntouched(Buffer.from(slipped(accented), 'latin1'), /without loss/));

  it("leaves a fixture's expected fault", () =>
    assertUntouched(withContext(schedule(['>4.6<', '>4.8<']), 'expect=E050105'), undefined));

  it('leaves a message whose digest holds, and says why', async () => {
    const faulty = changed(readExample('signed-request'), ['>4.1<', '>4.2<']);
    const canonical = (await libxml()).canonicalise(
      changed(faulty, ['<!--…-->', ''], ['<ds:Signature …</ds:Signature>', '']),
    );
    assertUntouched(
      faulty.replace(/(?<=DigestValue>)[^<]+/, createHash('sha256').update(canonical).digest('base64')),
      /it is signed/,
    );
  });
});
