import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { fromRoot } from '../../scripts/paths';
import { LIMITS } from '../../server/src/xml/limits';
import { folderWith, spawnDuis } from '../support/disk';
import { logOf, request } from '../support/logs';

const LINES = 1_200_000;
const NOISE = '2026-11-16 08:00:00 INFO idle é\r\n'.repeat(LINES);
const TRAFFIC = readFileSync(fromRoot('examples/adapter.log'), 'utf8');
const LOG = NOISE + TRAFFIC + NOISE.slice(0, 500_000);

/** Without the paths, and with the lines counted from the start of the traffic. */
function report(files: Record<string, string | Buffer>, command: string, skipped: number, input?: string) {
  const { status, stdout } = spawnDuis(folderWith(files), `${command} --format json`, input);
  const text = stdout
    .replace(/"path": ".*"/g, '')
    .replace(/(line"?:? )(\d+)/gi, (_, name, line) => name + (line - skipped));
  return [status, text];
}

describe('a log of over 32 MB', () => {
  const FORMS = {
    'as it is': ['a.log', () => LOG],
    'under any name': ['console.txt', () => LOG],
    gzipped: ['a.log.1.gz', () => gzipSync(LOG)],
    'in UTF-16': ['a.log', () => Buffer.from(`\uFEFF${LOG}`, 'utf16le')],
    'in big-endian UTF-16': ['a.log', () => Buffer.from(`\uFEFF${LOG}`, 'utf16le').swap16()],
    'that changes to UTF-16': ['a.log', () => Buffer.concat([Buffer.from(NOISE), Buffer.from(TRAFFIC, 'utf16le')])],
  } as const;
  for (const command of ['check', 'log']) {
    const expected = () => report({ 'a.log': TRAFFIC }, `${command} a.log`, 0);
    for (const [form, [name, content]] of Object.entries(FORMS))
      it(`gives the same ${command} as a small one, ${form}`, () =>
        assert.deepEqual(report({ [name]: content() }, `${command} ${name}`, LINES), expected()));
    it(`gives the same ${command} through a pipe`, () =>
      assert.deepEqual(report({}, `${command} -`, LINES, LOG), expected()));
  }

  it('is read when a glob or include finds it', () => {
    const cwd = folderWith({
      'a.log': LOG,
      'b.log.1': LOG,
      'c.log.gz': gzipSync(TRAFFIC),
      'duis.config.json': { include: ['*.log*'] },
    });
    for (const operand of ['.', '*.log*'])
      assert.match(spawnDuis(cwd, `check ${operand}`).stdout, /3 files checked: 6 errors/);
  });

  it('has the limit applied to one message, and the rest checked', () => {
    const huge = logOf(request('8.2', 1)).replace('<sr:Body>', `<sr:Body>${'A'.repeat(LIMITS.bytes + 2_000_000)}`);
    const { stdout } = spawnDuis(folderWith({ 'a.log': huge + TRAFFIC }), 'check a.log');
    assert.match(stdout, /^a\.log:1:\d+: error xml-limit: The message is larger than 32 MB[^]*E050111[^]*E050103/);
  });

  it('is refused clearly when it unpacks too far', () => {
    const member = gzipSync(Buffer.alloc(LIMITS.streamedBytes / 16, 'idle and at rest, with nothing to say\n'));
    const { status, stderr } = spawnDuis(
      folderWith({ 'a.log.gz': Buffer.concat(Array(17).fill(member)) }),
      'check a.log.gz',
    );
    assert.equal(status, 2);
    assert.match(stderr, /a\.log\.gz cannot be read: it unpacks to more than 2 GB/);
  });

  it('is refused clearly when it has too many exchanges', () => {
    const line = logOf(request('8.2', 1));
    const log = Array.from({ length: LIMITS.exchanges + 1 }, (_, index) => line.replace(':1<', `:${index}<`)).join('');
    const { status, stdout, stderr } = spawnDuis(folderWith({ 'a.log': log }), 'log a.log');
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /^duis: There are more than 200,000 exchanges/);
  });
});
