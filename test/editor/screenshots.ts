// Retakes the manual's pictures from the installed .vsix.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot, VSIX } from '../../scripts/paths';
import { packageExtension } from '../../scripts/vsix';
import { launchVsCode } from './browser';
import { exampleWorkspace } from './prepare';
import { hoverOver, openByKeyboard, openFile, panelOf, runCommand, savePicture } from './screen';

async function main() {
  const folder = exampleWorkspace();
  mkdirSync(join(folder, '.vscode'));
  const settings = {
    'workbench.colorTheme': 'Dark Modern',
    'editor.minimap.enabled': false,
    'editor.hover.above': false,
    'editor.stickyScroll.enabled': false,
  };
  writeFileSync(join(folder, '.vscode/settings.json'), JSON.stringify(settings));
  packageExtension();
  const vscode = await launchVsCode({ folder, vsix: VSIX, viewport: { width: 1200, height: 1000 } });
  const { page } = vscode;
  const take = async (name: string) => {
    await page.waitForTimeout(1000);
    await savePicture(page, fromRoot('docs/images', name));
  };
  try {
    await vscode.open();
    await openFile(page, 'create-schedule.xml');
    await page.locator('.tab.active').dblclick();
    await openFile(page, 'faulty', 'other-user-schedule.xml');
    await runCommand(page, 'View: Toggle Primary Side Bar Visibility');
    await page.locator('.codelens-decoration a').first().waitFor();
    await runCommand(page, 'View: Toggle Problems');
    await hoverOver(page, '4.8.1');
    await take('editor.png');
    await runCommand(page, 'View: Toggle Panel Visibility');

    await page.locator('.tab', { hasText: 'create-schedule.xml' }).click();
    await page.locator('.codelens-decoration a', { hasText: /12\sruns/ }).click();
    await panelOf(page).locator('.calendar').waitFor();
    await runCommand(page, 'View: Toggle Maximize Editor Group');
    await take('panel.png');

    await runCommand(page, 'View: Close All Editors');
    await page.setViewportSize({ width: 1200, height: 520 });
    await openByKeyboard(page, 'tariff.xml');
    await page.locator('.codelens-decoration a', { hasText: 'Tariff' }).click();
    await panelOf(page).locator('.rates').waitFor();
    await runCommand(page, 'View: Toggle Maximize Editor Group');
    await take('tariff.png');

    await runCommand(page, 'View: Close All Editors');
    await page.setViewportSize({ width: 1600, height: 900 });
    await openByKeyboard(page, 'adapter.log');
    await page.locator('.codelens-decoration a', { hasText: 'exchanges' }).click();
    await panelOf(page).locator('.cause').first().click();
    await take('conversation.png');
  } finally {
    await vscode.close();
  }
}

void main();
