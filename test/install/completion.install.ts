import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { openInstalled } from '../editor/installed';
import { exampleWorkspace } from '../editor/prepare';
import { openByKeyboard, saveByKeyboard, selectByKeyboard, snapshot } from '../editor/screen';
import { changed, codes, readExample, schedule } from '../support/engine';

const FILES = {
  'first.xml': '',
  'namespace.xml': '',
  'snippet.xml': '',
  'snippet.duis': '',
  'inventory-snippet.xml': '',
  'response.duis': '',
  'context.xml': '',
  'header.xml': changed(readExample('read-profile'), ['<sr:Header>…</sr:Header>', 'HERE']),
  'scheduled.xml': schedule(['>4.6.1<', '>HERE<']),
  'variant.xml': readExample('read-profile'),
  'retyped.xml': readFileSync(fromRoot('test/data/completion-deletes-value.xml'), 'utf8'),
};

describe('completion by keyboard, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  before(async () => {
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, `typed-${name}`), text);
    mkdirSync(join(folder, '.vscode'), { recursive: true });
    writeFileSync(join(folder, '.vscode/settings.json'), '{ "files.autoSave": "off" }');
    vscode = await openInstalled(folder);
  });
  afterEach(async function () {
    if (this.currentTest?.isFailed())
      await snapshot(vscode.page, `failed-${this.currentTest.title.replace(/\W+/g, '-')}`);
  });
  after(() => vscode?.close());

  const open = (name: string) => openByKeyboard(vscode.page, `typed-${name}`);

  const type = (text: string) => vscode.page.keyboard.type(text, { delay: 60 });

  const select = (text: string) => selectByKeyboard(vscode.page, text);

  /** Accepts the first suggestion once it is `label`, and gives the file as it is saved. */
  async function accept(name: string, label: string, shown: string) {
    const { page } = vscode;
    try {
      await page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: label }).waitFor();
    } finally {
      await snapshot(page, `offered-${name}`);
    }
    await page.keyboard.press('Enter');
    await page.locator('.view-line', { hasText: shown }).first().waitFor();
    await snapshot(page, `accepted-${name}`);
    return saveByKeyboard(page, join(folder, `typed-${name}`));
  }

  it('offers a request on the first "<", before there is a server', async () => {
    await open('first.xml');
    await type('<');
    await vscode.page.locator('.suggest-widget.visible .monaco-list-row', { hasText: '1.1.1' }).waitFor();
    await type('8.2');
    assert.match(await accept('first.xml', 'Read Inventory', '</sr:Request>'), /^<sr:Request [^]*<sr:ReadInventory>/);
  });

  it('offers the namespace', async () => {
    await open('namespace.xml');
    await type('<sr:Request xmlns:sr="');
    assert.match(
      await accept('namespace.xml', 'dccinterface', 'Gateway'),
      /^<sr:Request xmlns:sr="http:[^"]+Gateway"$/,
    );
  });

  for (const [name, prefix, description, body] of [
    ['snippet.xml', 'duis-schedule-4.6.1', 'Create Schedule', 'DSPRetrieveImportDailyReadLog'],
    ['snippet.duis', 'duis-schedule-4.10', 'Create Schedule', 'DSPReadNetworkData'],
    ['response.duis', 'duis-inventory-response', 'Read Inventory response', 'DSPInventory'],
    ['inventory-snippet.xml', 'duis-inventory-uprn', 'Read Inventory', 'UPRN'],
  ])
    it(`expands ${prefix} in ${name}`, async () => {
      await open(name);
      await type(prefix);
      assert.match(await accept(name, description, '</sr:Header>'), new RegExp(`^<\\?xml [^]*<sr:${body}>`));
    });

  it('expands duis-context', async () => {
    await open('context.xml');
    await type('duis-context');
    assert.match(await accept('context.xml', 'Context comment', 'role='), /^<!-- duis: role=IS /);
  });

  it('writes a header that suits the body', async () => {
    await open('header.xml');
    await select('HERE');
    await vscode.page.keyboard.press('Delete');
    await type('<Hea');
    assert.deepEqual(codes(await accept('header.xml', 'Header', '</sr:Header>')), []);
  });

  it('changes the reference and the element with the scheduled SRV', async () => {
    await open('scheduled.xml');
    await select('>HERE');
    for (const key of ['ArrowRight', ...Array<string>(4).fill('Backspace'), 'Control+Space'])
      await vscode.page.keyboard.press(key);
    await type('4.8.1');
    const text = await accept('scheduled.xml', '4.8.1', 'DSPReadActiveImportProfileData');
    assert.match(text, />4\.8<[^]*>4\.8\.1<[^]*<sr:DSPReadActiveImportProfileData>\s*<sr:StartDateOffset>-28</);
  });

  it('changes the header and the body with the SRV', async () => {
    await open('variant.xml');
    await select('4.8.1<');
    for (const key of ['ArrowRight', 'ArrowLeft', ...Array<string>(5).fill('Backspace')])
      await vscode.page.keyboard.press(key);
    await type('8.2');
    assert.match(
      await accept('variant.xml', 'Read Inventory', 'ReadInventory'),
      />8<[^]*>8\.2<[^]*>8\.2<[^]*<sr:ReadInventory>[^]*2027-01-13/,
    );
  });

  it('keeps the value behind a retyped start tag', async () => {
    await open('retyped.xml');
    await select('<sr:Dev');
    for (const key of ['ArrowRight', 'Control+Space']) await vscode.page.keyboard.press(key);
    assert.equal(
      await accept('retyped.xml', 'DeviceID', '<sr:DeviceID>'),
      FILES['retyped.xml'].replace('<sr:Dev', '<sr:DeviceID>'),
    );
  });
});
