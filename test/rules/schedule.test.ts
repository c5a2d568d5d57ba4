import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { writeRequest } from '../../server/src/generate/new-request';
import { SAMPLE_CERTIFICATE } from '../../server/src/generate/samples';
import { SCHEDULABLE, schedulable } from '../../server/src/spec/schedules/schedulable';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import {
  analyse,
  assertOnly,
  changed,
  CLOCK,
  codes,
  fixed,
  labels,
  readExample,
  SCHEDULE,
  schedule,
  withContext,
} from '../support/engine';

const scheduleOf = (variant: string) =>
  writeRequest({ service: serviceRequest('5.1')!, now: CLOCK, scheduled: schedulable(variant) }).replace(
    /<!--.*-->\n/,
    '',
  );
const withCredential = (text: string, value = SAMPLE_CERTIFICATE) =>
  changed(text, [
    '<sr:DSPScheduledServiceReference>',
    `<sr:KAPublicSecurityCredential>${value}</sr:KAPublicSecurityCredential><sr:DSPScheduledServiceReference>`,
  ]);
const withoutEnd = (text: string) => changed(text, ['<sr:ScheduleEndDate>…</sr:ScheduleEndDate>', '']);

describe('Create Schedule', () => {
  it('E050101 starts at midnight UTC', () => {
    const text = withContext(SCHEDULE, 'today=');
    assert.deepEqual(codes(text, { clock: Date.parse('2027-01-30T23:59:59.999Z') }), []);
    assert.deepEqual(codes(text, { clock: Date.parse('2027-01-31T00:00:00Z') }), ['E050101:error']);
  });

  it('E050101 is on the date, says what is accepted, and moves an end date that it would pass', () => {
    const analysis = assertOnly(
      schedule(['>2027-01-31Z', '>«2015-01-01Z»'], ['2027-12-31', '2015-01-11']),
      'E050101:error',
      /2027-01-16 or later/,
    );
    assert.equal(
      fixed(analysis, /Start tomorrow/).document.text,
      schedule(['2027-01-31', '2027-01-16'], ['2027-12-31', '2027-01-26']),
    );
  });

  it('E050103 points at both dates', () => {
    const { findings } = assertOnly(schedule(['2027-12-31Z', '«2027-01-30Z»']), 'E050103:error', /2027-01-31 or later/);
    const start = SCHEDULE.indexOf('2027-01-31');
    assert.deepEqual(findings[0].related, [{ message: 'The schedule starts here', span: { start, end: start + 11 } }]);
  });

  it('E050105 compares references as text', () => {
    assert.deepEqual(codes(withContext(scheduleOf('4.10'), 'role=IS')), []);
    assert.deepEqual(
      codes(withContext(changed(scheduleOf('4.12.1'), ['>4.12<', '>4.10<']), 'role=IS generation=SMETS2')),
      ['E050105:error'],
    );
  });

  it('E050107 holds in both directions, for every SRV, role and device', () => {
    for (const {
      request: { variant, roles, targets },
    } of SCHEDULABLE) {
      for (const role of roles) {
        for (const type of targets) {
          if (type === 'GSME' && role !== 'GS' && ['4.6.1', '4.8.1', '4.14'].includes(variant)) continue;
          const sensitive =
            ['4.4.3', '4.6.1', '4.8.1', '4.14', '4.17'].includes(variant) || (variant === '4.10' && type !== 'ESME');
          const needed = sensitive && (role === 'OU' || role === 'MDR' || (role === 'GT' && type === 'GSME'));
          const text = withContext(scheduleOf(variant), `role=${role} deviceType=${type}`);
          const fires = [text, withCredential(text)].map((one) =>
            codes(one)
              .filter((label) => label.startsWith('E050107'))
              .join(),
          );
          assert.deepEqual(fires, needed ? ['E050107:error', ''] : ['', 'E050107:error'], `${variant} ${role} ${type}`);
        }
      }
    }
  });

  it('E050110, E050111 and E050112 follow the generation', () => {
    const firing = (context: string) =>
      SCHEDULABLE.flatMap(({ request: { variant } }) =>
        codes(withContext(scheduleOf(variant), `mp192=on ${context}`))
          .filter((label) => /^E05011/.test(label))
          .map((label) => `${variant} ${label}`),
      );
    const smets2Only = ['4.6.2', '4.12.1', '4.12.2', '4.14', '4.17', '14.1'];
    assert.deepEqual(
      firing('generation=SMETS1'),
      smets2Only.map((variant) => `${variant} E050110:error`),
    );
    assert.deepEqual(firing('generation=SMETS2+'), ['4.2 E050112:error', '4.3 E050111:error', '4.4.3 E050111:error']);
    assert.deepEqual(firing('generation='), [
      '4.2 E050112:information',
      '4.3 E050111:warning',
      '4.4.3 E050111:warning',
      ...smets2Only.map((variant) => `${variant} E050110:information`),
    ]);
  });

  it('says what an unknown role would change, and declares it on request', () => {
    const analysis = analyse(withoutEnd(scheduleOf('4.8.2')));
    assert.deepEqual(labels(analysis), ['E050102:information']);
    assert.match(analysis.findings[0].message, /^Rejected with E050102 if sent as OU/);
    assert.deepEqual(labels(fixed(analysis, /Declare role=IS/)), []);
    assert.deepEqual(codes(withoutEnd(scheduleOf('4.16'))), []);
    assert.deepEqual(codes(withCredential(scheduleOf('4.16'))), ['E050107:error']);
    assert.match(analyse(scheduleOf('4.6.1')).findings[0].message, /^Rejected with E050107 if sent as MDR/);
  });

  it('takes Z, fractions and 24:00:00, and warns of other zones', () => {
    assert.deepEqual(
      codes(schedule(['02:00:00Z', '02:00:00.00+00:00'], ['EndTime>00:00:00Z', 'EndTime>24:00:00Z'])),
      [],
    );
    assertOnly(schedule(['>2027-01-31Z', '>«2027-01-16+14:00»']), 'not-utc:warning', /counts as written, 2027-01-16/);
    assertOnly(schedule(['02:00:00Z', '«00:30:00+01:00»']), 'not-utc:warning', /read as 23:30:00Z/);
  });

  it('E1007 knows a signing certificate from a key-agreement one', () => {
    const text = withContext(scheduleOf('4.8.1'), 'role=OU');
    const signing = readFileSync(fromRoot('test/data/signing-certificate.b64'), 'utf8');
    assert.deepEqual(codes(withCredential(text)), []);
    assertOnly(withCredential(text, `«${signing}»`), 'E1007:warning', /is for digital signature/);
  });

  it('gives no E0501xx in a Read Schedule response', () => {
    assert.deepEqual(
      codes(withContext(readExample('schedules-response'), 'role=OU activeSchedules=99 today=2030-01-01')),
      [],
    );
  });
});
