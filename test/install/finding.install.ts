import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Locator } from 'playwright-core';
import { VSIX } from '../../scripts/paths';
import { packageExtension } from '../../scripts/vsix';
import { readConfig } from '../../server/src/context/config';
import { launchVsCode } from '../editor/browser';
import { exampleWorkspace } from '../editor/prepare';
import { openByKeyboard, panelOf, pickByKeyboard, runByKeyboard, snapshot } from '../editor/screen';
import { eventually } from '../support/eventually';

describe('finding things, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  const pidFile = join(folder, '../pids');
  const pids = () => (existsSync(pidFile) ? readFileSync(pidFile, 'utf8').trim().split('\n').map(Number) : []);
  let vscode: Awaited<ReturnType<typeof launchVsCode>>;
  let page: typeof vscode.page;
  let installServer: (prelude?: string) => void;
  const status = (text: string) => page.locator('.statusbar').getByText(text).waitFor();
  const toast = (text: string) => page.locator('.notification-toast', { hasText: text }).first().waitFor();
  const errors = (count: number) =>
    eventually(async () => assert.equal(await page.locator('.squiggly-error').count(), count));
  const titleBar = () =>
    page
      .locator('.editor-group-container.active .editor-actions :is(.codicon-calendar, .codicon-beaker)')
      .evaluateAll((icons) => icons.map((icon) => icon.getAttribute('aria-label')));
  const openMenu = async () => {
    await page.keyboard.press('Shift+F10');
    await page.getByRole('menuitem', { name: /Command Palette/ }).waitFor();
  };
  const goDownTo = (name: string) =>
    eventually(async () => {
      await page.keyboard.press('ArrowDown');
      assert.equal((await page.locator('.monaco-menu .action-item.focused').last().innerText()).trim(), name);
    });
  const openOurMenu = async () => {
    // A menu that is open does not learn that the message has been read.
    await eventually(async () => {
      await page.keyboard.press('Escape');
      await openMenu();
      assert.equal(await page.getByRole('menuitem', { name: 'DUIS' }).count(), 1);
    });
    await goDownTo('DUIS');
    await page.keyboard.press('ArrowRight');
    await page.getByRole('menuitem', { name: 'Set Context' }).waitFor();
  };
  const chooseInMenu = async (name: string) => {
    await openOurMenu();
    await goDownTo(name);
    await page.keyboard.press('Enter');
  };

  before(async () => {
    packageExtension();
    vscode = await launchVsCode({ folder, vsix: VSIX });
    ({ page } = vscode);
    const installed = readdirSync(vscode.extensions).find((name) => name.startsWith('duis-xml'))!;
    const script = join(vscode.extensions, installed, 'dist/server.js');
    const original = readFileSync(script, 'utf8');
    const record = `require('fs').appendFileSync(${JSON.stringify(pidFile)}, process.pid + '\\n');`;
    installServer = (prelude = '') => writeFileSync(script, `"use strict";${record}${prelude}\n${original}`);
    installServer('throw new Error("Broken on purpose");');
    await vscode.open();
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
  });
  afterEach(async function () {
    if (this.currentTest?.isFailed()) await snapshot(page, `failed-${this.currentTest.title.slice(0, 20)}`);
  });
  after(() => vscode?.close());

  it('says once that the server could not start, and restarts it with no reload', async () => {
    await openByKeyboard(page, 'other-user-schedule.xml');
    await toast('The DUIS server could not start');
    await status('DUIS: stopped');
    await snapshot(page, 'failed-start');
    assert.equal(await page.locator('.notification-toast', { hasText: /DUIS|server/ }).count(), 1);
    assert.equal(pids().length, 1);
    installServer();
    await runByKeyboard(page, 'Notifications: Clear All Notifications');
    await runByKeyboard(page, 'DUIS: Restart Server');
    await status('DUIS: OU · SMETS1');
    await errors(3);
  });

  it('replaces a running server, and a hung one', async () => {
    for (const isHung of [false, true]) {
      const before = pids();
      if (isHung) process.kill(before.at(-1)!, 'SIGSTOP');
      await runByKeyboard(page, 'DUIS: Restart Server');
      await eventually(() => assert.equal(pids().length, before.length + 1));
      await eventually(() => assert.throws(() => process.kill(before.at(-1)!, 0)));
      await errors(3);
    }
  });

  it('recovers from four crashes, gives up at the fifth, and can then be restarted', async () => {
    for (let crash = 1; crash < 5; crash++) {
      const before = pids();
      process.kill(before.at(-1)!, 'SIGKILL');
      await eventually(() => assert.equal(pids().length, before.length + 1));
      await runByKeyboard(page, 'DUIS: Set Context');
      await page.locator('.quick-input-title', { hasText: 'OU · SMETS1' }).waitFor();
      await page.keyboard.press('Escape');
      await errors(3);
    }
    process.kill(pids().at(-1)!, 'SIGKILL');
    await toast('The DUIS server keeps stopping');
    await status('DUIS: stopped');
    await runByKeyboard(page, 'Notifications: Clear All Notifications');
    await runByKeyboard(page, 'DUIS: Restart Server');
    await status('DUIS: OU · SMETS1');
    await errors(3);
  });

  for (const [name, offered] of Object.entries({
    'create-schedule.xml': ['Show Schedule', 'Set Context', 'Generate Fixtures', 'New Response'],
    'pom.xml': [],
    'read-inventory.xml': ['Set Context', 'Generate Fixtures', 'New Response'],
    'schedules-response.xml': ['Show Schedule', 'Set Context', 'Generate Fixtures'],
    'dcc-alert.xml': ['Set Context', 'Generate Fixtures'],
  })) {
    it(`offers ${offered.join(', ') || 'nothing'} in ${name}`, async () => {
      await openByKeyboard(page, name);
      const icons = offered.filter(
        (title) => title === 'Show Schedule' || (title === 'Generate Fixtures' && offered.includes('New Response')),
      );
      await eventually(async () => assert.deepEqual(await titleBar(), icons));
      await eventually(async () => {
        await (offered.length > 0 ? openOurMenu() : openMenu());
        const ours = offered.length > 0 ? /Schedule|Context|Fixtures|Response/ : /DUIS/;
        const items = await page.getByRole('menuitem', { name: ours }).allInnerTexts();
        await snapshot(page, `menu-${name}`);
        await page.keyboard.press('Escape');
        await page.keyboard.press('Escape');
        assert.deepEqual(
          items.map((item) => item.trim()),
          offered,
        );
      });
    });
  }

  it('acts on the message from its menu, and gives each editor of a split its own title bar', async () => {
    await openByKeyboard(page, 'create-schedule.xml');
    await eventually(async () => assert.equal((await titleBar()).length, 2));
    await chooseInMenu('Generate Fixtures');
    await page.locator('.quick-input-title', { hasText: /folder/i }).waitFor();
    await page.keyboard.press('Escape');
    await page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
    await chooseInMenu('Show Schedule');
    await panelOf(page).locator('.calendar').waitFor();
    assert.deepEqual(await titleBar(), []);
    await page.locator('.tab', { hasText: /^create-schedule\.xml/ }).click();
    await eventually(async () => assert.deepEqual(await titleBar(), ['Show Schedule', 'Generate Fixtures']));
    await page.locator('.tab.active', { hasText: 'Schedule:' }).locator('.codicon-close').click();
  });

  it('creates a config, and afterwards opens the nearest one unchanged', async () => {
    const config = join(folder, 'duis.config.json');
    await runByKeyboard(page, 'DUIS: Create Config');
    await page.locator('.view-line', { hasText: '"devices"' }).waitFor();
    await snapshot(page, 'config');
    assert.deepEqual(readConfig(readFileSync(config, 'utf8'), []).problems, []);

    writeFileSync(config, '{ "role": "GT" }');
    await openByKeyboard(page, 'read-inventory.xml');
    await runByKeyboard(page, 'DUIS: Create Config');
    await toast('already applies here');
    await page.locator('.view-line', { hasText: '"GT"' }).waitFor();
    assert.equal(readFileSync(config, 'utf8'), '{ "role": "GT" }');

    await openByKeyboard(page, 'prepay-schedule.xml');
    await runByKeyboard(page, 'DUIS: Create Config');
    await toast('project/duis.config.json already applies here');
    await runByKeyboard(page, 'Notifications: Clear All Notifications');
  });

  it('traces as duis.trace.server says, at the default log level', async () => {
    const logs = join(vscode.extensions, '../data/logs');
    const log = () =>
      readdirSync(logs, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('DUIS.log'))
        .map((name) => readFileSync(join(logs, name), 'utf8'))
        .join('');
    /** Waits until opening a message adds to the log what is wanted. A setting takes a moment to arrive. */
    const traces = async (level: string, wanted: (added: string) => boolean) => {
      mkdirSync(join(folder, '.vscode'), { recursive: true });
      writeFileSync(join(folder, '.vscode/settings.json'), JSON.stringify({ 'duis.trace.server': level }));
      await eventually(async () => {
        const { length } = log();
        await openByKeyboard(page, 'pom.xml');
        await openByKeyboard(page, 'other-user-schedule.xml');
        await status('DUIS: OU · SMETS1');
        assert.ok(wanted(log().slice(length)), `${level}: ${log().slice(length, length + 500)}`);
      });
    };
    assert.match(log(), /Broken on purpose/);
    assert.doesNotMatch(log(), /Sending request/);
    await traces('messages', (added) => added.includes("Sending request 'duis/context") && !added.includes('Params:'));
    await traces('verbose', (added) => added.includes('Params:'));
    await traces('off', (added) => added === '');
  });

  it('has a page for someone who has installed it, which needs no network', async () => {
    await runByKeyboard(page, 'Extensions: Show Enabled Extensions');
    await page.locator('.extension-list-item', { hasText: 'DUIS XML' }).first().click();
    const body = panelOf(page).locator('body');
    await body.getByText('Say who sends it').waitFor();
    assert.equal(await body.locator('img').count(), 0);
    await snapshot(page, 'page');
    const text = await body.innerText();
    assert.doesNotMatch(text, /npm|npx/);
    // VS Code follows only web links here.
    assert.equal(await body.locator('a:not(#scroll-to-top)').count(), 0);
    const { commands } = JSON.parse(packaged('package.json')).contributes;
    const named = [...packaged('readme.md').matchAll(/\*\*DUIS: ([A-Z][^*]+)\*\*/g)].map(([, title]) => title);
    assert.deepEqual(new Set(named), new Set(commands.map(({ title }: { title: string }) => title)));
    assert.deepEqual(readConfig(/```json\n([^`]+)/.exec(packaged('readme.md'))![1]!, []).problems, []);
    await runByKeyboard(page, 'View: Close All Editors');
  });

  it('opens the manual, whose links and pictures are all in the package', async () => {
    const files = unzipSync(readFileSync(VSIX));
    for (const name of Object.keys(files).filter((each) => each.endsWith('.md')))
      for (const [, target] of strFromU8(files[name]!).matchAll(/\]\(([^):#]+)(?:#[^)]*)?\)/g))
        assert.ok(files[posix.join(name, '..', target!)], `${name}: ${target}`);

    await runByKeyboard(page, 'DUIS: Open Manual');
    await page.getByText('DUIS manual', { exact: true }).waitFor();
    await pickByKeyboard(page, 'Schedules and');
    await panelOf(page).locator('h1', { hasText: 'Schedules' }).waitFor();
    await loaded(panelOf(page).locator('img').first());
    await snapshot(page, 'manual');
  });
});

function loaded(picture: Locator) {
  return eventually(async () => assert.ok(await picture.evaluate((image: HTMLImageElement) => image.naturalWidth)));
}

function packaged(name: string) {
  return strFromU8(unzipSync(readFileSync(VSIX))[`extension/${name}`]!);
}
