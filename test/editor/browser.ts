// The real VS Code workbench and extension host, served on this machine and shown in Chromium.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from 'playwright-core';
import { folderWith } from '../support/disk';
import { installVsCode, onPath } from './install-vscode';
import { snapshot } from './screen';

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-lcd-text',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

interface Launch {
  folder: string;
  /** A package to install first. */
  vsix?: string;
  /** Absolute paths, by the name of the workbench's start-up option. */
  paths?: Record<string, string>;
  /** Leaves workspace trust on, so that the folder is untrusted. */
  untrusted?: boolean;
  /** Those of the machine, so that the folder can stay empty. */
  settings?: Record<string, unknown>;
  viewport?: { width: number; height: number };
}

export async function launchVsCode({
  folder,
  vsix,
  paths = {},
  untrusted,
  settings = {},
  viewport = { width: 1280, height: 800 },
}: Launch) {
  const executablePath = process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('Put chromium on the PATH, or name it in CHROMIUM.');
  const data = folderWith({
    'data/Machine/settings.json': {
      'workbench.secondarySideBar.defaultVisibility': 'hidden',
      'chat.disableAIFeatures': true,
      ...settings,
    },
  });
  const [node, main] = installVsCode();
  const command = [main, '--server-data-dir', data, '--accept-server-license-terms'];
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };
  if (vsix) execFileSync(node, [...command, '--install-extension', vsix], { env });

  const token = randomUUID();
  const flags = [
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--connection-token',
    token,
    '--telemetry-level',
    'off',
    ...(untrusted ? [] : ['--disable-workspace-trust']),
  ];
  // A process group of its own, because it leaves a file watcher behind otherwise.
  const server = spawn(node, [...command, ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  let isStopped = false;
  const stopServer = () => {
    if (!isStopped && server.exitCode === null) process.kill(-server.pid!, 'SIGKILL');
    isStopped = true;
    process.off('exit', stopServer);
  };
  process.prependListener('exit', stopServer);
  const port = await new Promise<string>((resolve, reject) => {
    server.on('exit', () => reject(new Error('The VS Code server stopped.')));
    createInterface(server.stdout).on(
      'line',
      (line) => /listening on \d+/.test(line) && resolve(/(\d+)$/.exec(line)![1]),
    );
  });

  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  const page = await browser.newPage({ viewport });
  page.setDefaultTimeout(Number(process.env.DUIS_PATIENCE ?? 30_000));
  const payload = [
    ...Object.entries(paths).map(([key, path]) => [key, `vscode-remote://127.0.0.1:${port}${path}`]),
    ['skipWelcome', 'true'],
  ];
  const query = new URLSearchParams({ tkn: token, folder, payload: JSON.stringify(payload) });
  return {
    page,
    extensions: join(data, 'extensions'),
    open: () => page.goto(`http://127.0.0.1:${port}/?${query}`),
    async close() {
      await snapshot(page, 'last');
      await browser.close();
      stopServer();
    },
  };
}
