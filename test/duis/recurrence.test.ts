import fc from 'fast-check';
import { Settings } from 'luxon';
import assert from 'node:assert/strict';
import { coverageOf } from '../../server/src/spec/schedules/coverage';
import { nextRuns, runCount, type Frequency, type Plan } from '../../server/src/spec/schedules/recurrence';
import { seeded } from '../support/engine';

const DAY = 86_400_000;
type Day = [year: number, month: number, day: number];

// A wall calendar, turned one day at a time, with no date library.
const daysIn = (year: number, month: number) =>
  month === 2
    ? year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
      ? 29
      : 28
    : [4, 6, 9, 11].includes(month)
      ? 30
      : 31;
const dayAfter = ([year, month, day]: Day): Day =>
  day < daysIn(year, month) ? [year, month, day + 1] : month < 12 ? [year, month + 1, 1] : [year + 1, 1, 1];
const written = (day: Day) => day.map((part, index) => String(part).padStart(index === 0 ? 4 : 2, '0')).join('-');
const MONTHS = { Daily: 0, Weekly: 0, Monthly: 1, Quarterly: 3, 'Half-Yearly': 6, Yearly: 12 };

function calendarRuns(frequency: Frequency, start: Day, days: number) {
  const runs: { date: string; elapsed: number; moved: boolean }[] = [];
  for (let elapsed = 0, today = start; elapsed <= days; elapsed++, today = dayAfter(today)) {
    const [year, month, day] = today;
    const inMonth = ((year - start[0]) * 12 + month - start[1]) % MONTHS[frequency] === 0;
    const moved = inMonth && day === daysIn(year, month) && start[2] > day;
    const isRun =
      frequency === 'Daily' || (frequency === 'Weekly' ? elapsed % 7 === 0 : inMonth && (day === start[2] || moved));
    if (isRun) runs.push({ date: written(today), elapsed, moved });
  }
  return runs;
}

const startDay = fc
  .tuple(
    fc.oneof(fc.integer({ min: 1, max: 9990 }), fc.constantFrom(1896, 1999, 2027, 2028, 2096)),
    fc.integer({ min: 1, max: 12 }),
    fc.constantFrom(1, 15, 28, 29, 30, 31),
  )
  .map(([year, month, day]): Day => [year, month, Math.min(day, daysIn(year, month))]);

describe('recurrence', () => {
  const zone = process.env.TZ;
  afterEach(() => {
    if (zone === undefined) delete process.env.TZ;
    else process.env.TZ = zone;
    Settings.resetCaches();
  });

  for (const name of ['UTC', 'Europe/London', 'America/Los_Angeles', 'Pacific/Kiritimati', 'Australia/Lord_Howe']) {
    it(`matches a wall calendar in ${name}`, () => {
      process.env.TZ = name;
      Settings.resetCaches();
      assert.equal(new Date('2027-07-01').getTimezoneOffset() === 0, name === 'UTC');
      const frequencies = fc.constantFrom(...(Object.keys(MONTHS) as Frequency[]));
      const times = fc.constantFrom(0, 60_000, DAY / 2, DAY - 1000);
      fc.assert(
        fc.property(
          frequencies,
          startDay,
          fc.nat(3000),
          times,
          fc.integer({ min: -5, max: 3000 }),
          times,
          (frequency, first, days, time, nowDay, nowTime) => {
            const start = Date.parse(`${written(first)}T00:00:00Z`);
            const plan = { frequency, start, end: start + days * DAY, time, period: { from: -DAY, to: 0 } };
            const all = calendarRuns(frequency, first, days);
            const wanted = all
              .filter(({ elapsed }) => elapsed > nowDay || (elapsed === nowDay && time >= nowTime))
              .slice(0, 20);
            assert.equal(runCount(plan), all.length);
            assert.deepEqual(
              nextRuns(plan, start + nowDay * DAY + nowTime, 20).map((run) => [
                new Date(run.at - time).toISOString(),
                run.movedFromDay !== undefined,
                run.at - run.period!.from,
              ]),
              wanted.map(({ date, moved }) => [`${date}T00:00:00.000Z`, moved, DAY + time]),
            );
          },
        ),
        seeded(150),
      );
    });
  }

  it('tells a gap from an overlap', () => {
    const summary = (frequency: Frequency, from: number, to = 0) => {
      const plan: Plan = {
        frequency,
        start: Date.parse('2027-01-31'),
        end: undefined,
        time: 0,
        period: { from: from * DAY, to },
      };
      return coverageOf(plan, 0)?.summary;
    };
    assert.equal(summary('Weekly', -1), 'leaves 6 days unread between runs');
    assert.equal(summary('Daily', -2), 'reads 1 day twice');
    assert.equal(summary('Weekly', -14), 'reads 7 days twice');
    assert.equal(summary('Weekly', -28), 'reads the same data up to 4 times');
    assert.equal(summary('Daily', -400), 'reads the same data up to 400 times');
    assert.equal(summary('Daily', -1, -1000), 'reads everything once, with no gap');
    assert.equal(
      summary('Monthly', -30),
      'leaves up to 1 day unread between runs, and at other times reads up to 2 days twice',
    );
  });
});
