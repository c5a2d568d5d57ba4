import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { fromRoot } from '../../scripts/paths';
import * as library from '../../server/src/library';
import { duis, folderWith } from '../support/disk';
import { changed, readExample, seeded } from '../support/engine';
import { findingsIn, labelsIn, logOf, oneLine, request } from '../support/logs';

const VALID = request('5.1', 1, { scheduled: '4.8.2' });
const FAULTY = changed(request('5.1', 2, { scheduled: '4.8.2' }), ['2027-11-23Z', '2020-01-01Z']);
const ESC = '\x1B';

const iso = (line: number) => `2026-11-16T09:00:${String(10 + (line >> 2)).padStart(2, '0')}.${(line * 7) % 10}Z`;
const json = (text: string) => JSON.stringify(text).replaceAll('<', '\\u003c').replaceAll('>', '\\u003e');
const eachLine = (write: (line: string, index: number) => string) => (xml: string) =>
  xml.split('\n').map(write).join('\n');
const inChunks = (size: number, write: (chunk: string, isLast: boolean) => string) => (xml: string) =>
  xml
    .match(new RegExp(`[^]{1,${size}}`, 'g'))!
    .map((chunk, index, all) => write(chunk, index === all.length - 1))
    .join('\n');
const wire = (way: string) => (text: string) =>
  `2026-11-16 09:00:01,123 DEBUG wire - http-outgoing-0 ${way} "${text.replaceAll('\n', '[\\r][\\n]')}"`;

const WRITERS: Record<string, (xml: string) => string> = {
  log4j: eachLine((line) => `2026-11-16 09:00:01,123 INFO  [exec-1] c.a.Client - ${line}`),
  Serilog: eachLine((line) => `[09:00:01 INF] ${line}`),
  journald: eachLine((line) => `Nov 16 09:00:01 host adapter[812]: ${line}`),
  'Docker Compose, in colour': eachLine((line) => `${ESC}[36madapter-1  |${ESC}[0m ${line}`),
  'Compose around an entry of several lines': (xml) =>
    eachLine((line) => `adapter-1  | ${line}`)(`2026-11-16 09:00:01 INFO Sending ${xml}`),
  'Compose, with the lines of another container': eachLine(
    (line, index) => `adapter-1  | ${line}${index === 4 ? '\ndb-1       | LOG:  checkpoint starting' : ''}`,
  ),
  Kubernetes: eachLine((line, index) => `${iso(index)} stdout F ${line}`),
  'Kubernetes, in partial lines': (xml) =>
    inChunks(300, (chunk, isLast) => `${iso(0)} stdout ${isLast ? 'F' : 'P'} ${chunk}`)(oneLine(xml)),
  'kubectl --prefix': eachLine((line) => `[pod/adapter-7d9f8b-x2k4q/app] ${line}`),
  'GitHub Actions': eachLine((line, index) => `test\tRun the tests\t${iso(index)} ${line}`),
  'numbered lines': eachLine((line, index) => `#12 ${(9.5 + index / 10).toFixed(3)} ${line}`),
  'a suffix on each line': eachLine((line) => `2026-11-16 09:00:01 | INFO | ${line} (client.py:88)`),
  'a colour for each line': eachLine((line) => `${ESC}[32m2026-11-16 09:00:01 INFO ${line}${ESC}[0m`),
  'highlighted XML': (xml) => `${iso(0)} sent\n${xml.replace(/<(\/?[\w:]+)/g, `<${ESC}[94m$1${ESC}[39;49m`)}`,
  "Docker's JSON": eachLine((line, index) => `{"log":${json(`${line}\n`)},"stream":"stdout","time":"${iso(index)}"}`),
  "Docker's JSON around log4j": eachLine(
    (line, index) => `{"log":${json(`${iso(index)} INFO x - ${line}\r\n`)},"stream":"stdout","time":"${iso(index)}"}`,
  ),
  "Docker's JSON, in parts": inChunks(250, (chunk) => `{"log":${json(chunk)},"stream":"stdout","time":"${iso(0)}"}`),
  "Serilog's JSON": eachLine((line, index) => `{"@t":"${iso(index)}","@m":${JSON.stringify(line)},"ThreadId":4}`),
  'a wire log': eachLine((line) => wire('>>')(`${line}\n`)),
  'a wire log of what came in, with attributes on their own lines': (xml) =>
    eachLine((line) => wire('<<')(`${line}\n`))(xml.replace(/ (xmlns|schemaV)/g, '\n  $1')),
  'a wire log in chunks': inChunks(300, wire('>>')),
  'a logger that replaces line ends': (xml) => `${iso(0)} ${xml.replaceAll('\n', '\u2028')}`,
  rsyslog: (xml) => `Nov 16 09:00:01 host app[12]: ${xml.replaceAll('\n', '#015#012').replaceAll('  ', '#011')}`,
};

function marked(log: string, name?: string) {
  const lines = log.split(/\r\n?|\n/);
  return findingsIn(log, name, { role: 'IS', today: '2026-11-16' }).map(
    ({ code, line, column, endColumn }) => `${code} ${lines[line - 1].slice(column - 1, endColumn - 1)}`,
  );
}

describe('a log', () => {
  for (const [name, write] of Object.entries(WRITERS))
    it(`is read as ${name} writes it, with findings on its own characters`, () => {
      const log = `${write(VALID)}\n${write(`<?xml version="1.0"?>\n${FAULTY}`.replace(/\n(?=<sr:Req)/, name.includes('part') ? '' : '\n'))}\n`;
      for (const text of [log, log.replaceAll('\n', '\r\n'), log.replaceAll('\n', '\r')])
        assert.deepEqual(marked(text), ['E050103 2020-01-01Z']);
    });

  it('is known by its lines under any name', () => {
    for (const writer of ['log4j', 'Docker Compose, in colour', "Docker's JSON"])
      for (const name of ['console.txt', '-'])
        assert.deepEqual(marked(WRITERS[writer](FAULTY), name), ['E050103 2020-01-01Z']);
  });

  it('gives the same findings for the stored samples, gzipped or not', () => {
    for (const name of 'docker-compose docker-json-multi jenkins prefix-every-line rsyslog-012 wire4-multiline'.split(
      ' ',
    )) {
      const bytes = readFileSync(fromRoot(`test/data/logs/${name}.log`));
      assert.deepEqual(labelsIn(bytes), ['E55:warning', 'E050103:error'], name);
      assert.deepEqual(findingsIn(gzipSync(bytes), 'a.log.1.gz').length, findingsIn(bytes).length);
    }
  });

  it('keeps a signature whole', () => {
    const signed = readExample('signed-request')
      .replace(/<[?!].*>\n/g, '')
      .trim();
    const labels = (log: string) => labelsIn(log, 'a.log', { today: '2027-01-15' });
    for (const writer of ['a wire log in chunks', "Docker's JSON, in parts", 'log4j'])
      assert.deepEqual(labels(WRITERS[writer](signed)), labels(signed), writer);
  });

  it('takes a masked value for a placeholder, and checks the rest', () => {
    for (const mask of [
      '****',
      '00-AA-****-60',
      '**-**-**-**-**-**-**-**',
      '[REDACTED]',
      'XXXXXXXX5060',
      'XX-XX-XX-XX-XX-XX-50-60',
      'REDACTED',
      '########',
      '&lt;masked&gt;',
    ]) {
      const findings = findingsIn(logOf(changed(FAULTY, ['DeviceID>00…<', `DeviceID>${mask}<`])), 'a.log', {
        role: 'IS',
      });
      assert.deepEqual(
        findings.map(({ code }) => code),
        ['E050103', 'placeholder'],
        mask,
      );
      assert.doesNotMatch(findings[1].message, /\{\{/);
    }
  });

  it('says that a message whose start is lost or wrapped is not checked', () => {
    const NOTE = 'not-checked:information';
    assert.deepEqual(labelsIn(readFileSync(fromRoot('test/data/logs/ps-wrapped-120.log'))), [NOTE, NOTE]);
    assert.deepEqual(labelsIn(WRITERS.log4j(FAULTY).slice(600)), [NOTE]);
  });

  it('never gives an error for a valid message that is wrapped', () => {
    for (let width = 40; width < 900; width++) {
      const wrapped = logOf(VALID).replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n');
      const { length } = findingsIn(wrapped, 'a.log', { role: 'IS' }).filter(({ code }) => code !== 'not-checked');
      assert.ok(
        length === 0 || /not-duis:information/.test(labelsIn(wrapped).join()),
        `${width}: ${labelsIn(wrapped)}`,
      );
    }
  });

  it('never gives an error for valid messages whose lines are interleaved', () => {
    const prefixes = [() => '', (thread: number) => `2026-11-16 09:00:01 [exec-${thread}] `, () => 'adapter-1 | '];
    const others = [request('4.1.1', 2), request('5.1', 2, { scheduled: '4.8.3' }), request('8.2', 2)];
    const turns = fc.array(fc.tuple(fc.nat(1), fc.integer({ min: 1, max: 12 })), { minLength: 2, maxLength: 12 });
    fc.assert(
      fc.property(fc.constantFrom(...prefixes), fc.constantFrom(...others), turns, (prefix, other, order) => {
        const left = [VALID, other].map((xml, thread) => xml.split('\n').map((line) => prefix(thread) + line));
        const lines = [...order.flatMap(([thread, length]) => left[thread].splice(0, length)), ...left.flat()];
        const labels = labelsIn(lines.join('\n'), 'a.log', { today: '2026-11-16' });
        assert.deepEqual(
          labels.filter((label) => !label.startsWith('not-checked')),
          [],
          lines.join('\n'),
        );
      }),
      seeded(1500),
    );
  });

  it('says, when it is read in one encoding as an editor does, that the messages in another are not checked', () => {
    const bytes = Buffer.concat([Buffer.from(logOf(FAULTY)), Buffer.from(logOf(VALID), 'utf16le')]);
    const codesIn = (text: string) => library.check(text, { role: 'IS' }).map(({ code }) => code);
    assert.deepEqual(codesIn(bytes.toString()), ['E050103', 'not-checked']);
  });

  it('does not join two threads, or check a message that has lost lines', () => {
    const [head, tail] = [VALID, FAULTY].map((xml, thread) =>
      WRITERS.log4j(xml).replaceAll('exec-1', `nio-8080-exec-${thread}`).split('\n'),
    );
    assert.deepEqual(labelsIn([...head.slice(0, 11), ...tail.slice(11)].join('\n')), ['not-checked:information']);
    const lines = WRITERS.journald(VALID).split('\n');
    lines.splice(9, 2, 'Nov 16 09:00:01 host systemd-journald[1]: Suppressed 2 messages');
    assert.deepEqual(labelsIn(lines.join('\n')), ['not-checked:information']);
  });

  it('is named when a check of its folder leaves it out', () => {
    const cwd = folderWith({ 'a.log': logOf(FAULTY), 'b.log': 'idle' });
    assert.match(duis(cwd, 'check .').stderr, /Left out: 1 log with DUIS messages, such as a\.log/);
    assert.equal(duis(cwd, 'check . a.log').stderr, '');
  });

  it('is never changed by --fix, compressed or not', () => {
    const mistyped = changed(VALID, ['Daily', 'daily']);
    const files = {
      'a.log': Buffer.from(logOf(mistyped)),
      'a.log.gz': gzipSync(logOf(mistyped)),
      'a.xml.gz': gzipSync(mistyped),
    };
    const cwd = folderWith(files);
    const { status, stderr } = duis(cwd, 'check a.log a.log.gz a.xml.gz --fix');
    assert.deepEqual([status, stderr.match(/is not fixed/g)?.length], [1, 3]);
    for (const [name, bytes] of Object.entries(files)) assert.deepEqual(readFileSync(`${cwd}/${name}`), bytes);
  });
});
