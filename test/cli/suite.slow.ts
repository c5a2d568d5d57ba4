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
  const index: Record<string, Entry[]> = JSON.parse(readFileSync(join(cwd, 'index.json'), 'utf8'));
  const { fixtures: entries, responses } = index;
  return {
    cwd,
    entries,
    responses,
    codesIn: (srv: string) => entries.flatMap((one) => (one.srv === srv && one.code) || []),
  };
}

describe('duis fixtures --all', () => {
  let whole: ReturnType<typeof suite>;
  before(() => (whole = suite()));

  it("has every SRV, and every DCC code that depends on neither the signer's key nor other requests", () => {
    assert.equal(new Set(whole.entries.map(({ srv }) => srv)).size, 129);
    const given = new Set(whole.entries.map(({ code }) => code));
    assert.deepEqual(
      [...CODES.keys()].filter((code) => isDccCode(code) && !CODES.get(code)!.needsHistory && !given.has(code)),
      ['E100', 'E65'],
    );
  });

  it('lists each file with the one code that it gives, and says in the file what was planted', () => {
    const found = check(whole.cwd);
    const listed = [...whole.entries, ...whole.responses];
    assert.deepEqual(Object.keys(found).sort(), listed.map(({ path }) => path).sort());
    for (const { path, code, clause } of listed) {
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

  it('keeps the responses apart from the requests, with the SMETS1 inventories', () => {
    const rootOf = ({ path }: Entry) => /<sr:(\w+)/.exec(readFileSync(join(whole.cwd, path), 'utf8'))![1];
    assert.deepEqual([...new Set(whole.entries.map(rootOf))], ['Request']);
    assert.deepEqual([...new Set(whole.responses.map(rootOf))], ['Response']);
    const inventories = whole.responses.filter(({ srv }) => srv === '8.2').map(({ code }) => code);
    for (const code of [null, 'response-reference', 'response-code', 'response-body', 'inventory-region'])
      assert.ok(inventories.includes(code), `${code} is not among ${inventories.join()}`);
  });

  itWithXerces('writes only what the published schema accepts', () => {
    // MP192 is in no published schema.
    const published = [...whole.entries, ...whole.responses].filter(
      ({ context, code }) => context.mp192 !== 'on' && code !== 's1sp-spelling',
    );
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
