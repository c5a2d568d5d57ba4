import { format } from 'node:util';
import { ROOT } from '../../scripts/paths';
import { launchVsCode } from './browser';
import { buildSuite, exampleWorkspace } from './prepare';

const PATIENCE = 300_000;
const CHATTER = /^(Resolv|Creating a socket|Ignoring fetching|Updating additional|ChatSessionStore|\[Service Worker)/;

async function main() {
  const vscode = await launchVsCode({
    folder: exampleWorkspace(),
    paths: { extensionDevelopmentPath: ROOT, extensionTestsPath: buildSuite() },
  });
  let finish: (status: number) => void;
  const finished = new Promise<number>((resolve, reject) => {
    finish = resolve;
    setTimeout(() => reject(new Error('VS Code did not finish the suite.')), PATIENCE).unref();
  });
  await vscode.page.exposeFunction('codeAutomationLog', (_: string, args: unknown[]) => {
    const line = format(...args);
    if (!CHATTER.test(line)) console.log(line);
  });
  await vscode.page.exposeFunction('codeAutomationExit', (status: number) => finish(status));
  try {
    await vscode.open();
    process.exitCode = await finished;
  } finally {
    await vscode.close();
  }
}

void main();
