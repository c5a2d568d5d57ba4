import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { URI } from 'vscode-uri';
import { fromRoot } from '../../scripts/paths';
import { entriesIn } from '../../server/src/lsp/diagnostics/rule-links';
import type { ListSummary, PanelYear } from '../../server/src/lsp/protocol';
import { CODE_NAMES } from '../../server/src/rules';
import { duis, folderWith } from '../support/disk';
import { CAPABILITIES, Editor } from '../support/editor';
import { readExample, SCHEDULE, schedule } from '../support/engine';

const BARE = schedule(['<!-- duis…-->', '']);
const FAULTY = schedule(['2027-12-31', '2027-01-30']);
const FIXTURE = FAULTY.replace('role=IS', 'role=IS expect=E050103');
const uriOf = (...parts: string[]) => URI.file(join(...parts)).toString();

describe('the Problems panel, through the protocol', () => {
  let editor: Editor;
  const ask = <Result>(method: string, params = {}) => editor.connection.sendRequest<Result>(`duis/${method}`, params);
  const list = (...uris: string[]) => ask('listFiles', { files: uris.map((uri) => ({ uri })) });
  beforeEach(() => (editor = new Editor()));
  afterEach(async () => {
    assert.deepEqual(editor.logged, []);
    await editor.stop();
  });

  describe('a listed file', () => {
    beforeEach(() => editor.start());

    it('shows its unsaved text while open, and what is saved once closed', async () => {
      const uri = uriOf(folderWith({ 'm.xml': FAULTY }), 'm.xml');
      await list(uri);
      await editor.shows(uri, 'E050103');
      for (const unsaved of [SCHEDULE, '<project/>']) {
        editor.open(uri, unsaved);
        await editor.shows(uri);
        await list(uri);
        await editor.shows(uri);
        editor.close(uri);
        await editor.shows(uri, 'E050103');
      }
    });

    it('keeps its problems when it is closed before its first check', async () => {
      const uri = uriOf(folderWith({ 'm.xml': FAULTY }), 'm.xml');
      await list(uri);
      editor.open(uri, SCHEDULE);
      editor.close(uri);
      await ask('listSummary');
      await editor.shows(uri, 'E050103');
    });

    it('follows the config, the settings and midnight', async () => {
      const folder = folderWith({ 'm.xml': BARE });
      const uri = uriOf(folder, 'm.xml');
      await list(uri);
      await editor.shows(uri, 'E050107');
      editor.changeSettings(() => ({ role: 'ED' }));
      await editor.shows(uri, 'E2');
      writeFileSync(join(folder, 'duis.config.json'), '{ "role": "IS" }');
      await editor.shows(uri);
      editor.clock = Date.parse('2027-01-31T00:00:00Z');
      await editor.shows(uri, 'E050101');
    });

    it("is cleared with its config's problems, unless it is open", async () => {
      const folder = folderWith({ 'a/m.xml': FAULTY, 'a/duis.config.json': { role: 'XX' }, 'b/m.xml': FAULTY });
      const [closed, config, open] = ['a/m.xml', 'a/duis.config.json', 'b/m.xml'].map((name) => uriOf(folder, name));
      editor.open(open, FAULTY);
      await list(closed, open);
      await editor.shows(config, 'config');
      await ask('clearList');
      await Promise.all([editor.shows(closed), editor.shows(config), editor.shows(open, 'E050103')]);
      editor.close(open);
      await editor.shows(open);
    });

    it('is summed up as the command line does it', async () => {
      const files = {
        'faulty.xml': FAULTY,
        'fixture.xml': FIXTURE,
        'inventory.xml': readExample('faulty/smets2-inventory'),
        'pom.xml': '<project/>',
        'gone.xml': FAULTY,
      };
      const folder = folderWith({ ...files, 'duis.config.json': { role: 'XX' } });
      rmSync(join(folder, 'gone.xml'));
      await list(...Object.keys(files).map((name) => uriOf(folder, name)));
      const { text, unreadable } = await ask<ListSummary>('listSummary');
      assert.equal(
        text,
        duis(folder, 'check .').stdout.trim().split('\n').at(-1)!.replace(', 1 fixable with --fix', ''),
      );
      assert.match(text, /^3 files checked: .* 1 expected, 1 file skipped/);
      assert.deepEqual(unreadable, [{ uri: uriOf(folder, 'gone.xml'), cause: 'there is no such file or folder' }]);
    });

    it('is no problem when it is a passing fixture', async () => {
      await list(uriOf(folderWith({ 'm.xml': FIXTURE }), 'm.xml'));
      assert.equal((await ask<ListSummary>('listSummary')).hasProblems, false);
    });
  });

  describe('a side of a diff', () => {
    const folder = folderWith({ 'é 1/m.xml': BARE, 'é 1/duis.config.json': { role: 'ED' } });
    const file = URI.file(join(folder, 'é 1/m.xml'));
    const under = (scheme: string, query: object, parts = {}) =>
      file.with({ scheme, query: JSON.stringify(query), ...parts }).toString();
    const sides = {
      git: under('git', { path: file.fsPath, ref: '~' }),
      review: under('review', { path: 'é 1/m.xml', rootPath: folder, base: true }, { path: 'commit~1a2b/é 1/m.xml' }),
      pr: under('pr', { fileName: 'é 1/m.xml', isBase: true }),
      gitlens: under('gitlens', { ref: '1a2b' }, { authority: '7b7d' }),
      'local history': under('vscode-local-history', { associatedResource: file.toString() }, { path: '/x1.xml' }),
      'a deleted file': under('git', {}, { path: file.path.replace('m.xml', 'gone.xml') }),
      'an unknown tool': file.with({ scheme: 'some-vcs', query: 'r=12' }).toString(),
    };
    beforeEach(() => editor.start());

    for (const [name, uri] of Object.entries(sides)) {
      it(`lists nothing for ${name}, and has the working file's config`, async () => {
        editor.open(uri, BARE);
        editor.open(file.toString(), BARE);
        await editor.shows(file.toString(), 'E2');
        assert.deepEqual(await ask('context', { uri }), await ask('context', { uri: file.toString() }));
        assert.deepEqual([...new Set(editor.published.map((params) => params.uri))], [file.toString()]);
      });
    }

    it("lists a pull request's new side, and a virtual workspace's file", async () => {
      for (const [uri, code] of [
        [under('pr', { isBase: false }), 'E2'],
        [file.with({ scheme: 'vscode-vfs', authority: 'github' }).toString(), 'E050107'],
      ]) {
        editor.open(uri, BARE);
        await editor.shows(uri, code);
      }
    });
  });

  describe("a finding's code", () => {
    const lines = readFileSync(fromRoot('docs/rules.md'), 'utf8').split('\n');
    const linking = { ...CAPABILITIES, textDocument: { publishDiagnostics: { codeDescriptionSupport: true } } };
    const linkOf = async () => {
      editor.open('memory:/m.xml', FAULTY);
      const href = (await editor.shows('memory:/m.xml', 'E050103'))[0].codeDescription?.href;
      return href === undefined ? undefined : URI.parse(href);
    };

    it('opens its entry by a command in VS Code', async () => {
      await editor.start(null, linking, { isOwnClient: true });
      const { scheme, path, query } = (await linkOf())!;
      assert.deepEqual([scheme, path, JSON.parse(query)], ['command', 'duis.openRule', ['e050103']]);
      const entries = entriesIn(lines.join('\r\n'));
      assert.deepEqual(
        CODE_NAMES.filter((code) => !entries.has(code)),
        [],
      );
    });

    it("links to its entry's anchor elsewhere", async () => {
      await editor.start(null, linking);
      assert.match((await linkOf())!.fragment, /^e050103/);
    });

    it('has no link for an editor that cannot show one', async () => {
      await editor.start();
      assert.equal(await linkOf(), undefined);
    });
  });

  describe('the schedule panel', () => {
    const cases: [string, string, string[] | undefined, boolean?][] = [
      ['a valid schedule', SCHEDULE, undefined],
      ['a rejected schedule', schedule(['role=IS', 'role=ED']), ['E2'], true],
      ['a fixture that expects its error', FIXTURE, ['E050103'], true],
      ['a schedule with only a doubt', BARE, undefined],
    ];
    for (const [name, text, codes, isRejected] of cases) {
      it(`gets the errors of ${name}`, async () => {
        await editor.start();
        editor.open('memory:/m.xml', text);
        const { faults } = await ask<PanelYear>('schedule', { uri: 'memory:/m.xml', index: 0, page: 0 });
        assert.deepEqual([faults?.errors.map(({ code }) => code), faults?.isRejected], [codes, isRejected]);
      });
    }
  });
});
