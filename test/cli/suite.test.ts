import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDccCode } from '../../server/src/linter/rule';
import { CODES } from '../../server/src/rules';
import { check, duis, folderWith } from '../support/disk';
import { itWithXerces, xerces } from '../support/xerces';

interface Entry {
  path: string;
  srv: string;
  code: string | null;
  clause: string | null;
  context: Record<string, string>;
}

function suite(flags = '') {
  const cwd = folderWith();
  const { status, stderr } = duis(cwd, `fixtures --all --out . --today 2027-01-15 ${flags}`.trim());
  assert.deepEqual([status, stderr], [0, '']);
  const entries: Entry[] = JSON.parse(readFileSync(join(cwd, 'index.json'), 'utf8')).fixtures;
  return { cwd, entries, codesIn: (srv: string) => entries.flatMap((one) => (one.srv === srv && one.code) || []) };
}

describe('duis fixtures --all', () => {
  let whole: ReturnType<typeof suite>;
  before(() => (whole = suite()));

  it("has every SRV, and every DCC code that does not depend on the signer's key", () => {
    assert.equal(new Set(whole.entries.map(({ srv }) => srv)).size, 129);
    const given = new Set(whole.entries.map(({ code }) => code));
    assert.deepEqual(
      [...CODES.keys()].filter((code) => isDccCode(code) && !given.has(code)),
      ['E100', 'E65'],
    );
  });

  it('lists each file with the one code that it gives, and says in the file what was planted', () => {
    const found = check(whole.cwd);
    assert.deepEqual(Object.keys(found).sort(), whole.entries.map(({ path }) => path).sort());
    for (const { path, code, clause } of whole.entries) {
      assert.deepEqual(
        [...new Set(found[path].map((one) => `${one.code}:${one.severity}`))],
        code ? [`${code}:hint`] : [],
        path,
      );
      assert.match(
        readFileSync(join(whole.cwd, path), 'utf8'),
        code ? new RegExp(`<!-- Planted fault, ${code}: \\S`) : /<!-- Valid, /,
      );
      assert.ok(!code || clause, path);
    }
  });

  itWithXerces('writes only what the published schema accepts', () => {
    // MP192 is in no published schema.
    const published = whole.entries.filter(({ context }) => context.mp192 !== 'on');
    const complaints = xerces(published.map(({ path }) => readFileSync(join(whole.cwd, path))));
    assert.deepEqual(
      published.flatMap(({ path }, index) => (complaints[index] ? `${path} ${complaints[index]}` : [])),
      [],
    );
  });

  it('is narrowed by the context to what that role can meet', () => {
    const { entries, codesIn } = suite('--role OU');
    assert.deepEqual([...new Set(entries.map(({ context }) => context.role))], ['OU']);
    assert.deepEqual(codesIn('1.1.1'), ['E2']);
    assert.ok(codesIn('5.1').includes('E050102') && !codesIn('5.1').includes('E2'));
  });

  it('overwrites nothing without --force', () => {
    assert.match(
      duis(whole.cwd, 'fixtures --all --out . --role RSA').stderr,
      /is there already, with .* Nothing was written/,
    );
  });
});
