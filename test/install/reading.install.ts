import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openInstalled } from '../editor/installed';
import { exampleWorkspace } from '../editor/prepare';
import { hoverByKeyboard, openByKeyboard, panelOf, runByKeyboard, selectByKeyboard, snapshot } from '../editor/screen';
import { readExample, REFERENCES, withContext } from '../support/engine';
import { eventually } from '../support/eventually';

const ONE_LINE = readExample('signed-request').replace(/>\s+</g, '><');

describe('reading a message, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  before(async () => {
    writeFileSync(join(folder, 'one-line.xml'), ONE_LINE);
    const hybrid = REFERENCES.find(({ name }) => name.includes('ECS01a_1.1.1_FUTURE'))!.text;
    writeFileSync(join(folder, 'hybrid.xml'), withContext(hybrid, 'today=2027-01-15'));
    vscode = await openInstalled(folder);
  });
  afterEach(async function () {
    await snapshot(vscode.page, `reading-${this.currentTest!.title.replace(/\W+/g, '-').slice(0, 20)}`);
  });
  after(() => vscode?.close());

  const lens = (text: string) => vscode.page.locator('.codelens-decoration', { hasText: text }).first().waitFor();
  const cursorAt = (line: number) =>
    vscode.page.locator('[id="status.editor.selection"]', { hasText: `Ln ${line},` }).waitFor();
  const lineOf = (text: string) => readExample('tariff').split(text)[0].split('\n').length;

  it('explains an alert in a lens and a hover', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'dcc-alert.xml');
    await lens('DCC alert N13 on request 42');
    await selectByKeyboard(page, 'N13</');
    await page.keyboard.press('ArrowLeft');
    await hoverByKeyboard(page, 'Sent to: the sender of the request');
  });

  it('explains the header of a GBCS payload', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'future-dated-response.xml');
    await lens('The device reported on');
    await selectByKeyboard(page, '<sr:GBCSPay');
    await hoverByKeyboard(page, 'GBCS');
  });

  it('shows prices in pence, and goes to a day profile', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'tariff.xml');
    await lens('Tariff: 3 time-of-use rates');
    await selectByKeyboard(page, 'index="6">2');
    await page.keyboard.press('ArrowRight');
    await page.locator('.view-line', { hasText: 'Saturday' }).last().waitFor();
    await page.keyboard.press('F12');
    await cursorAt(lineOf('<sr:DayName>2'));
    await page.keyboard.press('Control+End');
    await page.locator('.view-line', { hasText: '24.5p/kWh' }).waitFor();
  });

  it('draws a tariff, leads to its XML, and follows an edit', async () => {
    const { page } = vscode;
    await runByKeyboard(page, 'DUIS: Show Tariff');
    const panel = panelOf(page);
    await panel.locator('h1', { hasText: 'Electricity tariff' }).waitFor();
    for (let left = 5; left > 0 && (await panel.locator('.days .link:focus').count()) === 0; left--)
      await page.keyboard.press('Tab');
    for (const key of ['ArrowDown', 'End', 'ArrowLeft']) await page.keyboard.press(key);
    await eventually(async () =>
      assert.equal(
        await panel.locator(':focus').getAttribute('aria-label'),
        'Tuesday, 16:00 to 19:00 UTC: Rate 3, 38p',
      ),
    );
    await snapshot(page, 'reading-tariff-focus');
    await page.keyboard.press('Enter');
    await cursorAt(lineOf('<sr:StartTime>16') - 1);
    await selectByKeyboard(page, '3800');
    await page.keyboard.type('900');
    await panel.locator('.rates', { hasText: 'Rate 3: 9p' }).waitFor();
    await runByKeyboard(page, 'File: Revert File');
  });

  it('fits blocks and errors into a narrow panel, in a dark theme', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'hybrid.xml');
    await lens('2 block rates');
    await runByKeyboard(page, 'DUIS: Show Tariff');
    const panel = panelOf(page);
    await panel.locator('.errors', { hasText: 'the tariff would not be set' }).waitFor();
    await runByKeyboard(page, 'Preferences: Toggle between Light/Dark Themes');
    await panel.locator('body.vscode-dark').waitFor();
    await page.setViewportSize({ width: 900, height: 1100 });
    await panel.locator('.rates ol', { hasText: 'up to' }).first().waitFor();
    await eventually(async () =>
      assert.ok(await panel.locator('html').evaluate((html) => html.scrollWidth <= html.clientWidth)),
    );
    await snapshot(page, 'reading-narrow');
    await page.setViewportSize({ width: 1280, height: 800 });
    await runByKeyboard(page, 'View: Close All Editors');
  });

  it('opens a read-only copy of a signed line, with hovers, and leaves the file alone', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'one-line.xml');
    await lens('Show formatted');
    await runByKeyboard(page, 'DUIS: Show Formatted Copy');
    await page.locator('.tab.active', { hasText: 'one-line (read-only).duis' }).waitFor();
    await page.locator('.view-line', { hasText: /^\s{4}<sr:CommandVariant>/ }).waitFor();
    await page.keyboard.type('x');
    await page.getByText('Cannot edit in read-only editor').first().waitFor();
    await page.keyboard.press('Escape');
    await selectByKeyboard(page, '4.1.1');
    await hoverByKeyboard(page, 'On demand');
    assert.equal(readFileSync(join(folder, 'one-line.xml'), 'utf8'), ONE_LINE);
  });
});
