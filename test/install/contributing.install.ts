import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot, ROOT } from '../../scripts/paths';
import { folderWith } from '../support/disk';

const GUIDE = readFileSync(fromRoot('CONTRIBUTING.md'), 'utf8');

describe('CONTRIBUTING.md', () => {
  it('leads from a copy of the project to a new rule that passes the tests', () => {
    const copy = folderWith();
    const listed = execFileSync('git', ['ls-files', '-z'], { cwd: ROOT, encoding: 'utf8' }).split('\0');
    for (const name of listed) if (name && existsSync(fromRoot(name))) cpSync(fromRoot(name), join(copy, name));
    symlinkSync(fromRoot('node_modules'), join(copy, 'node_modules'));

    const [, path, code] = /This one is `(.*?)`:\s+```ts\n([^]*?) {3}```/.exec(GUIDE)!;
    writeFileSync(join(copy, path), code.replace(/^ {3}/gm, ''));
    const index = join(copy, 'server/src/rules/index.ts');
    const imported = `import { displayMessage } from './services/display-message';\n${readFileSync(index, 'utf8')}`;
    writeFileSync(index, imported.replace('prepayment, reads]', 'prepayment, displayMessage, reads]'));
    const commands = [...GUIDE.matchAll(/^\d\. Run `(.*?)`/gm)].map(([, command]) => command);
    const { status, stdout, stderr } = spawnSync('sh', ['-c', commands.join(' && ')], { cwd: copy, encoding: 'utf8' });
    assert.equal(status, 0, stdout.slice(-3000) + stderr);
    assert.match(stdout, /\d+ passing/);
    assert.match(readFileSync(join(copy, 'docs/rules.md'), 'utf8'), /#### message-shouts[^]*PAY NOW[^]*pay now/);
  });
});
