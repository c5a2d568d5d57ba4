import { execFileSync } from 'node:child_process';
import { fromRoot, ROOT, VSIX } from './paths';

/** Builds, then packages. */
export function packageExtension(): void {
  const node = (...args: string[]): unknown =>
    execFileSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'ignore', 'inherit'] });
  node('--require', 'tsx/cjs', fromRoot('scripts/build.ts'));
  // With no public repository to point at, the README's links stay relative, and their targets are in the package.
  const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  node(fromRoot('node_modules/@vscode/vsce/vsce'), 'package', ...flags, '--out', VSIX);
}
