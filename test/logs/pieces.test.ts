import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { fromRoot } from '../../scripts/paths';
import { entriesIn } from '../../server/src/conversation/entries';
import { regionsIn } from '../../server/src/embedded/file-kind';
import { ExcerptCutter } from '../../server/src/workspace/logs/excerpts';
import { seeded } from '../support/engine';
import { answer, logOf, request } from '../support/logs';

const READ = request('4.1.1', 1);
const sample = (name: string) => readFileSync(fromRoot(`test/data/logs/${name}.log`), 'utf8');
const PARTS = [
  readFileSync(fromRoot('examples/adapter.log'), 'utf8'),
  sample('docker-json-multi'),
  sample('wire4-multiline'),
  logOf(READ.slice(0, 400)),
  logOf(answer(READ, { later: true }).replace('<sr:Body>', `<sr:Body><!-- ${'x'.repeat(40_000)} -->`)),
  '2026-11-16 09:00:00 INFO the schemaVersion is 5.4\n',
  '2026-11-16 09:00:00 INFO idle\r\n'.repeat(1500),
  '10%\r20%\r30% é\n',
];

describe('a log that is read in pieces', () => {
  it('has the same messages, at the same places and times, as when it is read whole', () => {
    const parts = fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 10 });
    fc.assert(
      fc.property(parts, fc.integer({ min: 500, max: 60_000 }), (chosen, size) => {
        const text = chosen.join('');
        const cutter = new ExcerptCutter('a.log', 'log');
        const blocks = Array.from({ length: Math.ceil(text.length / size) }, (_, at) =>
          text.slice(at * size, (at + 1) * size),
        );
        const excerpts = [...blocks.flatMap((block) => [...cutter.add(block, false)]), ...cutter.add('', true)];
        assert.deepEqual(
          excerpts.flatMap((excerpt) => [...entriesIn(excerpt)]),
          [...entriesIn({ path: 'a.log', text, regions: regionsIn(text, 'log') })],
        );
      }),
      seeded(60),
    );
  });
});
