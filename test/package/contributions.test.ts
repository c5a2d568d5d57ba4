import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { generate, GENERATED } from '../../scripts/generated';
import { fromRoot, ROOT } from '../../scripts/paths';
import { CONTEXT_KEY_NAMES, CONTEXT_KEYS } from '../../server/src/context/keys';
import { duis } from '../support/disk';
import { analyse, codes, errorsIn, expandSnippet, schedule } from '../support/engine';

const read = (name: string) => readFileSync(fromRoot(name), 'utf8').replaceAll('\r\n', '\n');

describe('the package', () => {
  for (const name of Object.keys(GENERATED))
    it(`has ${name} as "npm run generate" writes it`, async () => assert.equal(read(name), await generate(name)));

  it('has snippets that expand with no error', () => {
    const snippets: { description: string; body: string[] }[] = Object.values(JSON.parse(read('snippets/duis.json')));
    assert.equal(snippets.length, 6);
    for (const { description, body } of snippets) {
      const text = expandSnippet(
        body.join('\n').replace('${CURRENT_YEAR}-${CURRENT_MONTH}-${CURRENT_DATE}', '2027-01-15'),
      );
      if (description === 'Context comment') assert.deepEqual(codes(schedule(['<!-- duis…-->', text])), []);
      else
        assert.deepEqual(
          [errorsIn(analyse(text)), codes(text).filter((label) => /warning|placeholder/.test(label))],
          [[], []],
          description,
        );
    }
  });

  it('highlights EUIs, SRVs, codes and the comment', () => {
    const grammars = [
      'syntaxes/duis.tmLanguage.json',
      'syntaxes/injection.tmLanguage.json',
      'test/data/xml.tmLanguage.json',
    ].flatMap((path) => ['-g', path]);
    const tester = fromRoot('node_modules/vscode-tmgrammar-test/dist/unit.js');
    const { status, stdout } = spawnSync(process.execPath, [tester, ...grammars, 'test/data/highlighting.txt'], {
      cwd: ROOT,
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout);
  });

  it('has a setting for each key of the context', () => {
    const { properties } = JSON.parse(read('package.json')).contributes.configuration;
    for (const key of CONTEXT_KEY_NAMES)
      assert.deepEqual(properties[`duis.${key}`].enum?.slice(1), CONTEXT_KEYS[key].choices);
  });

  it('gives no finding on its own manual, which a code links to', () => {
    const { stdout } = duis(fromRoot('docs'), 'check *.md');
    assert.match(stdout, /^\d+ files? checked: 0 errors, 0 warnings(, \d+ files skipped as not DUIS)?\.\n$/);
  });

  it('has no broken link in its manual', () => {
    for (const page of [
      'README.md',
      ...readdirSync(fromRoot('docs'))
        .filter((name) => name.endsWith('.md'))
        .map((name) => `docs/${name}`),
    ]) {
      for (const [, target] of read(page).matchAll(/\]\(([^):#]+)(?:#[^)]*)?\)/g))
        assert.ok(existsSync(fromRoot(dirname(page), target)), `${page}: ${target}`);
    }
  });
});
