import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { VSIX } from '../../scripts/paths';
import { packageExtension } from '../../scripts/vsix';
import { launchVsCode } from '../editor/browser';
import {
  hoverByKeyboard,
  openByKeyboard,
  pickByKeyboard,
  quickFixesByKeyboard,
  runByKeyboard,
  selectByKeyboard,
  snapshot,
} from '../editor/screen';
import { folderWith } from '../support/disk';
import { changed, readExample, USER } from '../support/engine';
import { eventually } from '../support/eventually';
import { DCC_KEYS, XML_SIGN, XML_SIGN_OWNER } from '../support/keys';

describe('signing and the suite, in the installed .vsix', () => {
  const folder = folderWith({
    'my.key': DCC_KEYS[`${XML_SIGN}.key`],
    'my.pem': DCC_KEYS[`${XML_SIGN}.pem`],
    'edited.xml': changed(readExample('signed-request'), [USER, XML_SIGN_OWNER]),
    'duis.config.json': { certificates: ['*.pem'], today: '2027-01-15', role: 'IS' },
    '.vscode/settings.json': { 'duis.signing.certificate': 'my.pem' },
  });
  let vscode: Awaited<ReturnType<typeof launchVsCode>>;
  async function start(untrusted: boolean) {
    await vscode?.close();
    vscode = await launchVsCode({ folder, vsix: VSIX, untrusted });
    await vscode.open();
    if (untrusted) await vscode.page.getByRole('button', { name: /No, I don't trust/ }).press('Enter');
    await vscode.page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    await openByKeyboard(vscode.page, 'edited.xml');
    await vscode.page.locator('.squiggly-warning').first().waitFor();
    return vscode.page;
  }
  before(packageExtension);
  afterEach(function () {
    return snapshot(vscode.page, `signing-${this.currentTest!.title.replace(/\W+/g, '-').slice(0, 20)}`);
  });
  after(() => vscode?.close());

  it('opens a signed copy from the quick fix, asking for the path that is not set', async () => {
    const page = await start(false);
    await selectByKeyboard(page, 'UlsJtSh');
    await quickFixesByKeyboard(page, 'Sign a copy');
    await page.keyboard.press('Enter');
    await page.locator('.quick-input-list', { hasText: 'my.key' }).waitFor();
    await page.keyboard.type('my.key', { delay: 50 });
    await page.keyboard.press('Enter');
    await page.locator('.monaco-editor.focused[data-uri^="untitled"][data-uri$="edited.signed.xml"]').waitFor();
    await page.locator('.notification-toast', { hasText: 'Remember the paths' }).waitFor();
    await runByKeyboard(page, 'Notifications: Accept Notification Primary Action');
    await page.locator('.notification-toast').waitFor({ state: 'detached' });
    await page.locator('.codelens-decoration', { hasText: 'Show formatted' }).waitFor();
    await selectByKeyboard(page, '<ds:SignatureVal');
    const hover = await hoverByKeyboard(page, 'The digest matches');
    assert.match(await hover.innerText(), /made with the key of my\.pem/);
  });

  it('signs again with no question, once it has remembered the paths', async () => {
    const { page } = vscode;
    await openByKeyboard(page, 'edited.xml');
    const copy = page.locator('.monaco-editor.focused[data-uri$="edited.signed-2.xml"]');
    const question = page.locator('.quick-input-title:visible', { hasText: 'The private key' });
    // Nothing on screen shows when VS Code has finished writing the setting.
    await eventually(async () => {
      await page.keyboard.press('Escape');
      await runByKeyboard(page, 'DUIS: Sign');
      await copy.or(question).waitFor();
      assert.ok(await copy.isVisible(), 'Sign asks for the key again');
    });
  });

  it('writes a suite, and opens its index', async () => {
    const { page } = vscode;
    await runByKeyboard(page, 'DUIS: Generate Fixtures for Every SRV');
    await pickByKeyboard(page, '', 'All 129 SRVs');
    await page.locator('.quick-input-title', { hasText: 'A folder for the suite' }).waitFor();
    await page.keyboard.press('Enter');
    await page.getByText(/^Write [\d,]+ files to fixtures\?/).waitFor({ timeout: 120_000 });
    await page.keyboard.press('Enter');
    await page.locator('.tab.active', { hasText: 'index.json' }).waitFor({ timeout: 120_000 });
    assert.ok(existsSync(join(folder, 'fixtures/5.1/E050103.xml')));
  });

  it('signs nothing in an untrusted workspace', async () => {
    const page = await start(true);
    await page.locator('.statusbar-item', { hasText: 'DUIS: ' }).waitFor();
    await runByKeyboard(page, 'DUIS: Sign');
    await page.locator('.notification-list-item', { hasText: 'needs a trusted workspace' }).waitFor();
  });
});
