import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openInstalled } from '../editor/installed';
import { exampleWorkspace } from '../editor/prepare';
import { openByKeyboard, pickByKeyboard, runByKeyboard, snapshot } from '../editor/screen';
import { eventually } from '../support/eventually';

describe('starting files by keyboard, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  before(async () => {
    writeFileSync(join(folder, 'project/duis.config.json'), '{ "rule": {}, "generation": "SMETS3" }\n');
    writeFileSync(join(folder, 'read-inventory-8.2.xml'), 'mine');
    vscode = await openInstalled(folder);
  });
  afterEach(async function () {
    if (this.currentTest?.isFailed())
      await snapshot(vscode.page, `failed-${this.currentTest.title.replace(/\W+/g, '-')}`);
  });
  after(() => vscode?.close());

  /** The palette lists a message's commands only once the status item shows its context. */
  const isChecked = (device: string) =>
    vscode.page.locator('.statusbar-item', { hasText: new RegExp(`DUIS: .*${device}`) }).waitFor();
  const asked = (title: string) => vscode.page.locator('.quick-input-title', { hasText: title }).waitFor();

  it("lists each of a config's faults once, with no message open", async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'duis.config.json');
    await page.locator('#status\\.problems').getByText(/\b2\b/).waitFor();
    // A suggestion shows that VS Code has read the schema.
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Control+Space');
    await page.locator('.suggest-widget .monaco-list-row', { hasText: 'activeSchedules' }).waitFor();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+Shift+M');
    await page.locator('.markers-panel').getByText('Did you mean rules?').waitFor();
    await snapshot(page, 'config-faults');
    await eventually(async () => assert.equal(await page.locator('.markers-panel .marker-message-line').count(), 2));
  });

  it('asks for the form, and saves under a free name', async () => {
    const { page } = vscode;
    await runByKeyboard(page, 'DUIS: New Request');
    await asked('New DUIS request');
    await pickByKeyboard(page, '8.2 Read Inv');
    await asked('Which form of 8.2?');
    await snapshot(page, 'forms');
    await pickByKeyboard(page, 'mpxn');
    await page.locator('.view-line', { hasText: '<sr:MPxN>' }).waitFor();
    await page.locator('.tab.active.dirty', { hasText: 'read-inventory-8.2-2.xml' }).waitFor();
    await page.keyboard.press('Control+S');
    await page.locator('.explorer-folders-view').getByText('read-inventory-8.2-2.xml').waitFor();
    await page.locator('.tab.dirty').waitFor({ state: 'detached' });
    await snapshot(page, 'saved');
    await eventually(() => assert.match(readFileSync(join(folder, 'read-inventory-8.2-2.xml'), 'utf8'), /<sr:MPxN>/));
    assert.equal(readFileSync(join(folder, 'read-inventory-8.2.xml'), 'utf8'), 'mine');
  });

  it('refuses a faulty source for fixtures before any question', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'schedule-on-proxy.xml');
    await isChecked('GPF');
    await runByKeyboard(page, 'DUIS: Generate Fixtures');
    await page.locator('.notification-toast', { hasText: 'this one gives E11' }).waitFor();
    await snapshot(page, 'fixtures-refused');
  });

  it('writes fixtures to a new folder, and not to a file', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'create-schedule.xml');
    await isChecked('ESME');
    await runByKeyboard(page, 'DUIS: Generate Fixtures');
    await asked('A folder for the fixtures');
    await snapshot(page, 'fixtures-folder');
    await page.keyboard.type('pom.xml\n');
    await page.locator('.quick-input-message', { hasText: 'That is a file' }).waitFor();
    await page.keyboard.press('Control+A');
    await page.keyboard.type('cases/new\n');
    await page.locator('.notification-toast', { hasText: 'written to cases/new' }).waitFor();
    assert.ok(readdirSync(join(folder, 'cases/new')).includes('create-schedule.E050103.xml'));
  });
});
