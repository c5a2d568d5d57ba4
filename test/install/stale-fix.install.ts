import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openInstalled } from '../editor/installed';
import { exampleWorkspace } from '../editor/prepare';
import { openByKeyboard, quickFixesByKeyboard, snapshot } from '../editor/screen';
import { changed, schedule } from '../support/engine';
import { eventually } from '../support/eventually';

describe('a fix whose file changes under the open menu, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  const path = join(folder, 'faulty/stale.xml');
  const OFFERED_ON = schedule(['Monthly', 'monthly']);
  const PULLED = changed(OFFERED_ON, ['<sr:Header>', '<!-- pulled -->\n  <sr:Header>']);
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  before(async () => {
    writeFileSync(path, OFFERED_ON);
    vscode = await openInstalled(folder);
  });
  after(() => vscode?.close());

  it('is refused, and works when asked for again', async () => {
    const { page } = vscode;
    const problem = page.locator('#status\\.problems').getByText(/\b1\b/);
    const openMenu = async () => {
      await page.keyboard.press('F8');
      await page.locator('.marker-widget').waitFor();
      await quickFixesByKeyboard(page);
    };
    await openByKeyboard(page, 'stale.xml');
    await problem.waitFor();
    await openMenu();
    writeFileSync(path, PULLED);
    await page.locator('.view-line', { hasText: 'pulled' }).waitFor();
    await page.keyboard.press('Enter');
    await page.locator('.notification-toast', { hasText: 'the file has changed' }).waitFor();
    await snapshot(page, 'stale-fix');
    assert.equal(await page.locator('.tab.active.dirty').count(), 0);

    // The finding is gone from its old place once the new text has been checked.
    await page.keyboard.press('Control+Shift+M');
    await page.locator('.markers-panel', { hasText: 'Ln 14,' }).waitFor();
    await openByKeyboard(page, 'stale.xml');
    await openMenu();
    await page.keyboard.press('Enter');
    await problem.waitFor({ state: 'detached' });
    await page.keyboard.press('Control+S');
    await eventually(() => assert.equal(readFileSync(path, 'utf8'), changed(PULLED, ['monthly', 'Monthly'])));
  });
});
