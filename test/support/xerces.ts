// The Xerces inside Java, which DCC's own validator uses.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/paths';
import { itWithPublished, PUBLISHED } from './engine';

export function itWithXerces(title: string, test: () => unknown) {
  if (!PUBLISHED || spawnSync('javac', ['-version']).status === 0) return itWithPublished(title, test);
  console.log(`Skipped, as no Java compiler is installed: ${title}`);
  return it.skip(title);
}

/** For each file, the complaint under a published XSD, or an empty string. */
export function xerces(files: readonly Buffer[], schema = 'DUIS Schema V5.4.xsd') {
  const xsd = join(PUBLISHED!, 'schemas', schema);
  const { status, stdout, stderr } = spawnSync('java', [fromRoot('test/support/Xerces.java'), xsd], {
    input: files.map((file) => `${file.toString('base64')}\n`).join(''),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  assert.equal(status, 0, stderr);
  const complaints = stdout.split(/\r?\n/).slice(0, -1);
  assert.equal(complaints.length, files.length);
  return complaints;
}
