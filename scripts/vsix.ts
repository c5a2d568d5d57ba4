import { execFileSync } from 'node:child_process';
import { fromRoot, ROOT, VSIX } from './paths';

/** Builds, then packages. */
export function packageExtension(): void {
  const node = (...args: string[]): unknown =>
    execFileSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  node('--require', 'tsx/cjs', fromRoot('scripts/build.ts'));
  node(fromRoot('node_modules/@vscode/vsce/vsce'), 'package', '--out', VSIX);
}
