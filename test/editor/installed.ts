import { VSIX } from '../../scripts/paths';
import { packageExtension } from '../../scripts/vsix';
import { launchVsCode } from './browser';

/** Packages the extension, installs it, and opens the folder. */
export async function openInstalled(folder: string) {
  packageExtension();
  const vscode = await launchVsCode({ folder, vsix: VSIX });
  try {
    await vscode.open();
    await vscode.page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
  } catch (error) {
    await vscode.close();
    throw error;
  }
  return vscode;
}
