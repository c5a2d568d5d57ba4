// What both launchers need.
import { buildSync } from 'esbuild';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { folderWith } from '../support/disk';

/** A copy of the examples, which a test may change. */
export function exampleWorkspace() {
  const folder = join(folderWith(), 'examples');
  cpSync(fromRoot('examples'), folder, { recursive: true });
  writeFileSync(join(folder, 'pom.xml'), '<project>\n  <version>4.8.1</version>\n</project>\n');
  return folder;
}

/** The extension host runs JavaScript only. */
export function buildSuite() {
  const outfile = fromRoot('.vscode-test/suite.js');
  buildSync({
    entryPoints: [join(__dirname, 'suite/index.ts')],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  return outfile;
}
