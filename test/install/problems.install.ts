import assert from 'node:assert/strict';
import { openInstalled } from '../editor/installed';
import { exampleWorkspace } from '../editor/prepare';
import { focusFirstEditor, openByKeyboard, panelOf, runByKeyboard, snapshot } from '../editor/screen';
import { duis } from '../support/disk';
import { eventually } from '../support/eventually';

describe('problems, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  before(async () => {
    vscode = await openInstalled(folder);
  });
  after(() => vscode?.close());

  const showsEntry = (anchor: string) =>
    eventually(async () => {
      const heading = panelOf(vscode.page).locator(`#${anchor}`);
      assert.ok(Math.abs(await heading.evaluate((element) => element.getBoundingClientRect().top)) < 150);
    });

  it("sums up the workspace as the command line does, and links a code to the rule's entry", async () => {
    const { page } = vscode;
    await runByKeyboard(page, 'DUIS: Check Workspace');
    const summary = duis(folder, 'check .')
      .stdout.trim()
      .split('\n')
      .at(-1)!
      .replace(/, \d+ fixable with --fix/, '');
    await page.locator('.notification-toast', { hasText: summary }).waitFor();
    await snapshot(page, 'workspace-checked');
    await page.locator('.markers-panel a', { hasText: 'E050101' }).first().click();
    await showsEntry('e050101');
    await page.locator('.markers-panel a', { hasText: 'E050107' }).first().click();
    await showsEntry('e050107');
    await snapshot(page, 'rule-entry');
    await runByKeyboard(page, 'View: Close All Editors');
    await runByKeyboard(page, 'DUIS: Clear Workspace Problems');
    await page.getByText('No problems have been detected').first().waitFor();
    await page.keyboard.press('Control+J');
  });

  it("shows a rejected schedule's errors first, and starts each file at the top", async () => {
    const { page } = vscode;
    const panel = panelOf(page);
    const scrolled = () => panel.locator('html').evaluate((html) => html.scrollTop);
    const show = async (name: string) => {
      await openByKeyboard(page, name);
      await page
        .locator('.codelens-decoration', { hasText: /Next|Would run/ })
        .first()
        .waitFor();
      await runByKeyboard(page, 'DUIS: Show Schedule');
      await panel.getByText(name).waitFor();
    };
    await show('create-schedule.xml');
    assert.equal(await panel.locator('.errors').count(), 0);
    await panel.locator('tr').last().scrollIntoViewIfNeeded();
    assert.ok((await scrolled()) > 0);
    await focusFirstEditor(page);
    await show('other-user-schedule.xml');
    assert.match(
      await panel.locator('main > :first-child').innerText(),
      /would reject[^]*E050102[^]*E050101[^]*E050107/,
    );
    await eventually(async () => assert.equal(await scrolled(), 0));
    await snapshot(page, 'rejected-schedule');
  });
});
