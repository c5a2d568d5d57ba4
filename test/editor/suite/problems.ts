import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, inWorkspace, lensesOf, open, read, retype, run, write } from './actions';

/** What the Problems panel lists for the test's folder, under any scheme. */
function panel() {
  const root = `${inWorkspace('followed').path}/`;
  return vscode.languages
    .getDiagnostics()
    .filter(([{ path }]) => path.startsWith(root))
    .flatMap(([{ path }, diagnostics]) =>
      diagnostics.map(({ code }) => `${path.slice(root.length)} ${typeof code === 'object' ? code.value : code}`),
    )
    .sort();
}

const lists = (...problems: string[]) => eventually(() => assert.deepEqual(panel(), problems));
const at = (name: string) => inWorkspace(`followed/${name}`);
const save = (name: string, text: string) => write(`followed/${name}`, text);
const setToday = (today?: string) =>
  vscode.workspace.getConfiguration('duis').update('today', today, vscode.ConfigurationTarget.Workspace);

export function defineProblemsSuite() {
  describe('the Problems panel, after Check Workspace', () => {
    const doubled: string[] = [];
    let valid: string;
    let faulty: string;
    let watching: vscode.Disposable;

    before(async () => {
      valid = (await read('create-schedule.xml')).replace('today=2027-01-15 ', '');
      faulty = valid.replace('2027-12-31', '2027-01-30');
      await setToday('2027-01-15');
      await save('a.xml', faulty);
      await save('sub/b.xml', valid);
      await save('node_modules/skipped.xml', faulty);
      watching = vscode.languages.onDidChangeDiagnostics(() =>
        doubled.push(...panel().filter((problem, index, all) => all.indexOf(problem) !== index)),
      );
      await run('duis.checkWorkspace');
    });
    afterEach(() => assert.deepEqual(doubled, []));
    after(async () => {
      watching.dispose();
      await run('duis.clearWorkspaceProblems');
      await setToday(undefined);
      await vscode.workspace.fs.delete(inWorkspace('followed'), { recursive: true });
    });

    it('lists a closed file', () => lists('a.xml E050103'));

    it('follows unsaved text, and goes back to the saved text on closing', async () => {
      await retype(await open('followed/a.xml'), '2027-01-30', '2027-12-31');
      await lists();
      await run('workbench.action.revertAndCloseActiveEditor');
      await lists('a.xml E050103');
    });

    it('lists nothing more for the old side of a diff', async () => {
      const provider = vscode.workspace.registerTextDocumentContentProvider('review', {
        provideTextDocumentContent: () => faulty,
      });
      const old = at('a.xml').with({ scheme: 'review' });
      await run('vscode.diff', old, at('a.xml'));
      await eventually(async () => assert.ok((await lensesOf(old)).length > 0));
      await lists('a.xml E050103');
      await run('workbench.action.closeAllEditors');
      provider.dispose();
    });

    it('follows a file that is broken on disk, and mended', async () => {
      await save('sub/b.xml', faulty);
      await lists('a.xml E050103', 'sub/b.xml E050103');
      await save('sub/b.xml', valid);
      await lists('a.xml E050103');
    });

    it('lists a new file, but none that the command line skips', async () => {
      await save('.hidden/skipped.xml', faulty);
      await save('sub/c.duis', faulty);
      await lists('a.xml E050103', 'sub/c.duis E050103');
    });

    it('follows the rename of an open file', async () => {
      await open('followed/a.xml');
      const edit = new vscode.WorkspaceEdit();
      edit.renameFile(at('a.xml'), at('d.xml'));
      await vscode.workspace.applyEdit(edit);
      await lists('d.xml E050103', 'sub/c.duis E050103');
      await run('workbench.action.closeAllEditors');
    });

    it('follows the rename of a closed file, and of a folder', async () => {
      await vscode.workspace.fs.rename(at('d.xml'), at('e.xml'));
      await lists('e.xml E050103', 'sub/c.duis E050103');
      await vscode.workspace.fs.rename(at('sub'), at('moved'));
      await lists('e.xml E050103', 'moved/c.duis E050103');
    });

    it('follows a config', async () => {
      await save('moved/duis.config.json', '{ "rules": { "E050103": "off" } }');
      await lists('e.xml E050103');
      await vscode.workspace.fs.delete(at('moved/duis.config.json'));
      await lists('e.xml E050103', 'moved/c.duis E050103');
    });

    it("follows a config's include and exclude", async () => {
      await save('moved/notes.md', `Send this:\n\n${faulty}`);
      await save('moved/duis.config.json', '{ "include": ["*.md"], "exclude": ["c.duis"] }');
      await lists('e.xml E050103', 'moved/notes.md E050103');
      await vscode.workspace.fs.delete(at('moved/duis.config.json'));
      await lists('e.xml E050103', 'moved/c.duis E050103');
    });

    it('follows the date, in the settings', async () => {
      await setToday('2027-02-01');
      await eventually(() => assert.ok(panel().includes('moved/b.xml E050101')));
      await setToday('2027-01-15');
      await lists('e.xml E050103', 'moved/c.duis E050103');
    });

    it('survives a restart of the server', async () => {
      await run('duis.restartServer');
      await save('f.xml', faulty);
      await lists('e.xml E050103', 'f.xml E050103', 'moved/c.duis E050103');
    });

    it('follows the deletion of a file, and of a folder', async () => {
      await vscode.workspace.fs.delete(at('f.xml'));
      await lists('e.xml E050103', 'moved/c.duis E050103');
      await vscode.workspace.fs.delete(at('moved'), { recursive: true });
      await lists('e.xml E050103');
    });

    it('is cleared by its command, and then lists open files alone', async () => {
      await run('duis.clearWorkspaceProblems');
      await lists();
      await save('g.xml', faulty);
      await open('followed/e.xml');
      await lists('e.xml E050103');
      await run('workbench.action.closeAllEditors');
      await lists();
    });
  });
}
