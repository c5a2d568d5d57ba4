import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { fromRoot, ROOT, VSIX } from './paths';

const PAGE = 'dist/page.md';

/** Builds, then packages. */
export function packageExtension(): void {
  const node = (...args: string[]): unknown =>
    execFileSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  node('--require', 'tsx/cjs', fromRoot('scripts/build.ts'));
  writeFileSync(fromRoot(PAGE), extensionPage());
  // There is no public repository for links to point at.
  const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  try {
    node(fromRoot('node_modules/@vscode/vsce/vsce'), 'package', ...flags, '--readme-path', PAGE, '--out', VSIX);
  } finally {
    rmSync(fromRoot(PAGE));
  }
}

/** VS Code shows no picture from the package on this page, so each one is embedded. */
function extensionPage(): string {
  return readFileSync(fromRoot('client/README.md'), 'utf8').replace(
    /(?<=\]\()[^):]+\.png(?=\))/g,
    (picture) => `data:image/png;base64,${readFileSync(fromRoot('client', picture), 'base64')}`,
  );
}
