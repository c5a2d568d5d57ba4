import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { ApplyWorkspaceEditParams, CodeAction, CodeLens, FoldingRange } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { fromRoot } from '../../scripts/paths';
import { check, folderWith } from '../support/disk';
import { CAPABILITIES, Editor } from '../support/editor';
import { CASES, changed, readExample, SCHEDULE, schedule } from '../support/engine';

const FILE = 'memory:/m.xml';
const BARE = schedule(['<!-- duis…-->', '']);
const FAULTY = schedule(['2027-12-31', '2027-01-30']);
const uriOf = (...parts: string[]) => URI.file(join(...parts)).toString();

describe('the language server', () => {
  let editor: Editor;
  beforeEach(async () => (editor = await new Editor().start()));
  afterEach(async () => {
    assert.deepEqual(editor.logged, []);
    await editor.stop();
  });

  it('gives the findings of the command line, at the same places', async () => {
    const found = check(fromRoot('test/cases'), '.', '--today', '2027-01-15');
    for (const { name, text } of CASES) {
      editor.open(`memory:/${name}`, text);
      const diagnostics = await editor.shows(`memory:/${name}`, ...found[name].map(({ code }) => code));
      assert.deepEqual(
        diagnostics.map(({ message, range: { start, end } }) => [
          message,
          start.line + 1,
          start.character + 1,
          end.line + 1,
          end.character + 1,
        ]),
        found[name].map(({ message, line, column, endLine, endColumn }) => [message, line, column, endLine, endColumn]),
      );
    }
  });

  it('follows typing, and clears on close', async () => {
    editor.open(FILE, SCHEDULE);
    await editor.shows(FILE);
    editor.change(FILE, FAULTY);
    const [{ relatedInformation }] = await editor.shows(FILE, 'E050103');
    assert.equal(relatedInformation![0].location.range.start.line, 13);
    editor.close(FILE);
    await editor.shows(FILE);
  });

  it('follows the settings, and says once when one is wrong', async () => {
    editor.open(FILE, BARE);
    await editor.shows(FILE, 'E050107');
    editor.changeSettings(() => ({
      role: 'ED',
      today: 'soon',
      generation: '',
      activeSchedules: null,
      lens: { runs: 1 },
    }));
    await editor.shows(FILE, 'E2');
    const [{ command }] = await editor.ask<CodeLens[]>('codeLens', FILE);
    assert.equal(command!.title, 'Rejected with E2 · Would run: Sun 2027-01-31 02:00 UTC · 12 runs in all');
    await editor.connection.sendRequest('workspace/executeCommand', command);
    assert.equal(editor.shown.length, 2);
    assert.match(editor.shown[0], /duis.today is not used/);
    assert.match(editor.shown[1], /Fri 2027-12-31/);
  });

  it('follows midnight UTC', async () => {
    editor.clock = Date.parse('2027-01-30T23:59:59Z');
    editor.open(FILE, BARE);
    await editor.shows(FILE, 'E050107');
    editor.clock += 1000;
    await editor.shows(FILE, 'E050101', 'E050107');
  });

  it('follows the config and the saved responses', async () => {
    const folder = folderWith({ 'a/b/keep': '', 'saved/keep': '' });
    const [uri, config] = [uriOf(folder, 'a/b/m.xml'), join(folder, 'duis.config.json')];
    editor.open(uri, changed(readExample('project/prepay-schedule'), ['50-62', '50-61']));
    await editor.shows(uri, 'E050111', 'mp192-draft');
    writeFileSync(config, '{ "mp192": "on", "inventory": ["saved/*.xml"] }');
    await editor.shows(uri, 'E050111');
    await editor.shows(uriOf(config), 'config');
    writeFileSync(join(folder, 'saved/r.xml'), readExample('project/responses/inventory'));
    await editor.shows(uri);
    await editor.shows(uriOf(config));
    rmSync(config);
    await editor.shows(uri, 'E050111', 'mp192-draft');
  });

  it("gives an untitled document the workspace's config", async () => {
    const other = await new Editor().start(uriOf(folderWith({ 'duis.config.json': { role: 'ED' } })));
    other.open('untitled:Untitled-1', BARE);
    await other.shows('untitled:Untitled-1', 'E2');
    await other.stop();
  });

  it('sees bytes that contradict the declaration, until that is edited', async () => {
    const text = schedule(['UTF-8', 'UTF-16']);
    const uri = uriOf(folderWith({ 'm.xml': text }), 'm.xml');
    editor.open(uri, text);
    await editor.shows(uri, 'xml-encoding');
    editor.change(uri, SCHEDULE);
    await editor.shows(uri);
  });

  it('never lets a stale result replace a newer one', async () => {
    const answers: ((settings: object) => void)[] = [];
    editor.settings = () => new Promise((resolve) => answers.push(resolve));
    editor.open(FILE, FAULTY);
    while (answers.length === 0) await new Promise(setImmediate);
    editor.change(FILE, BARE);
    editor.changeSettings(() => ({ role: 'ED' }));
    await editor.shows(FILE, 'E2');
    answers[0]({});
    await editor.ask('foldingRange', FILE);
    assert.deepEqual(
      new Set(editor.published.map(({ diagnostics }) => diagnostics.map(({ code }) => code).join())),
      new Set(['E2']),
    );
  });

  it('says nothing of other XML', async () => {
    editor.open('memory:/pom.xml', '<project><a></project>');
    editor.open(FILE, FAULTY);
    await editor.shows(FILE, 'E050103');
    assert.equal(await editor.ask('foldingRange', 'memory:/pom.xml'), null);
    assert.deepEqual(
      editor.published.map(({ uri }) => uri),
      [FILE],
    );
  });

  it('folds elements down to their end tags', async () => {
    editor.open(FILE, readExample('read-inventory'));
    const ranges = await editor.ask<FoldingRange[]>('foldingRange', FILE);
    assert.deepEqual(
      ranges.map(({ startLine, endLine }) => `${startLine}-${endLine}`),
      ['2-13', '3-7', '9-12', '10-11'],
    );
  });

  it('fixes all that has one right answer', async () => {
    const document = editor.open(FILE, schedule(['Monthly', 'monthly'], ['2027-12-31Z', '31/12/2027']));
    const range = { start: document.positionAt(0), end: document.positionAt(0) };
    const [{ edit }] = await editor.ask<CodeAction[]>('codeAction', FILE, {
      range,
      context: { diagnostics: [], only: ['source.fixAll'] },
    });
    assert.equal(TextDocument.applyEdits(document, edit!.changes![FILE]), SCHEDULE);
  });

  it('says why it does not fix all', async () => {
    const document = editor.open(FILE, schedule(['Monthly', 'monthly'], ['</sr:Body>', '']));
    const range = { start: document.positionAt(0), end: document.positionAt(0) };
    const context = { diagnostics: [], only: ['source.fixAll'] };
    assert.deepEqual(await editor.ask<CodeAction[]>('codeAction', FILE, { range, context }), []);
    assert.match(editor.logged.splice(0).join(), /is not fixed: it is not well-formed/);

    await editor.stop();
    const codeAction = { ...CAPABILITIES.textDocument!.codeAction, disabledSupport: true };
    editor = await new Editor().start(null, { textDocument: { codeAction } });
    editor.open(FILE, document.getText());
    const [{ disabled, edit }] = await editor.ask<CodeAction[]>('codeAction', FILE, { range, context });
    assert.match(disabled!.reason, /is not fixed: it is not well-formed/);
    assert.equal(edit, undefined);
  });

  it('offers last to pin the date', async () => {
    const document = editor.open(FILE, schedule(['2027-01-31Z', '2020-01-31Z']));
    const range = { start: document.positionAt(0), end: document.positionAt(document.getText().length) };
    const actions = await editor.ask<CodeAction[]>('codeAction', FILE, { range, context: { diagnostics: [] } });
    assert.equal(actions.at(-1)!.title, "Pin this fixture's date");
  });

  it('formats a signed message only if the user gives up the signature', async () => {
    const document = editor.open(FILE, readExample('signed-request'));
    editor.connection.onRequest('window/showMessageRequest', ({ actions }) => actions[0]);
    const applied = new Promise<ApplyWorkspaceEditParams>((resolve) =>
      editor.connection.onRequest('workspace/applyEdit', (params) => (resolve(params), { applied: true })),
    );
    assert.deepEqual(await editor.ask('formatting', FILE, { options: { tabSize: 4, insertSpaces: false } }), []);
    const text = TextDocument.applyEdits(document, (await applied).edit.changes![FILE]);
    assert.match(text, /\n\t<\/sr:Body>\n<\/sr:Request>/);
  });
});
