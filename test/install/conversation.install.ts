import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { fromRoot } from '../../scripts/paths';
import { openInstalled } from '../editor/installed';
import {
  openByKeyboard,
  panelOf,
  pickByKeyboard,
  quickAccess,
  runByKeyboard,
  selectByKeyboard,
  snapshot,
} from '../editor/screen';
import { folderWith } from '../support/disk';
import { eventually } from '../support/eventually';
import { answer, logOf, request } from '../support/logs';

function longLog(exchanges: number) {
  const read = request('4.1.1', 1);
  const [accepted, refused] = [logOf(read, answer(read)), logOf(read, answer(read, { code: 'E4' }))];
  return Array.from({ length: exchanges }, (_, index) =>
    (index % 10 === 9 ? refused : accepted).replaceAll(':1<', `:${index + 1}<`),
  ).join('');
}

describe('a log, in the installed .vsix', () => {
  const folder = folderWith({
    'adapter.log': readFileSync(fromRoot('examples/adapter.log')),
    'long.log': longLog(20_000),
  });
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  let page: Page;
  before(async () => ({ page } = vscode = await openInstalled(folder)));
  afterEach(function () {
    return snapshot(page, `conversation-${this.currentTest!.title.replace(/\W+/g, '-').slice(0, 24)}`);
  });
  after(() => vscode?.close());

  const cursorIsAt = (text: RegExp) => page.locator('[id="status.editor.selection"]', { hasText: text }).waitFor();
  const lens = (text: RegExp) => page.locator('.codelens-decoration a', { hasText: text }).first();
  const rows = () => panelOf(page).locator('tbody tr');
  const showsRows = (amount: number) => eventually(async () => assert.equal(await rows().count(), amount));
  async function press(...keys: string[]) {
    for (const key of keys) await page.keyboard.press(key);
  }
  async function runLens(title: string) {
    await runByKeyboard(page, 'Show CodeLens Commands for Current Line');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: title }).waitFor();
    await pickByKeyboard(page, title);
  }

  it('has only the errors that the DCC gave, and no fix for them', async () => {
    await openByKeyboard(page, 'adapter.log');
    await page.locator('#status\\.problems[aria-label^="Errors: 2, Infos: 1"]').waitFor();
    await lens(/10\sexchanges/).waitFor();
    await selectByKeyboard(page, '2026-10-31Z');
    await press('Control+.');
    await page.getByText('No code actions available').first().waitFor();
  });

  it('leads by lenses from a request to its answer, back, and to the cause', async () => {
    await runLens('rejected with E050103 after 0.8 s');
    await cursorIsAt(/^Ln 35,/);
    await runLens('Request on line 34');
    await cursorIsAt(/^Ln 34,/);
    await press('ArrowDown');
    await runLens('Cause: The end date');
    await cursorIsAt(/^Ln 34, Col 545 \(11 selected\)/);
  });

  it('lists the exchanges in the outline', async () => {
    await quickAccess(page, 'Control+Shift+O', 'N13', '7.4 Read Supply Status: failed with N13');
    await cursorIsAt(/^Ln 36,/);
  });

  it('reaches the cause of a rejection in two clicks', async () => {
    await runByKeyboard(page, 'DUIS: Show Conversation');
    await showsRows(10);
    await snapshot(page, 'conversation-all');
    await panelOf(page).locator('#outcome-rejected').click();
    await showsRows(3);
    await panelOf(page).locator('.cause').first().click();
    await cursorIsAt(/^Ln 25, Col 88 \(3 selected\)/);
  });

  it('filters, moves and exports by keyboard', async () => {
    const panel = panelOf(page);
    await panel.locator('#outcome-all').press('Enter');
    await showsRows(10);
    await panel.locator('#outcome-unsolicited').press('Tab');
    await page.keyboard.type('5.1');
    await showsRows(3);
    await press('Tab');
    await page.keyboard.type('5063');
    await showsRows(1);
    await press('Tab', 'Enter');
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await page.getByText('The conversation is saved').first().waitFor();
    assert.match(readFileSync(join(folder, 'adapter.csv'), 'utf8'), /^request_id.*\r\n.*rejected,E050103,0.8.*\r\n$/);

    await panel.locator('#csv').press('Tab');
    await press('ArrowRight', 'ArrowRight', 'Enter');
    await cursorIsAt(/^Ln 34, Col 545 \(11 selected\)/);
    await panel.locator('#device').fill('');
    await showsRows(3);
    await panel.locator('#srv').selectOption('');
    await showsRows(10);
    await panel.locator('#csv').press('Tab');
    await press('End', 'ArrowUp', 'Enter');
    await cursorIsAt(/^Ln 39,/);
  });

  for (const theme of ['Dark Modern', 'Dark High Contrast']) {
    it(`fits a narrow column in ${theme}`, async () => {
      await press('Control+K', 'Control+T');
      await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Monokai' }).first().waitFor();
      await pickByKeyboard(page, theme);
      for (const width of [1000, 1280, 1700]) {
        await page.setViewportSize({ width, height: 800 });
        await page.waitForTimeout(500);
        const html = panelOf(page).locator('html');
        await eventually(async () =>
          assert.ok(await html.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth), `at ${width}`),
        );
        await snapshot(page, `conversation-${theme.replaceAll(' ', '-')}-${width}`);
      }
    });
  }

  it('shows 20,000 exchanges a page at a time', async () => {
    await runByKeyboard(page, 'View: Close All Editors');
    await openByKeyboard(page, 'long.log', { isLarge: true });
    await page.locator('.editor-actions .codicon-comment-discussion').waitFor({ timeout: 60_000 });
    await runByKeyboard(page, 'DUIS: Show Conversation');
    const panel = panelOf(page);
    await panel.getByText('1 to 100 of 20,000 exchanges').waitFor();
    await panel.locator('#outcome-rejected').press('Enter');
    await panel.getByText('1 to 100 of 2,000 exchanges').waitFor();
    await panel.locator('#later').press('Enter');
    await panel.getByText('101 to 200 of 2,000 exchanges').waitFor();
    await rows().first().press('Enter');
    await cursorIsAt(/^Ln 2019,/);
  });
});
