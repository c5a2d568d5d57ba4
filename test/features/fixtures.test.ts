import assert from 'node:assert/strict';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/duis/catalogue';
import { SCHEDULABLE } from '../../server/src/duis/schedulable';
import { fixturesOf } from '../../server/src/features/fixtures';
import { writeRequest } from '../../server/src/features/new-request';
import { duis, folderWith } from '../support/disk';
import { analyse, CASES, CLOCK, codes, example, SCHEDULE } from '../support/engine';

const NINE = ['01', '02', '03', '05', '07', '08', '09', '10', '11'].map((number) => `E0501${number}`);
const TWINS = ['valid-start-tomorrow', 'valid-end-on-start-date', 'valid-98-schedules'];

/** Checks each fixture years later, and returns them by name. */
function fixturesFrom(text: string) {
  const fixtures = fixturesOf(analyse(text), { clock: CLOCK });
  for (const fixture of fixtures) {
    const wanted = fixture.name.startsWith('valid-') ? [] : [`${fixture.name}:hint`];
    assert.deepEqual([...new Set(codes(fixture.text, { clock: Date.parse('2040-01-01') }))], wanted, fixture.text);
  }
  return new Map(fixtures.map(({ name, text: fixture }) => [name, fixture]));
}
const missing = (text: string, names: string[]) => {
  const made = fixturesFrom(text);
  return names.filter((name) => !made.has(name));
};

describe('fixtures', () => {
  for (const scheduled of SCHEDULABLE) {
    it(`from a schedule of ${scheduled.request.variant} have all nine codes, and pass duis check`, () => {
      const made = fixturesFrom(writeRequest({ service: serviceRequest('5.1')!, now: CLOCK, scheduled }));
      assert.deepEqual(
        [...NINE, ...TWINS].filter((name) => !made.has(name)),
        [],
      );
      const { status, stdout } = duis(
        folderWith(Object.fromEntries([...made].map(([name, text]) => [`${name}.xml`, text]))),
        'check . --max-warnings 0',
      );
      assert.equal(status, 0, stdout);
    });
  }

  it('from every valid schedule among the cases have all nine codes', () => {
    const valid = CASES.filter(
      ({ text }) => analyse(text).newSchedule && !codes(text).some((label) => label.endsWith('error')),
    );
    assert.ok(valid.length > 5);
    for (const { name, text } of valid) assert.deepEqual(missing(text, [...NINE, ...TWINS]), [], name);
  });

  it('differ from the source as little as they can', () => {
    const made = fixturesFrom(SCHEDULE);
    const newLines = (name: string) =>
      made
        .get(name)!
        .split('\n')
        .filter((line) => !SCHEDULE.includes(line) && !line.includes('duis:'))
        .map((line) => line.trim());
    assert.deepEqual(newLines('E050103'), ['<sr:ScheduleEndDate>2027-01-30</sr:ScheduleEndDate>']);
    assert.deepEqual(newLines('E050108'), []);
    assert.match(made.get('E050108')!, /duis: today=2027-01-15 role=IS .*activeSchedules=99 expect=E050108/);
  });

  it('from any request have the general codes that can apply', () => {
    for (const service of SERVICE_REQUESTS)
      assert.deepEqual(
        missing(writeRequest({ service, now: CLOCK }), ['E12', 'E48', 'E49', 'E40', 'E41']),
        [],
        service.variant,
      );
    assert.deepEqual(missing(example('read-profile'), ['E2', 'E1000', 'E1003', 'E1006', 'E1007', 'E61', 'E54']), []);
    assert.deepEqual(missing(writeRequest({ service: serviceRequest('7.2')!, now: CLOCK }), ['E45']), []);
  });

  it('from an inventory response have its codes', () => {
    for (const name of ['inventory-response', 'project/responses/inventory']) {
      assert.deepEqual(missing(example(name), ['inventory-region', 'inventory-s1sp', 's1sp-spelling']), []);
    }
  });

  it('from a signed request drop the signature', () =>
    assert.deepEqual(missing(example('signed-request'), ['E2', 'E12']), []));
});
