import { runTests } from '@vscode/test-electron';
import { ROOT } from '../../scripts/paths';
import { folderWith } from '../support/disk';
import { buildSuite, exampleWorkspace } from './prepare';

runTests({
  // Without VSCODE_PATH, VS Code is downloaded.
  vscodeExecutablePath: process.env.VSCODE_PATH,
  extensionDevelopmentPath: ROOT,
  extensionTestsPath: buildSuite(),
  launchArgs: [
    exampleWorkspace(),
    '--disable-extensions',
    '--disable-workspace-trust',
    `--user-data-dir=${folderWith()}`,
  ],
}).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
