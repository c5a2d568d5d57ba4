import assert from 'node:assert/strict';
import { lenses } from '../../server/src/features/lenses';
import { toCsv, toICalendar } from '../../server/src/features/schedule/export';
import { scheduleYear } from '../../server/src/features/schedule/year';
import { analyse, CLOCK, readExample, SCHEDULE, schedule, withContext } from '../support/engine';

const titles = (text: string, runs = 3) => lenses(analyse(text), runs).map(({ title }) => title);

describe('the lenses', () => {
  it('give the next runs, the month ends, the count and the period', () => {
    assert.deepEqual(titles(SCHEDULE), [
      'Next: Sun 2027-01-31 02:00 UTC, Sun 2027-02-28 02:00 UTC (month end), Wed 2027-03-31 02:00 UTC · 12 runs in all',
      'Reads 2027-01-03 00:00 to 2027-01-31 00:00 UTC · leaves up to 3 days unread between runs',
    ]);
  });

  it('stand above each schedule of a response', () => {
    assert.deepEqual(titles(readExample('schedules-response'), 1), [
      'The DCC carried out 5.2 (Read Schedule), request 44',
      'Next: Fri 2027-01-15 02:00 UTC · 365 runs in all, 137 to go',
      'Reads 2027-01-14 00:00 to 2027-01-15 00:00 UTC',
      'Next: Mon 2027-01-18 00:01 UTC · no end date',
      'Reads 2027-01-17 00:00 to 2027-01-18 00:00 UTC · leaves 6 days unread between runs',
    ]);
  });

  it('say why there is no next run', () => {
    assert.deepEqual(titles(schedule(['2027-12-31', '2027-01-30'])), [
      'Rejected with E050103 · No next run: the end date is before the start date',
    ]);
    assert.deepEqual(titles(schedule(['Monthly', 'Often'])), [
      'Rejected as invalid (schema-value) · No next run: ScheduleFrequency is missing or not valid',
    ]);
    assert.match(titles(withContext(SCHEDULE, 'today=2028-01-01'))[0], /the last run was on 2027-12-31/);
  });

  it("keep a converted time on the run's date, and take 24:00:00 as the end of it", () => {
    const first = (time: string) => titles(schedule(['02:00:00Z', time]), 1)[0].slice(6, 26);
    assert.deepEqual(['00:30:00+01:00', '24:00:00'].map(first), ['Sun 2027-01-31 23:30', 'Mon 2027-02-01 00:00']);
  });

  it('count from the year 1 to 9999', () => {
    const text = schedule(['Monthly', 'Daily'], ['2027-01-31', '0001-01-01'], ['2027-12-31', '9999-12-31']);
    assert.match(titles(text, 1)[0], /Would run: Fri 2027-01-15 02:00 UTC · 3,652,059 runs in all, 2,912,064 to go$/);
  });
});

describe("a schedule's year", () => {
  const year = scheduleYear(analyse(SCHEDULE), 0, 0)!;

  it('has each run in UTC and UK time, with its period and expected time', () => {
    assert.deepEqual(
      [year.from, year.until, year.runs.length, year.hasEarlier, year.hasLater],
      ['2027-01-01', '2028-01-01', 12, false, false],
    );
    assert.deepEqual(year.runs[3], {
      number: 4,
      at: '2027-04-30T02:00:00Z',
      from: '2027-04-02T00:00:00Z',
      to: '2027-04-30T00:00:00Z',
      ukTime: '2027-04-30 03:00 BST',
      movedFromDay: 31,
      expectedBy: [{ devices: 'ESME', at: '2027-04-30T02:07:25Z' }],
    });
    assert.deepEqual(scheduleYear(analyse(withContext(SCHEDULE, 'generation=SMETS2')), 0, 0)!.runs[0].expectedBy, []);
  });

  it('turns back to past runs', () => {
    const { runs, hasEarlier, hasLater } = scheduleYear(analyse(readExample('schedules-response')), 0, -1)!;
    assert.deepEqual([runs[0].at, runs.length, hasEarlier, hasLater], ['2026-06-01T02:00:00Z', 214, false, true]);
  });

  it('exports as CSV', () => {
    assert.equal(
      toCsv([year]).split('\r\n')[2],
      '2027-02-28T02:00:00Z,2027-01-31T00:00:00Z,2027-02-28T00:00:00Z,2027-02-28 02:00 GMT,2,31,ESME 2027-02-28T02:07:25Z,,4.6.1,00-AA-10-20-30-40-50-60',
    );
  });

  it('exports as iCalendar, with short lines and distinct events', () => {
    const text = toICalendar([{ ...year, plan: undefined }], CLOCK)!;
    assert.ok(text.split('\r\n').every((line) => line.length <= 75 && !line.includes('\n')));
    const lines = text.replaceAll('\r\n ', '').split('\r\n');
    assert.equal(new Set(lines.filter((line) => line.startsWith('UID:'))).size, 12);
    assert.ok(lines.includes('DTSTART:20270228T020000Z'));
    assert.deepEqual([lines[0], lines.at(-2)], ['BEGIN:VCALENDAR', 'END:VCALENDAR']);
  });
});
