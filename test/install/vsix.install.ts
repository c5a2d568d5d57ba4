import { unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { VSIX } from '../../scripts/paths';
import { packageExtension } from '../../scripts/vsix';
import { launchVsCode } from '../editor/browser';
import { exampleWorkspace } from '../editor/prepare';
import { choose, hoverOver, openFile, panelOf } from '../editor/screen';
import { eventually } from '../support/eventually';

describe('the .vsix, installed in VS Code, in a workspace that is not trusted', () => {
  const folder = exampleWorkspace();
  let vscode: Awaited<ReturnType<typeof launchVsCode>>;
  before(async () => {
    packageExtension();
    vscode = await launchVsCode({ folder, vsix: VSIX, untrusted: true });
    await vscode.open();
    await vscode.page.getByRole('button', { name: /^No, I don't trust/ }).click();
    await vscode.page.locator('.statusbar', { hasText: 'Restricted Mode' }).waitFor();
  });
  after(() => vscode?.close());

  it('is under 1.5 MB, with its icon, licence and README, and no source', () => {
    assert.ok(statSync(VSIX).size < 1_500_000);
    const names = Object.keys(unzipSync(readFileSync(VSIX)));
    for (const wanted of [/icon\.png$/, /LICENSE/, /readme\.md$/i, /third-party-notices/])
      assert.ok(
        names.some((name) => wanted.test(name)),
        String(wanted),
      );
    assert.deepEqual(
      names.filter((name) => /\.(ts|xsd|map)$|node_modules/.test(name)),
      [],
    );
  });

  it('shows a diagnostic, a hover and a lens', async () => {
    const { page } = vscode;
    await openFile(page, 'faulty', 'other-user-schedule.xml');
    await page.locator('.squiggly-error').nth(2).waitFor();
    await eventually(async () =>
      assert.match(
        await page.locator('.codelens-decoration').first().innerText(),
        /^Rejected\swith\sE05.*Would\srun:\sFri\s2027-01-15\s02:00\sUTC/,
      ),
    );
    const hover = await hoverOver(page, '4.8.1');
    await hover.getByText('3385 s (56 min 25 s)').waitFor();
    assert.match(await hover.innerText(), /needs KAPublicSecurityCredential/);
  });

  it('changes the context from the status item', async () => {
    const { page } = vscode;
    await page.locator('.statusbar').getByText('DUIS: OU · SMETS1 · ESME').click();
    await choose(page, 'OU, from the duis comment');
    await choose(page, 'import supplier');
    await page.locator('.statusbar').getByText('DUIS: IS · SMETS1 · ESME').waitFor();
    await page.keyboard.press('Escape');
    await page.locator('.squiggly-error').nth(1).waitFor({ state: 'detached' });
    await eventually(async () => assert.equal(await page.locator('.squiggly-error').count(), 1));
  });

  it('formats a signed message only after asking', async () => {
    const { page } = vscode;
    await openFile(page, 'signed-request.xml');
    await page.locator('.view-line').getByText('SignedInfo').first().click();
    await page.keyboard.press('Control+Shift+I');
    await page.getByRole('button', { name: 'Remove the signature and format' }).click();
    await page.locator('.view-line').getByText('SignedInfo').first().waitFor({ state: 'detached' });
    assert.doesNotMatch(await page.locator('.view-lines').innerText(), /Signature/);
  });

  it('has a schedule panel that works by keyboard, follows edits and exports', async () => {
    const { page } = vscode;
    const panel = panelOf(page);
    await openFile(page, 'create-schedule.xml');
    await page.locator('.codelens-decoration a', { hasText: /12\sruns/ }).click();
    await panel.locator('#day-1').press('ArrowRight');
    await page.keyboard.press('Enter');
    await eventually(async () =>
      assert.match(await panel.locator('tr:focus').innerText(), /Sun 2027-02-28 02:00\s+Month end: there is no day 31/),
    );
    assert.match((await panel.locator('meta[http-equiv]').getAttribute('content'))!, /^default-src 'none'(?!.*unsafe)/);

    await page.locator('.view-line').getByText('Monthly', { exact: true }).dblclick();
    await page.keyboard.insertText('Quarterly');
    await panel.getByText('4 runs in all').waitFor();

    await panel.getByRole('button', { name: 'Export CSV' }).press('Enter');
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await page.getByText('The schedule is saved').first().waitFor();
    assert.equal(readFileSync(join(folder, 'create-schedule.csv'), 'utf8').trim().split('\n').length, 5);
  });
});
