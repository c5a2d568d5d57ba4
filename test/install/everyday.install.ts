import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { openInstalled } from '../editor/installed';
import {
  focusedRow,
  hoverByKeyboard,
  openByKeyboard,
  panelOf,
  pickByKeyboard,
  quickFixesByKeyboard,
  runByKeyboard,
  selectByKeyboard,
  snapshot,
} from '../editor/screen';
import { check, folderWith } from '../support/disk';
import { DEVICE, schedule, USER, withContext } from '../support/engine';
import { eventually } from '../support/eventually';

describe('everyday use, in the installed .vsix', () => {
  const rejected = withContext(schedule(), 'role=MDR');
  const folder = folderWith({
    '.vscode/settings.json': { 'files.autoSave': 'off', 'editor.tabSize': 4 },
    'other.xml': '',
    'snippet.xml': '',
    'rejected.xml': rejected,
    'two-faults.xml': schedule(['2027-12-31Z', '2027-01-20']),
    'postman.json': JSON.stringify({ raw: rejected }),
    'app.log': `sent ${schedule(['<?xml…<sr:Request', '<sr:Request'])}`,
  });
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  let page: Page;
  const shown = () => page.locator('.editor-group-container.active .view-lines').first().innerText();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  before(async () => {
    vscode = await openInstalled(folder);
    ({ page } = vscode);
  });
  afterEach(async function () {
    await snapshot(page, `everyday-${this.currentTest!.title.replace(/\W+/g, '-')}`);
    await press('Escape');
  });
  after(() => vscode?.close());

  it('offers no request in a workspace that has shown no DUIS', async () => {
    await openByKeyboard(page, 'other.xml');
    await page.keyboard.type('<config', { delay: 400 });
    await press('Tab');
    await eventually(async () => assert.match(await shown(), /config/));
    assert.doesNotMatch(await shown(), /sr:Request/);
  });

  it("prefers a snippet to Emmet's tag", async () => {
    await openByKeyboard(page, 'snippet.xml');
    await page.keyboard.type('duis-inv', { delay: 200 });
    await page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: 'duis-inventory-' }).waitFor();
    await press('Enter');
    await eventually(async () => assert.match(await shown(), /ReadInventory/));
  });

  it("marks each generation's schedules, and indents a new request as the editor does", async () => {
    await runByKeyboard(page, 'DUIS: New Request');
    await pickByKeyboard(page, '5.1 Create');
    await focusedRow(page, /^4\.2 .*SMETS1 only/).waitFor();
    await pickByKeyboard(page, '4.6.2', /SMETS2\+ only/);
    await eventually(async () => assert.match(await shown(), /^\s{4}<sr:Header>/m));
  });

  it("offers an error's fixes before a cosmetic one", async () => {
    await openByKeyboard(page, 'two-faults.xml');
    await page.locator('.squiggly-error').waitFor();
    await selectByKeyboard(page, '2027-01-20');
    await quickFixesByKeyboard(page, /Swap|End on/);
  });

  it("shows a code's entry rendered", async () => {
    await (await hoverByKeyboard(page, 'E050103')).locator('a.code-link', { hasText: 'E050103' }).click();
    const heading = panelOf(page).locator('#e050103');
    await eventually(async () =>
      assert.ok(await heading.evaluate((one) => Math.abs(one.getBoundingClientRect().top) < 200)),
    );
    await snapshot(page, 'everyday-rule');
  });

  it('marks findings in the formatted copy of a Postman body, and lists them once', async () => {
    await openByKeyboard(page, 'postman.json');
    await page.locator('.codelens-decoration', { hasText: 'Show formatted' }).waitFor();
    const problems = await page.locator('#status\\.problems').innerText();
    await runByKeyboard(page, 'DUIS: Show Formatted Copy');
    await page.locator('.tab.active', { hasText: 'read-only' }).waitFor();
    const marked = page.locator('.view-line [class*="TextEditorDecorationType"]').first();
    assert.deepEqual(
      [await marked.innerText(), await page.locator('#status\\.problems').innerText()],
      ['4.6.1', problems],
    );
  });

  it('leaves the Problems panel open, and names what Check Workspace left out', async () => {
    await press('Control+Shift+M');
    await runByKeyboard(page, 'DUIS: Check Workspace');
    await page.locator('.notification-toast', { hasText: /left out: app\.log and 1 other/ }).waitFor();
    await page.locator('.markers-panel', { hasText: 'rejected.xml' }).waitFor();
    await runByKeyboard(page, 'View: Toggle Panel Visibility');
  });

  it('seeds a config from the open message', async () => {
    await openByKeyboard(page, 'rejected.xml');
    await runByKeyboard(page, 'DUIS: Create Config');
    await page.locator('.tab.active', { hasText: 'duis.config.json' }).waitFor();
    assert.match(
      readFileSync(join(folder, 'duis.config.json'), 'utf8'),
      new RegExp(`^ +"${USER}": "MDR"[^]*"${DEVICE}"[^]*^ +"generation": "SMETS1"`, 'm'),
    );
    assert.equal(check(folder, 'rejected.xml')['duis.config.json'], undefined);
  });

  it("sets a log's context in the config", async () => {
    const before = readFileSync(join(folder, 'app.log'), 'utf8');
    await openByKeyboard(page, 'app.log');
    await page.locator('.statusbar-item', { hasText: 'DUIS: MDR' }).waitFor();
    await runByKeyboard(page, 'DUIS: Set Context');
    await focusedRow(page, 'role').waitFor();
    await press('Enter');
    await focusedRow(page, 'sells electricity').waitFor();
    await press('Enter');
    await page.locator('.quick-input-title', { hasText: 'DUIS context: IS' }).waitFor();
    assert.match(readFileSync(join(folder, 'duis.config.json'), 'utf8'), new RegExp(`"${USER}": "IS"`));
    assert.deepEqual(
      [readFileSync(join(folder, 'app.log'), 'utf8'), await page.locator('.tab.active.dirty').count()],
      [before, 0],
    );
  });

  it('counts the files of a suite for the SRVs that are picked, before it writes them', async () => {
    await runByKeyboard(page, 'DUIS: Generate Fixtures for Every SRV');
    await focusedRow(page, 'All 129').waitFor();
    await pickByKeyboard(page, 'Choose');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: '1.1.1' }).waitFor();
    await page.keyboard.type('8.2 Read');
    await press('ArrowDown', 'Space', 'Enter');
    await page.locator('.quick-input-title', { hasText: 'A folder for the suite' }).waitFor();
    await press('Enter');
    const files = Number(/Write (\d+) files/.exec(await page.locator('.monaco-dialog-box').innerText())![1]);
    await press('Enter');
    await page.locator('.tab.active', { hasText: 'index.json' }).waitFor();
    const { fixtures, responses } = JSON.parse(readFileSync(join(folder, 'fixtures/index.json'), 'utf8'));
    assert.equal(fixtures.length + responses.length, files - 1);
  });

  it('draws rejected runs in grey, and brings the panel back after a reload', async () => {
    await openByKeyboard(page, 'rejected.xml');
    await runByKeyboard(page, 'DUIS: Show Schedule');
    const run = panelOf(page).locator('button.run').first();
    await eventually(async () =>
      assert.match(await run.evaluate((one) => getComputedStyle(one).backgroundColor), /^rgba?\((\d+), \1, \1\b/),
    );
    page.on('dialog', (dialog) => void dialog.accept());
    await page.waitForTimeout(1500);
    await Promise.all([page.waitForEvent('load'), runByKeyboard(page, 'Developer: Reload Window')]);
    await panelOf(page).locator('main.rejected button.run').first().waitFor({ timeout: 60_000 });
  });
});
