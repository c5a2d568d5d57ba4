import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openInstalled } from '../editor/installed';
import { exampleWorkspace } from '../editor/prepare';
import { hoverByKeyboard, openByKeyboard, quickAccess, snapshot } from '../editor/screen';
import { changed } from '../support/engine';
import { MMC_RESPONSE } from '../support/mmc';

describe('a GBCSResponse, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  before(async () => {
    const text = changed(MMC_RESPONSE, ['<ra:ReadFirmwareVersionRsp…</ra:ReadFirmwareVersionRsp>', '']);
    writeFileSync(join(folder, 'parsed.xml'), text.replace(/^ +/gm, ''));
    vscode = await openInstalled(folder);
  });
  afterEach(() => snapshot(vscode.page, 'mmc-end'));
  after(() => vscode?.close());

  it('starts the server, and is completed, formatted and explained by keyboard', async () => {
    const { page } = vscode;
    const goTo = async (place: string) => {
      await quickAccess(page, 'Control+G', place, `line ${parseInt(place)}`);
      await page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
    };
    await openByKeyboard(page, 'parsed.xml');
    await page.locator('.squiggly-error').waitFor();
    await goTo('14');
    await page.keyboard.type('<');
    await page.locator('.suggest-widget .monaco-list-row.focused', { hasText: 'ReadFirmwareVersionRsp' }).waitFor();
    await snapshot(page, 'mmc-completion');
    await page.keyboard.press('Enter');
    await page.locator('.squiggly-error').waitFor({ state: 'detached' });
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+Shift+I');
    await page.locator('.view-line', { hasText: /^\s+<ra:Header>/ }).waitFor();
    await goTo('7:20');
    const hover = await hoverByKeyboard(page, 'GBCS message code');
    assert.match(await hover.innerText(), /11\.2 \(Read Firmware Version\)/);
    await snapshot(page, 'mmc-hover');
  });
});
