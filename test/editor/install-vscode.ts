// code-server ships the real workbench and extension host.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

/** VS Code 1.114, from conda-forge. */
const CURRENT = '4.114.0';
/** VS Code 1.100, from npm. */
const VERSION = '4.100.3';
const HOME = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'duis-xml', `code-server-${VERSION}`);
const VSCODE = join(HOME, 'node_modules/code-server/lib/vscode');

export function onPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Returns the Node to run the server with, and the server's main script. */
export function installVsCode() {
  const micromamba = onPath('micromamba');
  if (!micromamba) {
    console.log(`Testing on code-server ${VERSION}, because ${CURRENT} needs micromamba.`);
    return [process.execPath, installFromNpm()];
  }
  const home = join(HOME, '..', `code-server-${CURRENT}`);
  const main = join(home, 'share/code-server/lib/vscode/out/server-main.js');
  if (!existsSync(main))
    execFileSync(micromamba, ['create', '-y', '-q', '-p', home, '-c', 'conda-forge', `code-server=${CURRENT}`], {
      stdio: 'inherit',
    });
  return [join(home, 'bin/node'), main];
}

function installFromNpm() {
  const marker = join(HOME, 'installed');
  if (!existsSync(marker)) {
    const ripgrep = onPath('rg');
    if (!ripgrep) throw new Error('VS Code needs ripgrep to search a workspace: put rg on the PATH.');
    console.log(`Installing code-server ${VERSION} in ${HOME}`);
    rmSync(HOME, { recursive: true, force: true });
    mkdirSync(HOME, { recursive: true });
    writeFileSync(join(HOME, 'package.json'), '{"private":true}');
    const npm = (cwd: string, ...args: string[]) =>
      execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd, stdio: 'inherit' });
    npm(HOME, 'install', '--ignore-scripts', `code-server@${VERSION}`);
    npm(VSCODE, 'install', '--omit=dev', '--ignore-scripts');
    npm(join(VSCODE, 'extensions'), 'install', '--omit=dev', '--ignore-scripts');
    npm(VSCODE, 'rebuild', '@vscode/spdlog', 'native-watchdog');
    mkdirSync(join(VSCODE, 'node_modules/@vscode/ripgrep/bin'), { recursive: true });
    symlinkSync(ripgrep, join(VSCODE, 'node_modules/@vscode/ripgrep/bin/rg'));
    writeFileSync(marker, '');
  }
  return join(VSCODE, 'out/server-main.js');
}
