import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openInstalled } from '../editor/installed';
import { exampleWorkspace } from '../editor/prepare';
import {
  focusFirstEditor,
  hoverByKeyboard,
  openByKeyboard,
  panelOf,
  quickFixesByKeyboard,
  runByKeyboard,
  selectByKeyboard,
  snapshot,
} from '../editor/screen';
import { schedule } from '../support/engine';
import { eventually } from '../support/eventually';
import { HOSTS } from '../support/hosts';

const FAULTY = schedule(['Monthly', 'monthly']);

describe('messages inside other files, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  before(async () => {
    const notes = HOSTS['notes.md']!;
    writeFileSync(join(folder, 'notes [1].md'), notes(schedule()) + notes(schedule(['Monthly', 'Weekly'])));
    writeFileSync(join(folder, 'postman.json'), HOSTS['postman.json']!(FAULTY));
    const logged = HOSTS['gateway.log']!;
    writeFileSync(join(folder, 'long.log'), logged(schedule()).repeat(20_000) + logged(FAULTY));
    vscode = await openInstalled(folder);
  });
  afterEach(async function () {
    await snapshot(vscode.page, `embedded-${this.currentTest!.title.replace(/\W+/g, '-').slice(0, 20)}`);
  });
  after(() => vscode?.close());

  const errors = (count: number) =>
    vscode.page.locator('[id="status.problems"]', { hasText: new RegExp(`^\\s*${count}\\s`) }).waitFor();

  it('marks a fault in a Postman collection, and mends it in its escapes', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'postman.json');
    await errors(1);
    await selectByKeyboard(page, 'monthly');
    await quickFixesByKeyboard(page, 'Monthly');
    await page.keyboard.press('Enter');
    await errors(0);
    await page.keyboard.press('Control+S');
    await eventually(() =>
      assert.equal(readFileSync(join(folder, 'postman.json'), 'utf8'), HOSTS['postman.json']!(schedule())),
    );
  });

  it('checks a message pasted into an untitled editor, until that is closed', async () => {
    const { page } = vscode;
    await page.keyboard.press('Control+Alt+N');
    await page.locator('.monaco-editor.focused[data-uri^="untitled"]').waitFor();
    await page.keyboard.insertText(FAULTY.slice(FAULTY.indexOf('<sr:Request')).replace(/\s*\n\s*/g, ' '));
    await errors(1);
    await runByKeyboard(page, 'View: Revert and Close Editor');
    await errors(0);
  });

  it('gives each message in Markdown its lens, hover and panel', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'notes [1].md');
    await page.locator('.codelens-decoration', { hasText: 'Next' }).first().waitFor();
    await selectByKeyboard(page, 'Weekly');
    await hoverByKeyboard(page, 'ScheduleFrequency');
    await page.locator('.statusbar-item', { hasText: 'DUIS: ' }).waitFor();
    await runByKeyboard(page, 'DUIS: Show Schedule');
    await panelOf(page)
      .locator('h1', { hasText: /weekly/i })
      .waitFor();
  });

  it('explains a message at the end of a log of 20,000, and follows an edit there', async () => {
    const { page } = vscode;
    await runByKeyboard(page, 'View: Close All Editors');
    await page.locator('.tab').first().waitFor({ state: 'detached' });
    await openByKeyboard(page, 'long.log', { isLarge: true });
    await errors(1);
    await focusFirstEditor(page);
    await page.keyboard.press('Control+End');
    for (const key of ['ArrowUp', 'ArrowUp', 'End', ...Array<string>(12).fill('ArrowLeft')])
      await page.keyboard.press(key);
    await hoverByKeyboard(page, 'Request');
    await page.keyboard.press('Control+Shift+K');
    await errors(0);
  });
});
