import assert from 'node:assert/strict';
import { fixturesOf } from '../../server/src/features/fixtures';
import { writeRequest } from '../../server/src/generate/new-request';
import { SCHEDULABLE } from '../../server/src/spec/schedules/schedulable';
import { SERVICE_REQUESTS, serviceRequest } from '../../server/src/spec/services/catalogue';
import { duis, folderWith } from '../support/disk';
import { analyse, CASES, CLOCK, codes, readExample, SCHEDULE } from '../support/engine';

const E0501XX = ['01', '02', '03', '05', '07', '08', '09', '10', '11', '12'].map((number) => `E0501${number}`);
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

  it('from any request have the general codes that can apply', () => {
    for (const service of SERVICE_REQUESTS.filter(({ roles }) => roles.length > 0))
      assert.deepEqual(
        missing(writeRequest({ service, now: CLOCK }), [
          'E12',
          'E48',
          'E49',
          ...(service.kind === 'non-device' ? ['E45'] : []),
        ]),
        [],
        service.variant,
      );
    assert.deepEqual(
      missing(
        readExample('read-profile'),
        'E2 E11 E17 E40 E42 E45 E53 E54 E61 E1000 E1001 E1003 E1006 E1007 E1010'.split(' '),
      ),
      [],
    );
    assert.deepEqual(missing(writeRequest({ service: serviceRequest('7.2')!, now: CLOCK }), ['E45', 'E51', 'E61']), []);
  });

  it('from an inventory response have its codes', () => {
    for (const name of ['inventory-response', 'project/responses/inventory']) {
      assert.deepEqual(missing(readExample(name), ['inventory-region', 'inventory-s1sp', 's1sp-spelling']), []);
    }
  });

  it('from a signed request drop the signature', () =>
    assert.deepEqual(missing(readExample('signed-request'), ['E2', 'E12']), []));
});
