import { applyPatch } from 'diff';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, watch } from 'node:fs';
import { join } from 'node:path';
import { DUIS_COMMAND } from '../../scripts/paths';
import { unifiedDiff } from '../../server/src/cli/diff';
import { writeSafely } from '../../server/src/workspace/safe-write';
import { duis, folderWith } from '../support/disk';
import { SCHEDULE, schedule } from '../support/engine';
import { DCC_KEYS, XML_SIGN } from '../support/keys';

const FILES = { 'a.xml': SCHEDULE, k: DCC_KEYS[`${XML_SIGN}.key`], c: DCC_KEYS[`${XML_SIGN}.pem`] };
const SIGN = 'sign a.xml --key k --cert c';
const itOnUnix = process.platform === 'win32' ? it.skip : it;
const contentsOf = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'latin1')]));

/** A limit on a file's size fails a write half way, as a full disk does. */
const withFullDisk = (cwd: string, args: string) =>
  spawnSync('sh', ['-c', `ulimit -f 1; exec "$0" "$1" ${args}`, process.execPath, DUIS_COMMAND], {
    cwd,
    encoding: 'utf8',
  });

describe('writing a file', () => {
  it('never overwrites a key or the certificate, under any name', () => {
    const cwd = folderWith({ ...FILES, other: DCC_KEYS['Z1-supplier-ds.key'] });
    linkSync(join(cwd, 'c'), join(cwd, 'linked'));
    const before = contentsOf(cwd);
    for (const out of ['k', './k', 'other', 'c', 'linked']) {
      const { status, stderr } = duis(cwd, `${SIGN} --out ${out} --force`);
      assert.equal(status, 2);
      assert.match(stderr, /so it is never overwritten/);
    }
    assert.deepEqual(contentsOf(cwd), before);
  });

  it('takes - for standard output, and makes no file of that name', () => {
    const cwd = folderWith(FILES);
    assert.match(duis(cwd, `${SIGN} --out -`).stdout, /<ds:SignatureValue>/);
    assert.match(duis(cwd, 'fixtures a.xml --out -').stderr, /cannot be printed/);
    assert.deepEqual(readdirSync(cwd).sort(), ['a.xml', 'c', 'k']);
  });

  it('does not replace a file unasked', () => {
    const cwd = folderWith({ 'a.txt': 'old' });
    assert.throws(() => writeSafely(join(cwd, 'a.txt'), 'new', { overwrite: false }), { code: 'EEXIST' });
    assert.deepEqual(contentsOf(cwd), { 'a.txt': 'old' });
  });

  itOnUnix('changes nothing when the disk fills', () => {
    const cwd = folderWith({ ...FILES, 'old.xml': 'old', 'slip.xml': schedule(['Monthly', 'monthly']) });
    duis(cwd, 'fixtures a.xml --out .');
    const before = contentsOf(cwd);
    for (const args of [
      `${SIGN} --out new.xml`,
      `${SIGN} --out old.xml --force`,
      'fixtures a.xml --out . --force',
      'check slip.xml --fix',
    ]) {
      const { status, stderr } = withFullDisk(cwd, args);
      assert.deepEqual([status, contentsOf(cwd)], [2, before], args);
      assert.match(stderr, /cannot be written: it would be larger/);
    }
  });

  itOnUnix('stops at Ctrl+C with every file whole, and none left over', async () => {
    const slipped = schedule(['Monthly', 'monthly']);
    const names = Array.from({ length: 1000 }, (_, index) => `${index}.xml`);
    const cwd = folderWith(Object.fromEntries(names.map((name) => [name, slipped])));
    const watcher = watch(cwd);
    const child = spawn(process.execPath, [DUIS_COMMAND, 'check', '.', '--fix'], { cwd, stdio: 'ignore' });
    await once(watcher, 'change');
    watcher.close();
    child.kill('SIGINT');
    assert.deepEqual(await once(child, 'exit'), [null, 'SIGINT']);
    const contents = contentsOf(cwd);
    assert.deepEqual(Object.keys(contents).sort(), names.sort());
    assert.deepEqual(new Set(Object.values(contents)), new Set([SCHEDULE, slipped]));
  });
});

describe('a diff', () => {
  it('turns the old text into the new, however long they are', () => {
    const lines = fc.array(fc.constantFrom('a\n', 'b\n', 'c\r\n', '\n', 'd'), {
      minLength: 1,
      maxLength: 1000,
      size: 'max',
    });
    fc.assert(
      fc.property(lines, lines, (old, fresh) => {
        const [before, after] = [old.join(''), fresh.join('')];
        assert.equal(applyPatch(before, unifiedDiff('m', before, after), { autoConvertLineEndings: false }), after);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('marks only the lines that changed', () => {
    const before = Array.from({ length: 3000 }, (_, index) => `${index}\n`).join('');
    const diff = unifiedDiff('m', before, before.replace('\n399\n', '\n').replace('\n2000\n', '\nx\n2000\n'));
    assert.deepEqual(diff.match(/^[-+@].*/gm), [
      '--- m',
      '+++ m',
      '@@ -397,7 +397,6 @@',
      '-399',
      '@@ -1998,6 +1997,7 @@',
      '+x',
    ]);
  });
});
