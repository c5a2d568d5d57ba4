import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { RuleContext } from '../../server/src/context/rule-context';
import * as library from '../../server/src/library';
import { Registry } from '../../server/src/linter/registry';
import { runRules } from '../../server/src/linter/run';
import { FAMILIES } from '../../server/src/rules';
import { tallyOf } from '../../server/src/workspace/tally';
import { LIMITS } from '../../server/src/xml/limits';
import { check, codesOf, duis, folderWith } from '../support/disk';
import { SCHEDULE } from '../support/engine';

const LOG = `sent ${SCHEDULE}\nsent ${SCHEDULE.slice(0, 600)}\n`;

describe('what is not checked', () => {
  it('is counted in the summary at every level, and fails the run as an error', () => {
    for (const [level, expected] of [
      ['information', 0],
      ['off', 0],
      ['error', 1],
    ] as const) {
      const { status, stdout } = duis(
        folderWith({ 'a.log': LOG, 'duis.config.json': { rules: { 'not-checked': level } } }),
        'check a.log',
      );
      assert.equal(status, expected);
      assert.match(stdout, /1 embedded message, 1 message not checked\.\n$/, level);
    }
  });

  it('is named when a glob or include finds a file that is too large, or cannot be unpacked', () => {
    const cwd = folderWith({
      'a.xml': SCHEDULE + ' '.repeat(LIMITS.bytes),
      'b.log.bz2': 'BZh91AY&SY',
      'c.xml.gz': gzipSync(SCHEDULE).subarray(0, 100),
      'duis.config.json': { include: ['?.*'] },
    });
    for (const operand of ['.', '?.*']) {
      const found = check(cwd, operand);
      assert.deepEqual(Object.values(found).map(codesOf), [
        ['xml-limit:error'],
        ['not-checked:warning'],
        ['not-checked:warning'],
      ]);
      assert.match(found['b.log.bz2'][0].message, /compressed with bzip2/);
      assert.match(found['c.xml.gz'][0].message, /damaged or cut off/);
    }
    const { status, stdout } = duis(cwd, 'check b.log.bz2');
    assert.equal(status, 1);
    assert.match(stdout, /0 files checked: 1 error, 0 warnings, 1 file not checked\./);
  });

  it('includes a log that only the command line can read in pieces', () => {
    const [{ code, message }] = library.check(`${'INFO idle\n'.repeat(LIMITS.bytes / 10 + 1)}${LOG}`);
    assert.deepEqual([code, /Run "duis check"/.test(message)], ['not-checked', true]);
  });

  it('includes a message on which a rule throws', () => {
    const broken = { title: 'Broken', rules: [], check: () => assert.fail('no such item') };
    const findings = runRules(new RuleContext(SCHEDULE, { clock: 0 }), () => {}, new Registry([...FAMILIES, broken]));
    assert.deepEqual(codesOf(findings as never), ['not-checked:warning']);
    assert.match(findings[0].message, /The rule "Broken" failed \(no such item\)/);
    assert.equal(tallyOf([{ findings }]).unchecked, 1);
  });

  it('includes a path that cannot be read, in every format', () => {
    const cwd = folderWith({ 'a.xml': SCHEDULE });
    const as = (format: string, paths = 'a.xml gone.xml') => duis(cwd, `check ${paths} --format ${format}`).stdout;
    const why = 'gone.xml cannot be read: there is no such file or folder.';
    assert.deepEqual(JSON.parse(as('sarif')).runs[0].invocations, [
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error', message: { text: why } }] },
    ]);
    assert.equal(JSON.parse(as('sarif', 'a.xml')).runs[0].invocations[0].executionSuccessful, true);
    assert.match(as('junit'), /<testsuite [^>]*tests="2" failures="0" errors="1">[^]*<error message="gone.xml cannot/);
    assert.deepEqual(JSON.parse(as('json')).failures, [why]);
    assert.equal(as('github'), `::error title=Path failed::${why}\n`);
    assert.match(as('text'), /1 path failed/);
  });
});
