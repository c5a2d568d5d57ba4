import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { duis, folderWith } from '../support/disk';
import { readExample, schedule, SCHEDULE, withContext } from '../support/engine';

const SLIP = schedule(['Monthly', 'monthly']);

describe('duis check, in a hook or a pipe', () => {
  it('counts what is fixable, and previews it with --diff', () => {
    const cwd = folderWith({ 'a.xml': SLIP, 'b.xml': SCHEDULE });
    assert.match(duis(cwd, 'check .').stdout, /1 error, 0 warnings, 1 fixable with --fix\.\n$/);
    for (const args of ['check . --diff', 'check . --diff --fix']) {
      const { status, stdout, stderr } = duis(cwd, args);
      assert.match(
        stdout,
        /^--- a\.xml\n\+\+\+ a\.xml\n@@ [^]*\n- +<sr:ScheduleFrequency>monthly.*\n\+ +<sr:ScheduleFrequency>Monthly/,
      );
      assert.deepEqual([status, stderr], [1, '2 files checked: 1 error, 0 warnings, 1 fixable with --fix.\n']);
    }
    assert.equal(readFileSync(join(cwd, 'a.xml'), 'utf8'), SLIP);
  });

  it('prints the whole of standard input with --fix -, fixed or not', () => {
    const cwd = folderWith();
    const faulty = readExample('faulty/other-user-schedule');
    const crlf = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    for (const [input, output, status] of [
      [crlf(SLIP), crlf(SCHEDULE), 0],
      [faulty, faulty, 1],
      ['<project/>', '<project/>', 1],
    ] as const) {
      const run = duis(cwd, 'check --fix -', input);
      assert.deepEqual([run.stdout, run.status], [output, status]);
      assert.match(run.stderr, /1 file checked/);
    }
  });

  it('skips named files that are not DUIS, or are excluded, with --skip-other', () => {
    const cwd = folderWith({
      'pom.xml': '<project/>',
      'a.xml': SCHEDULE,
      'old/b.xml': SLIP,
      'duis.config.json': { exclude: ['old'] },
    });
    assert.match(duis(cwd, 'check pom.xml a.xml old/b.xml').stdout, /2 errors/);
    assert.equal(
      duis(cwd, 'check --skip-other pom.xml a.xml old/b.xml').stdout,
      '1 file checked: 0 errors, 0 warnings, 1 file skipped as not DUIS.\n',
    );
  });

  it('takes the config and the name of --stdin-path', () => {
    const cwd = folderWith({ 'in/duis.config.json': { role: 'OU' } });
    const { stdout } = duis(cwd, 'check - --stdin-path in/a.xml', withContext(readExample('tariff'), 'role='));
    assert.match(stdout, /^in\/a\.xml:\d+:\d+: error E2:/);
  });

  it("reports to GitHub from the repository's root, with help on each rule and no expected finding", () => {
    const root = folderWith({
      '.git/HEAD': '',
      'sub/a b.xml': SLIP,
      'sub/fixture.xml': withContext(SLIP, 'expect=schema-value'),
    });
    const cwd = join(root, 'sub');
    assert.match(duis(cwd, 'check . --format github').stdout, /^::error file=sub\/a b\.xml,[^\n]*\n$/);
    const [{ results, tool }] = JSON.parse(duis(cwd, 'check . --format sarif').stdout).runs;
    assert.deepEqual(
      [results.length, results[0].locations[0].physicalLocation.artifactLocation.uri],
      [1, 'sub/a%20b.xml'],
    );
    assert.ok(tool.driver.rules[0].fullDescription.text && tool.driver.rules[0].help.text);
  });
});
