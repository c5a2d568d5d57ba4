// With DUIS_PICTURES set, this also takes the walkthrough's own pictures.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { fromRoot, VSIX } from '../../scripts/paths';
import { packageExtension } from '../../scripts/vsix';
import { launchVsCode } from '../editor/browser';
import {
  focusedRow,
  hoverByKeyboard,
  panelOf,
  pickByKeyboard,
  quickAccess,
  quickFixesByKeyboard,
  runByKeyboard,
  savePicture,
  selectByKeyboard,
  snapshot,
} from '../editor/screen';
import { check, folderWith } from '../support/disk';
import { eventually } from '../support/eventually';

for (const [theme, name] of [
  ['light', 'Light Modern'],
  ['dark', 'Dark Modern'],
]) {
  describe(`the walkthrough, by keyboard from an empty folder, in a ${theme} theme`, () => {
    const folder = folderWith();
    let vscode: Awaited<ReturnType<typeof launchVsCode>>;
    let page: Page;
    const lens = (text: RegExp) => page.locator('.codelens-decoration', { hasText: text }).waitFor();

    async function tabTo(selector: string) {
      for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
        assert.ok(presses < 40, `Tab does not reach ${selector}`);
        await page.keyboard.press('Tab');
      }
    }

    async function takeStep(id: string) {
      const step = `.getting-started-step[data-step-id$="#${id}"]`;
      await runByKeyboard(page, 'DUIS: Get Started');
      await page.locator(step).waitFor();
      const isShown = () => page.locator(step).isVisible();
      // VS Code draws the walkthrough again when a step is ticked, and moves the focus as it does.
      for (let tries = 0; await isShown(); tries++) {
        assert.ok(tries < 5, `The button of ${id} does nothing`);
        await page.waitForTimeout(1000);
        if ((await page.locator(`${step}.expanded`).count()) === 0) {
          await tabTo(step);
          await page.keyboard.press('Enter');
        }
        await eventually(async () =>
          assert.ok(
            await page.locator('.getting-started-media img').evaluate((img: HTMLImageElement) => img.naturalWidth),
          ),
        );
        await snapshot(page, `walkthrough-${theme}-${id}-step`);
        await tabTo(`${step}.expanded .monaco-button`);
        await page.keyboard.press('Enter');
        await page
          .locator(step)
          .waitFor({ state: 'hidden', timeout: 10_000 })
          .catch(() => undefined);
      }
    }

    async function picture(id: string, clip = { x: 345, y: 60, width: 760, height: 440 }) {
      await snapshot(page, `walkthrough-${theme}-${id}`);
      if (process.env.DUIS_PICTURES)
        await savePicture(page, fromRoot(`client/media/walkthrough/${id}-${theme}.png`), clip);
    }

    before(async () => {
      packageExtension();
      vscode = await launchVsCode({
        folder,
        vsix: VSIX,
        viewport: { width: 1440, height: 860 },
        settings: { 'workbench.colorTheme': name },
      });
      ({ page } = vscode);
      await vscode.open();
      await page.locator('.explorer-folders-view').waitFor();
    });
    afterEach(async function () {
      if (this.currentTest?.isFailed()) await snapshot(page, `walkthrough-${theme}-failed`);
    });
    after(() => vscode?.close());

    it('opens a faulty schedule, and mends it', async () => {
      await takeStep('mend');
      await lens(/^Rejected with E050102 · Would run: Sun 2027-01-31/);
      await page.keyboard.press('F8');
      await page.locator('.marker-widget', { hasText: 'E050102' }).waitFor();
      await picture('mend');
      await page.keyboard.press('Escape');
      await quickFixesByKeyboard(page, 'Add ScheduleEndDate');
      await page.keyboard.press('Enter');
      await lens(/^Next: Sun 2027-01-31/);
      assert.deepEqual(readdirSync(folder), []);
    });

    it('shows its calendar', async () => {
      await takeStep('calendar');
      await panelOf(page).locator('main:not(.rejected) .calendar .run').first().waitFor();
      await picture('calendar', { x: 345, y: 35, width: 1095, height: 630 });
      await runByKeyboard(page, 'View: Close All Editors in Group');
    });

    it('explains a SMETS1 inventory', async () => {
      await takeStep('inventory');
      await lens(/8\.2/);
      await selectByKeyboard(page, ':CSPRegion');
      await hoverByKeyboard(page, /SMETS1/);
      await picture('inventory', { x: 345, y: 130, width: 960, height: 555 });
      await page.keyboard.press('Escape');
    });

    it('sets, changes and removes the role, without closing in between', async () => {
      await takeStep('context');
      for (const [value, summary] of [
        ['MDR', 'MDR · 2027'],
        ['Remove it', ': 2027'],
        ['IS', 'IS · 2027'],
      ]) {
        await focusedRow(page, 'role').waitFor();
        await page.keyboard.press('Enter');
        await focusedRow(page, 'sells electricity').waitFor();
        if (value === 'MDR') await picture('context', { x: 300, y: 0, width: 760, height: 440 });
        await pickByKeyboard(page, value);
        await page.locator('.quick-input-title', { hasText: summary }).waitFor();
      }
      await page.keyboard.press('Escape');
      await page.locator('#status\\.problems[aria-label^="No Problems"]').waitFor();
    });

    it('generates fixtures', async () => {
      await takeStep('fixtures');
      await page.locator('.quick-input-title', { hasText: 'A folder for the fixtures' }).waitFor();
      await page.keyboard.press('Enter');
      await page.locator('.notification-toast', { hasText: /\d+ fixtures written/ }).waitFor();
      const findings = Object.values(check(join(folder, 'fixtures'))).flat();
      assert.ok(
        findings.some(({ code }) => code === 'E050103') && findings.every(({ severity }) => severity === 'hint'),
      );
      await quickAccess(page, 'Control+P', 'valid-schedule.E050103');
      await lens(/^Rejected with E050103/);
      await picture('fixtures', { x: 45, y: 35, width: 935, height: 540 });
    });
  });
}
