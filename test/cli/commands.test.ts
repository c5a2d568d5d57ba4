import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { duis, folderWith } from '../support/disk';
import { readExample, SCHEDULE, schedule } from '../support/engine';

const folder = folderWith({
  's.xml': SCHEDULE,
  'read.xml': readExample('read-profile'),
  'bad.xml': schedule(['Monthly', 'Often']),
});

describe('duis schedule', () => {
  it('lists runs as JSON, the same in any time zone', () => {
    for (const TZ of ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles']) {
      assert.deepEqual(
        JSON.parse(duis(folder, 'schedule s.xml --count 2 --format json', undefined, { TZ }).stdout).runs,
        [
          { at: '2027-01-31T02:00:00Z', from: '2027-01-03T00:00:00Z', to: '2027-01-31T00:00:00Z' },
          { at: '2027-02-28T02:00:00Z', from: '2027-01-31T00:00:00Z', to: '2027-02-28T00:00:00Z' },
        ],
      );
    }
  });

  it('lists runs as text, CSV and iCalendar', () => {
    assert.match(duis(folder, 'schedule s.xml').stdout, /^2 +Sun 2027-02-28 02:00 +2027-02-28 02:00 GMT .* month end/m);
    assert.match(
      duis(folder, 'schedule s.xml --format csv --count 1').stdout,
      /^at,from,to,.*\r\n2027-01-31T02:00:00Z,.*\r\n$/,
    );
    assert.equal(
      duis(folder, 'schedule - --format ics --count 99', SCHEDULE).stdout.match(/BEGIN:VEVENT/g)!.length,
      12,
    );
  });

  it('says why it has no runs', () => {
    const [none, bad] = ['read.xml', 'bad.xml'].map((name) => duis(folder, `schedule ${name}`));
    assert.deepEqual([none.status, bad.status], [1, 1]);
    assert.match(none.stderr, /holds no schedule/);
    assert.match(bad.stdout, /ScheduleFrequency is missing or not valid/);
  });
});

describe('duis new', () => {
  it('prints a request that duis check passes', () => {
    for (const args of [
      '1.1.1',
      'ReadInventory',
      '5.1 --scheduled 4.8.1 --role OU',
      '5.1 --scheduled 4.3 --mp192 on',
    ]) {
      const { stdout } = duis(folder, `new ${args} --today 2027-01-15`);
      assert.equal(duis(folder, 'check -', stdout).stdout, '1 file checked: 0 errors, 0 warnings.\n', args);
    }
  });

  it('fails when the context rules the request out', () => {
    const { status, stderr } = duis(folder, 'new 1.1.1 --role OU');
    assert.deepEqual([status, /error E2/.test(stderr)], [1, true]);
  });

  it('helps with an SRV that it does not know', () => {
    assert.match(duis(folder, 'new 4.8').stderr, /Did you mean 4.8.1 .*4.8.2/);
    assert.match(duis(folder, 'new 5.1 --scheduled 4.1.1').stderr, /cannot be scheduled. These can/);
    assert.equal(duis(folder, 'new --list').stdout.trim().split('\n').length, 129);
  });
});

describe('duis explain', () => {
  it('prints the hover for an SRV or a code', () => {
    assert.match(
      duis(folder, 'explain 4.8.1 --device-type ESME').stdout,
      /ESME \(this device\) +3385 s \(56 min 25 s\)/,
    );
    assert.match(duis(folder, 'explain e050107').stdout, /missing where it is needed[^]*Evidence: stated/);
    assert.equal(duis(folder, 'explain E999').status, 2);
  });
});

describe('duis fixtures', () => {
  it('writes a set that passes, and overwrites only with --force', () => {
    assert.equal(duis(folder, 'fixtures s.xml --out out/new').status, 0);
    assert.equal(duis(folder, 'check out').status, 0);
    const precious = join(folder, 'out/new/s.E050111.xml');
    writeFileSync(precious, 'mine');
    const refused = duis(folder, 'fixtures s.xml --out out/new');
    assert.deepEqual([refused.status, readFileSync(precious, 'utf8')], [2, 'mine']);
    assert.match(refused.stderr, /Nothing was written; --force/);
    assert.equal(duis(folder, 'fixtures s.xml --out out/new --force').status, 0);
    assert.match(readFileSync(precious, 'utf8'), /expect=E050111/);
  });

  it('needs a valid source', () => {
    const { status, stderr } = duis(folder, 'fixtures bad.xml --out never');
    assert.deepEqual([status, readdirSync(folder).includes('never')], [1, false]);
    assert.match(stderr, /made from a valid message, and this one gives schema-value/);
  });
});
