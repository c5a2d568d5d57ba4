import assert from 'node:assert/strict';
import { chmodSync, chownSync, linkSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { duis, folderWith } from '../support/disk';
import { DEVICE, SCHEDULE, schedule } from '../support/engine';

const SLIPPED = schedule(['Monthly', ' monthly ']);

describe('what duis check --fix keeps and tells', () => {
  it('keeps the owner, group and mode when run as root', function () {
    if (process.getuid?.() !== 0) this.skip();
    const folder = folderWith({ 'm.xml': SLIPPED });
    const path = join(folder, 'm.xml');
    chownSync(path, 1234, 2345);
    chmodSync(path, 0o664);
    duis(folder, 'check m.xml --fix');
    const { uid, gid, mode } = statSync(path);
    assert.deepEqual([uid, gid, mode & 0o7777, readFileSync(path, 'utf8')], [1234, 2345, 0o664, SCHEDULE]);
  });

  it('keeps a hard link', () => {
    const folder = folderWith({ 'm.xml': SLIPPED });
    linkSync(join(folder, 'm.xml'), join(folder, 'other.txt'));
    duis(folder, 'check m.xml --fix');
    assert.deepEqual(
      readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8')),
      [SCHEDULE, SCHEDULE],
    );
  });

  it('gives its reason for declining in every format', () => {
    const text = `10:00:00 INFO sent ${SLIPPED}`;
    const folder = folderWith({ 'm.xml': text });
    const reason = 'm.xml is not fixed: there is other text around the message.';
    assert.ok(duis(folder, 'check m.xml --fix').stderr.includes(reason));
    assert.equal(JSON.parse(duis(folder, 'check m.xml --fix --format json').stdout).files[0].notFixed, reason);
    for (const format of ['sarif', 'github', 'junit'])
      assert.ok(duis(folder, `check m.xml --fix --format ${format}`).stdout.includes(reason), format);
    assert.equal(readFileSync(join(folder, 'm.xml'), 'utf8'), text);
  });

  it('counts the files that still hold a placeholder', () => {
    const folder = folderWith({ 'a.xml': schedule([DEVICE, '${id}'], ['Monthly', '${often}']), 'b.xml': SCHEDULE });
    assert.match(
      duis(folder, 'check .').stdout,
      /2 files checked: .*, 1 file with a placeholder still to fill in\.\n$/,
    );
  });
});
