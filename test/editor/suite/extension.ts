import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  acceptCompletion,
  applyFix,
  eventually,
  hoverText,
  inWorkspace,
  lensesOf,
  open,
  rangeOf,
  read,
  retype,
  run,
  shows,
  write,
} from './actions';

export function defineSuite() {
  describe('the extension, in VS Code', () => {
    const extension = vscode.extensions.getExtension('duis-xml.duis-xml')!;
    const bareSchedule = async () =>
      (await read('create-schedule.xml')).replace(/<!-- duis.*-->/, '').replaceAll('2027-', '2999-');

    afterEach(async () => {
      while (vscode.window.activeTextEditor) await run('workbench.action.revertAndCloseActiveEditor');
      await run('workbench.action.closeAllEditors');
    });

    it('shows nothing and starts no server for a pom.xml', async () => {
      const { document } = await open('pom.xml');
      await eventually(() => assert.ok(extension.isActive));
      assert.equal(await hoverText(document, '4.8.1'), '');
      assert.deepEqual([extension.exports.isServerStarted(), vscode.languages.getDiagnostics()], [false, []]);
    });

    it('shows diagnostics, follows typing, and clears them on close', async () => {
      const editor = await open('faulty/other-user-schedule.xml');
      const { document } = editor;
      const [, start] = await shows(document.uri, 'E050102', 'E050101', 'E050107');
      assert.deepEqual(
        [document.languageId, document.getText(start.range), extension.exports.isServerStarted()],
        ['xml', '2027-01-15Z', true],
      );
      await retype(editor, '2027-01-15', '2027-01-16');
      await shows(document.uri, 'E050102', 'E050107');
      await run('workbench.action.revertAndCloseActiveEditor');
      await shows(document.uri);
    });

    it('applies the certain fixes on saving', async () => {
      const settings = vscode.workspace.getConfiguration('editor');
      await settings.update('codeActionsOnSave', { 'source.fixAll.duis': 'explicit' });
      const valid = await read('create-schedule.xml');
      await write('on-save.xml', valid);
      const editor = await open('on-save.xml');
      await retype(editor, 'Monthly', 'monthly');
      await eventually(() => assert.equal(vscode.languages.getDiagnostics(editor.document.uri).length, 1));
      await run('workbench.action.files.save');
      await settings.update('codeActionsOnSave', undefined);
      assert.deepEqual([editor.document.isDirty, await read('on-save.xml')], [false, valid]);
      await vscode.workspace.fs.delete(editor.document.uri);
    });

    it('mends an old code in the config', async () => {
      await write('stored/duis.config.json', '{ "rules": { "E41": "off" } }');
      await write('stored/m.xml', await read('read-profile.xml'));
      await open('stored/m.xml');
      const { document } = await open('stored/duis.config.json');
      const [{ range }] = await shows(document.uri, 'config');
      await applyFix(document, { range }, 'Change to E42');
      await document.save();
      await shows(document.uri);
      assert.equal(await read('stored/duis.config.json'), '{ "rules": { "E42": "off" } }');
      await vscode.workspace.fs.delete(inWorkspace('stored'), { recursive: true });
    });

    it('checks an inventory response', async () => {
      await shows(
        (await open('faulty/smets2-inventory.xml')).document.uri,
        'inventory-region',
        'inventory-s1sp',
        's1sp-spelling',
      );
    });

    it('shows expected times in a hover', async () => {
      assert.match(await hoverText((await open('read-profile.xml')).document, '4.8.1'), /3385 s \(56 min 25 s\)/);
    });

    it('shows lenses that open the panel', async () => {
      const [{ command }] = await lensesOf((await open('create-schedule.xml')).document.uri);
      assert.match(command!.title, /^Next: Sun 2027-01-31 02:00 UTC, Sun 2027-02-28 02:00 UTC \(month end\)/);
      await run(command!.command, ...command!.arguments!);
      await eventually(() =>
        assert.ok(
          vscode.window.tabGroups.all.some(({ activeTab }) => activeTab?.label === 'Schedule: create-schedule.xml'),
        ),
      );
    });

    it('follows the settings in an untitled document', async () => {
      const { document } = await vscode.window.showTextDocument(
        await vscode.workspace.openTextDocument({ language: 'xml', content: await bareSchedule() }),
      );
      const set = (role?: string) =>
        vscode.workspace.getConfiguration('duis').update('role', role, vscode.ConfigurationTarget.Workspace);
      await set('ED');
      await shows(document.uri, 'E2');
      await set('IS');
      await shows(document.uri);
      await set(undefined);
      await shows(document.uri, 'E050107');
    });

    it('knows a device from the project, and follows the config', async () => {
      const { document } = await open('project/prepay-schedule.xml');
      await shows(document.uri, 'E050111');
      const [place] = await run<vscode.Location[]>(
        'vscode.executeDefinitionProvider',
        document.uri,
        rangeOf(document, '50-62').start,
      );
      assert.equal(place.uri.path, inWorkspace('project/responses/inventory.xml').path);
      const config = await read('project/duis.config.json');
      await write('project/duis.config.json', config.replace('{', '{ "rules": { "E050111": "off" },'));
      await shows(document.uri);
      await write('project/duis.config.json', config);
      await shows(document.uri, 'E050111');
    });

    it('goes from an empty file to a clean SMETS1 schedule of 4.4.3 by completion and fixes alone', async () => {
      await write('new.duis.xml', '');
      const editor = await open('new.duis.xml');
      const { document } = editor;
      await acceptCompletion(editor, new vscode.Position(0, 0), '5.1 Create Schedule');
      await acceptCompletion(editor, rangeOf(document, '4.6.1').start, '4.4.3');
      await applyFix(document, (await shows(document.uri, 'E050111', 'mp192-draft'))[0], 'Declare generation=SMETS1');
      await applyFix(document, (await shows(document.uri, 'mp192-draft'))[0], 'Declare mp192=on');
      await shows(document.uri);
      assert.equal(document.languageId, 'duis');
      assert.match(
        document.getText(),
        /generation=SMETS1 mp192=on[^]*>4.4<[^]*>4.4.3<[^]*<sr:DSPRetrieveBillingCalendarTriggeredBillingDataLog>/,
      );
    });

    it('formats and outlines DUIS, and formats no other XML', async () => {
      const readable = (await read('inventory-response.xml')).replace(/<!--.*-->\n/, '');
      await write('one line [é].xml', readable.replace(/>\s+</g, '><'));
      const editor = await open('one line [é].xml');
      editor.options = { tabSize: 2, insertSpaces: true };
      await eventually(async () => {
        await run('editor.action.formatDocument');
        assert.equal(editor.document.getText(), readable);
      });
      const [root] = await run<vscode.DocumentSymbol[]>('vscode.executeDocumentSymbolProvider', editor.document.uri);
      assert.equal(root.children[1].children[0].children[2].children[0].name, 'Device 00-AA-10-20-30-40-50-60');
      assert.equal(
        await run('vscode.executeFormatDocumentProvider', (await open('pom.xml')).document.uri, { tabSize: 8 }),
        undefined,
      );
    });

    it('starts a new request', async () => {
      await run('duis.newRequest', '5.1', '4.8.2');
      const { document } = vscode.window.activeTextEditor!;
      await eventually(async () => assert.equal((await lensesOf(document.uri)).length, 2));
      assert.match(document.getText(), /<sr:DSPReadReactiveImportProfileData>/);
      await shows(document.uri);
    });

    it('generates fixtures', async () => {
      await open('create-schedule.xml');
      await run('duis.generateFixtures', inWorkspace('fixtures'));
      const [{ severity }] = await shows((await open('fixtures/create-schedule.E050107.xml')).document.uri, 'E050107');
      assert.equal(severity, vscode.DiagnosticSeverity.Hint);
    });

    it('checks files that are not open, and lists a problem once', async () => {
      await write('closed.XML', (await bareSchedule()).replace('2999-12-31', '2999-01-01'));
      await run('duis.checkWorkspace');
      await shows(inWorkspace('closed.XML'), 'E050103', 'E050107');
      await shows(inWorkspace('pom.xml'));
      const editor = await open('closed.XML');
      await retype(editor, '>4.6<', '>4.8<');
      await shows(editor.document.uri, 'E050103', 'E050105', 'E050107');
      await run('duis.clearWorkspaceProblems');
    });

    it('serves a read-only revision in a diff editor, from a file system that is not a disk', async () => {
      const text = (await read('create-schedule.xml')).replace('role=IS', 'role=ED');
      const provider = vscode.workspace.registerTextDocumentContentProvider('revision', {
        provideTextDocumentContent: () => text,
      });
      const uri = vscode.Uri.parse('revision:/old/create-schedule.xml');
      await run('vscode.diff', uri, inWorkspace('create-schedule.xml'));
      await eventually(async () => assert.equal((await lensesOf(uri)).length, 2));
      assert.match(await hoverText(await vscode.workspace.openTextDocument(uri), '4.6.1'), /445 s/);
      await shows(uri, 'E2');
      provider.dispose();
    });
  });
}
