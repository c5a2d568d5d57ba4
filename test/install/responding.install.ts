import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { openInstalled } from '../editor/installed';
import { openByKeyboard, pickByKeyboard, runByKeyboard, selectByKeyboard, snapshot } from '../editor/screen';
import { folderWith } from '../support/disk';
import { readExample } from '../support/engine';

describe('New Response, by keyboard in the installed .vsix', () => {
  const folder = folderWith({
    'prepay.xml': readExample('faulty/prepay-on-smets2'),
    'duis.config.json': { today: '2027-01-15' },
  });
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  let page: Page;
  before(async () => ({ page } = vscode = await openInstalled(folder)));
  after(() => vscode?.close());

  const asked = (title: string) => page.locator('.quick-input-title', { hasText: title }).waitFor();
  const opened = (name: string) => page.locator(`.monaco-editor.focused[data-uri$="${name}"]`).waitFor();

  it('writes a SMETS1 inventory, when no request is open', async () => {
    await runByKeyboard(page, 'DUIS: New Response');
    await asked('to which request?');
    await pickByKeyboard(page, 'Read Inventory');
    await asked("The device's generation");
    await pickByKeyboard(page, 'SMETS1');
    await asked('Which response?');
    await pickByKeyboard(page, '', 'I0');
    await opened('response-8.2.I0.xml');
    await page.locator('.codelens-decoration', { hasText: /8\.2/ }).waitFor();
    await selectByKeyboard(page, '<sr:CSPRegion>SMETS1</sr:CSPRegion>');
    await selectByKeyboard(page, '<sr:S1SP>Secure</sr:S1SP>');
    await page.locator('#status\\.problems[aria-label^="No Problems"]').waitFor();
    await snapshot(page, 'response-inventory');
  });

  it("offers the open request's own rejection first, with its meaning", async () => {
    await openByKeyboard(page, 'prepay.xml');
    await page.locator('.squiggly-error').first().waitFor();
    await runByKeyboard(page, 'DUIS: New Response');
    await asked('Which response?');
    await snapshot(page, 'response-choices');
    await pickByKeyboard(page, '', 'E050111');
    await opened('prepay.response.E050111.xml');
    await page.locator('.codelens-decoration', { hasText: /E050111/ }).waitFor();
    assert.equal(await page.locator('.squiggly-error, .squiggly-warning').count(), 0);
    await snapshot(page, 'response-rejection');
  });
});
