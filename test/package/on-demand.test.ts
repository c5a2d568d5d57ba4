import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { OWN_PARTS } from '../../scripts/on-demand-parts';
import { DUIS_COMMAND, fromRoot } from '../../scripts/paths';
import { duis, folderWith } from '../support/disk';

/** The parts that hold only text for a reader. */
const TEXTS = Object.values(OWN_PARTS).filter((name) => name !== 'c14n');

function filesLoadedBy(...args: string[]): string[] {
  const folder = folderWith({
    'spy.js': `process.on('exit', () => require('fs').writeFileSync('loaded', Object.keys(require.cache).join('\\n')));`,
  });
  duis(folder, args, undefined, { NODE_OPTIONS: '--require ./spy.js' });
  return readFileSync(join(folder, 'loaded'), 'utf8')
    .split('\n')
    .map((path) => basename(path, '.js'));
}

describe('text that is loaded on demand', () => {
  it('is not loaded by a check of requests, responses and alerts', () => {
    const loaded = filesLoadedBy('check', fromRoot('examples'), fromRoot('test/cases'), fromRoot('test/data'));
    assert.ok(loaded.includes('duis'));
    assert.deepEqual(
      loaded.filter((name) => TEXTS.includes(name)),
      [],
    );
  });

  it('is loaded by duis explain', () => assert.ok(filesLoadedBy('explain', 'S1CE20').includes('meanings')));

  for (const name of TEXTS)
    it(`has no sentence of ${name} in the command's own file`, () => {
      const sentences = readFileSync(fromRoot(`dist/lib/${name}.js`), 'utf8').match(/[A-Z][\w ,;]{49,}/g) ?? [];
      const command = readFileSync(DUIS_COMMAND, 'utf8');
      assert.ok(sentences.length > 0);
      // A rule may happen to word a phrase alike; a static import would bring them all.
      assert.ok(sentences.filter((sentence) => command.includes(sentence)).length < sentences.length / 10);
    });
});
