// What a user does with the keyboard and the mouse.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Page, PageScreenshotOptions } from 'playwright-core';
import { eventually } from '../support/eventually';

export async function runCommand(page: Page, title: string) {
  await page.keyboard.press('F1');
  await page.locator('.quick-input-box input').fill(`>${title}`);
  await choose(page, title);
}

export async function runByKeyboard(page: Page, title: string) {
  // An open palette does not learn of commands that are registered after it.
  for (let tries = 10; ; tries--) {
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input:focus').waitFor();
    await page.keyboard.insertText(title);
    const found = page
      .locator('.quick-input-list .monaco-list-row.focused', { hasText: title })
      .waitFor({ timeout: 3000 });
    if (
      await found.then(
        () => true,
        (error) => (tries > 0 ? false : Promise.reject(error)),
      )
    )
      break;
    await page.keyboard.press('Escape');
  }
  await page.keyboard.press('Enter');
}

export async function choose(page: Page, text: string) {
  await page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first().click();
}

export async function openFile(page: Page, ...path: string[]) {
  for (const name of path) {
    const row = page
      .locator('.explorer-folders-view .monaco-list-row', { has: page.getByText(name, { exact: true }) })
      .first();
    if ((await row.getAttribute('aria-expanded')) !== 'true') await row.click();
  }
  await page.locator('.tab.active', { hasText: path.at(-1) }).waitFor();
}

export async function hoverOver(page: Page, text: string) {
  await page.locator('.view-line').getByText(text, { exact: true }).last().hover();
  const hover = page.locator('.monaco-hover:visible').filter({ hasNotText: 'Loading' }).first();
  await hover.waitFor();
  return hover;
}

export function panelOf(page: Page) {
  return page.frameLocator('iframe.webview').frameLocator('#active-frame');
}

export async function openByKeyboard(page: Page, name: string, { isLarge = false } = {}) {
  await page.keyboard.press('Control+P');
  await page.keyboard.type(name);
  await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: name }).waitFor();
  await page.keyboard.press('Enter');
  // A remote window asks before it shows more than 10 MB.
  if (isLarge) return page.getByRole('button', { name: 'Open Anyway' }).press('Enter');
  // The tab shows before its editor takes keys.
  await page.locator(`.monaco-editor.focused[data-uri$="${encodeURIComponent(name)}"]`).waitFor();
}

/** Needs `files.autoSave` off: with it on, a tab never shows that it is unsaved. */
export async function saveByKeyboard(page: Page) {
  await page.locator('.tab.active.dirty').waitFor();
  await page.keyboard.press('Control+S');
  await page.locator('.tab.active.dirty').waitFor({ state: 'detached' });
}

export async function selectByKeyboard(page: Page, text: string) {
  await page.keyboard.press('Control+F');
  await page.keyboard.insertText(text);
  await page.locator('.find-widget.visible .matchesCount', { hasText: /\d+ of/ }).waitFor({ state: 'attached' });
  await page.keyboard.press('Escape');
}

/** Opens the menu of quick fixes, whose first must be the one given. */
export async function quickFixesByKeyboard(page: Page, first?: string | RegExp) {
  const focused = page.locator('.action-widget .monaco-list-row.focused');
  // A window that is still starting may drop the server's answer, and say that there is no action.
  await eventually(async () => {
    if (!(await focused.isVisible())) await page.keyboard.press('Control+.');
    await focused.waitFor({ timeout: 5000 });
  });
  await focused.filter({ hasText: first }).waitFor();
}

export async function hoverByKeyboard(page: Page, shown: string | RegExp) {
  await page.keyboard.press('Control+K');
  await page.keyboard.press('Control+I');
  const hover = page.locator('.monaco-hover:visible', { hasText: shown }).first();
  await hover.waitFor();
  return hover;
}

/** Keeps a picture when DUIS_SCREENSHOTS names a folder. */
export async function snapshot(page: Page, name: string) {
  const folder = process.env.DUIS_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), animations: 'disabled' });
}

/** For a picture that is shipped. It needs pngquant, which makes it a third of the size. */
export async function savePicture(page: Page, path: string, clip?: PageScreenshotOptions['clip']) {
  await page.screenshot({ path, clip, animations: 'disabled' });
  execFileSync('pngquant', ['--force', '--strip', '--nofs', '--output', path, path]);
}
