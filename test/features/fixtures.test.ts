import assert from 'node:assert/strict';
import { writeRequest } from '../../server/src/generate/new-request';
import { SCHEDULABLE } from '../../server/src/spec/schedules/schedulable';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { duis, folderWith } from '../support/disk';
import { analyse, CASES, CLOCK, codes, readExample, SCHEDULE } from '../support/engine';
import { fixturesFrom, missing } from '../support/fixtures';

const E0501XX = ['01', '02', '03', '05', '07', '08', '09', '10', '11', '12'].map((number) => `E0501${number}`);
const TWINS = ['valid-start-tomorrow', 'valid-end-on-start-date', 'valid-98-schedules'];

describe('fixtures', () => {
  it("leave out a comment that calls the source valid, and keep the source's other comments", () => {
    const source = readExample('read-inventory')
      .replace('<!-- Valid. -->', '<!-- Valid. -->\n<!-- Case 12 -->\n<!-- A valid\n read. -->')
      .replace('<sr:Body>', '<sr:Body><!-- Valid. --><!-- Valid values are EUIs. -->');
    const made = [...fixturesFrom(source).values()];
    assert.ok(made.length > 0);
    for (const text of made) {
      assert.doesNotMatch(text, /Valid\.|A valid/);
      assert.match(text, /\?>\n<!-- Case 12 -->\n<!-- (Planted fault|Valid), .*\n<!-- duis:[^]*Valid values/);
    }
  });

  for (const scheduled of SCHEDULABLE) {
    it(`from a schedule of ${scheduled.request.variant} have every E0501xx code, and pass duis check`, () => {
      const made = fixturesFrom(writeRequest({ service: serviceRequest('5.1')!, now: CLOCK, scheduled }));
      assert.deepEqual(
        [...E0501XX, ...TWINS].filter((name) => !made.has(name)),
        [],
      );
      const { status, stdout } = duis(
        folderWith(Object.fromEntries([...made].map(([name, text]) => [`${name}.xml`, text]))),
        'check . --max-warnings 0',
      );
      assert.equal(status, 0, stdout);
    });
  }

  it('from every valid schedule among the cases have every E0501xx code', () => {
    const valid = CASES.filter(
      ({ text }) => analyse(text).newSchedule && !codes(text).some((label) => label.endsWith('error')),
    );
    assert.ok(valid.length > 5);
    for (const { name, text } of valid) {
      const notInEdition = /schemaVersion="5\.[01]"/.test(text) ? ['E050112'] : [];
      assert.deepEqual(missing(text, [...E0501XX, ...TWINS]), notInEdition, name);
    }
  });

  it('differ from the source as little as they can', () => {
    const made = fixturesFrom(SCHEDULE);
    const newLines = (name: string) =>
      made
        .get(name)!
        .split('\n')
        .filter((line) => !SCHEDULE.includes(line) && !/duis:|Planted fault|RequestID/.test(line))
        .map((line) => line.trim());
    assert.deepEqual(newLines('E050103'), ['<sr:ScheduleEndDate>2027-01-30Z</sr:ScheduleEndDate>']);
    assert.deepEqual(newLines('E050108'), []);
    assert.match(made.get('E050108')!, /duis: today=2027-01-15 role=IS .*activeSchedules=99 expect=E050108/);
  });

  it('from an inventory response have its codes', () => {
    for (const name of ['inventory-response', 'project/responses/inventory']) {
      assert.deepEqual(missing(readExample(name), ['inventory-region', 'inventory-s1sp', 's1sp-spelling']), []);
    }
  });

  it('from a signed request drop the signature', () =>
    assert.deepEqual(missing(readExample('signed-request'), ['E2', 'E12']), []));
});
