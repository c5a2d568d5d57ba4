import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openInstalled } from '../editor/installed';
import { exampleWorkspace } from '../editor/prepare';
import { openByKeyboard, quickFixesByKeyboard, snapshot } from '../editor/screen';
import { check } from '../support/disk';
import { changed, readExample } from '../support/engine';
import { eventually } from '../support/eventually';

describe('a failing message, in the installed .vsix', () => {
  const folder = exampleWorkspace();
  let vscode: Awaited<ReturnType<typeof openInstalled>>;
  before(async () => {
    writeFileSync(
      join(folder, 'faulty/saturday.xml'),
      changed(readExample('tariff'), ['index="6">2<', 'index="6">3<']),
    );
    vscode = await openInstalled(folder);
  });
  after(() => vscode?.close());

  for (const [name, code] of [
    ['saturday.xml', 'tariff-reference'],
    ['pre-notification.xml', 'E120204'],
    ['schedule-on-proxy.xml', 'E11'],
  ]) {
    it(`shows ${code}, and is mended by keyboard with its first fix`, async () => {
      const { page } = vscode;
      const codesOnDisk = () =>
        (check(folder, `faulty/${name}`)[`faulty/${name}`] ?? []).map((finding) => finding.code);
      assert.deepEqual(codesOnDisk(), [code]);
      await openByKeyboard(page, name);
      const problems = page.locator('#status\\.problems');
      await problems.getByText(/\b1\b/).waitFor();
      await page.keyboard.press('F8');
      await page.locator('.marker-widget', { hasText: code }).waitFor();
      await quickFixesByKeyboard(page);
      await snapshot(page, `mending-${code}`);
      await page.keyboard.press('Enter');
      await problems.getByText(/\b1\b/).waitFor({ state: 'detached' });
      await page.keyboard.press('Control+S');
      await eventually(() => assert.deepEqual(codesOnDisk(), []));
      await snapshot(page, `mended-${code}`);
    });
  }
});
