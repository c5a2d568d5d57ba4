// What a user does with the keyboard and the mouse.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page, PageScreenshotOptions } from 'playwright-core';
import { eventually } from '../support/eventually';

const ATTEMPT_MS = 5000;

export async function runCommand(page: Page, title: string) {
  await page.keyboard.press('F1');
  await page.locator('.quick-input-box input').fill(`>${title}`);
  await choose(page, title);
}

/** A panel passes a shortcut on to the workbench a moment later, so keys that follow at once are lost. */
const inputBoxOpens = (page: Page, timeout?: number) =>
  page.locator('.quick-input-box input:focus').waitFor({ timeout });

export const focusedRow = (page: Page, text: string | RegExp) =>
  page.locator('.quick-input-list .monaco-list-row.focused', { hasText: text });

/** Narrows the list that is open or opening, and accepts its first row once that is `shown`. */
export async function pickByKeyboard(page: Page, typed: string, shown: string | RegExp = typed) {
  await inputBoxOpens(page);
  await page.keyboard.type(typed);
  await focusedRow(page, shown).waitFor();
  await page.keyboard.press('Enter');
}

/** Opens one of the workbench's own lists, such as the palette, and accepts the row that is `shown`. */
export async function quickAccess(page: Page, shortcut: string, typed: string, shown = typed) {
  // An open list does not learn of later commands, and closes when a view that is opening takes the focus.
  await eventually(async () => {
    try {
      await page.keyboard.press(shortcut);
      await inputBoxOpens(page, ATTEMPT_MS);
      await page.keyboard.insertText(typed);
      await focusedRow(page, shown).waitFor({ timeout: ATTEMPT_MS });
    } catch (error) {
      await page.keyboard.press('Escape');
      throw error;
    }
  });
  await page.keyboard.press('Enter');
}

export function runByKeyboard(page: Page, title: string) {
  return quickAccess(page, 'F1', title);
}

export async function focusFirstEditor(page: Page) {
  await page.keyboard.press('Control+1');
  await page.locator('.editor-group-container.active .monaco-editor.focused').waitFor();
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
  await quickAccess(page, 'Control+P', name);
  // A remote window asks before it shows more than 10 MB.
  if (isLarge) return page.getByRole('button', { name: 'Open Anyway' }).press('Enter');
  // The tab shows before its editor takes keys.
  await page.locator(`.monaco-editor.focused[data-uri$="${encodeURIComponent(name)}"]`).waitFor();
}

/** Gives the file's new text. Needs `files.autoSave` off: with it on, a tab never shows that it is unsaved. */
export async function saveByKeyboard(page: Page, path: string) {
  const before = readFileSync(path, 'utf8');
  await page.locator('.tab.active.dirty').waitFor();
  await page.keyboard.press('Control+S');
  // A tab stops looking unsaved before the file is written.
  return eventually(() => {
    const saved = readFileSync(path, 'utf8');
    assert.ok(saved !== '' && saved !== before, `${path} is not saved`);
    return saved;
  });
}

export async function selectByKeyboard(page: Page, text: string) {
  await page.locator('.monaco-editor.focused').waitFor();
  await page.keyboard.press('Control+F');
  await page.locator('.find-widget.visible textarea:focus').waitFor();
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
    await focused.waitFor({ timeout: ATTEMPT_MS });
  });
  await focused.filter({ hasText: first }).waitFor();
}

export async function hoverByKeyboard(page: Page, shown: string | RegExp) {
  const hover = page.locator('.monaco-hover:visible', { hasText: shown }).first();
  // A hover that was asked for while the server was starting is not asked for again.
  await eventually(async () => {
    await page.keyboard.press('Control+K');
    await page.keyboard.press('Control+I');
    await hover.waitFor({ timeout: ATTEMPT_MS });
  });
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
