// Shows the product: in VS Code if there is one, or else in the terminal.
import { spawnSync } from 'node:child_process';
import { DUIS_COMMAND, fromRoot, ROOT, VSIX } from './paths';
import { packageExtension } from './vsix';

const EXAMPLES = ['examples/create-schedule.xml', 'examples/faulty/other-user-schedule.xml'];

function code(args: readonly string[], stdio: 'ignore' | 'inherit'): boolean {
  // On Windows `code` is a batch file, which needs a shell.
  const shell = process.platform === 'win32';
  return spawnSync('code', shell ? args.map((arg) => `"${arg}"`) : args, { shell, stdio }).status === 0;
}

function duis(...args: string[]): void {
  console.log(`\n$ duis ${args.join(' ')}\n`);
  spawnSync(process.execPath, [DUIS_COMMAND, ...args], { cwd: ROOT, stdio: 'inherit' });
}

packageExtension();
const opened =
  code(['--version'], 'ignore') &&
  code(['--install-extension', VSIX, '--force'], 'inherit') &&
  code(['--new-window', fromRoot('examples'), ...EXAMPLES.map((path) => fromRoot(path))], 'inherit');
if (opened) {
  console.log(`The extension is installed from ${VSIX}, and the examples are open in VS Code.`);
} else {
  duis('check', 'examples');
  duis('schedule', EXAMPLES[0]!, '--count', '4');
  console.log(
    '\nThe errors above are in examples that are faulty on purpose. VS Code could not be opened with the `code` command.',
  );
  console.log(`To use the extension, run "Extensions: Install from VSIX…" in VS Code and choose ${VSIX}`);
}
