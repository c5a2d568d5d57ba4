import assert from 'node:assert/strict';
import {
  analyse,
  assertOnly,
  changed,
  codes,
  DEVICE,
  fixed,
  labels,
  readExample,
  SCHEDULE,
  schedule,
  withContext,
} from '../support/engine';

const FREQUENCY = '<sr:ScheduleFrequency>Monthly</sr:ScheduleFrequency>';
const END = '\n      <sr:ScheduleEndDate>2027-12-31Z</sr:ScheduleEndDate>';

describe('a schema fault', () => {
  const rewrites: [name: string, code: string, message: RegExp, ...changes: [string, string][]][] = [
    ['a UK date', 'value', /UK date.*2027-01-31/, ['>2027-01-31Z', '>«31/01/2027»']],
    ['a bare EUI', 'value', /hyphen/, [`>${DEVICE}`, '>«00AA102030405060»']],
    ['typographic dashes', 'value', /typographic dash/, ['>2027-01-31Z', '>«2027–01–31»']],
    ['the case of a value', 'value', /case matters.*Monthly/, ['Monthly', '«monthly»']],
    ['a misspelt value', 'value', /Did you mean Monthly/, ['Monthly', '«Montly»']],
    ['whitespace around a value', 'value', /Whitespace/, ['Monthly', ' «Monthly» ']],
    [
      'the case of a name',
      'element',
      /case matters.*DeviceID/,
      ['<sr:DeviceID', '<«sr:DeviceId»'],
      ['</sr:DeviceID', '</sr:DeviceId'],
    ],
    [
      'a misspelt parent',
      'element',
      /Did you mean CreateSchedule/,
      ['<sr:CreateSchedule', '<«sr:CreateShedule»'],
      ['</sr:CreateSchedule', '</sr:CreateShedule'],
    ],
    ['an unknown element', 'element', /Note does not belong/, [FREQUENCY, `${FREQUENCY}<«sr:Note»/>`]],
    [
      'a repeat',
      'surplus',
      /only one ScheduleFrequency/,
      [FREQUENCY, FREQUENCY + FREQUENCY.replace('sr:ScheduleFrequency', '«$&»')],
    ],
    [
      'the order',
      'order',
      /ScheduleEndDate must come before/,
      [END, ''],
      ['</sr:DeviceID>', `</sr:DeviceID>${END.replace('sr:ScheduleEndDate', '«$&»')}`],
    ],
    ['stray text', 'text', /elements only/, ['<sr:Body>', '<sr:Body>«note»']],
    ['an attribute', 'attribute', /Did you mean schemaVersion/, ['schemaVersion', '«schemaversion»']],
    [
      'a mistyped namespace',
      'namespace',
      /must be in/,
      ['"http…Gateway"', '"«http://www.dccinterface.co.uk/ServiceUserGateWay»"'],
    ],
    [
      'a lost prefix',
      'namespace',
      /Write sr:DeviceID/,
      ['<sr:DeviceID', '<«DeviceID»'],
      ['</sr:DeviceID', '</DeviceID'],
    ],
  ];
  for (const [name, code, message, ...changes] of rewrites) {
    it(`in ${name} is one finding, whose fix restores the message`, () => {
      assert.equal(
        fixed(assertOnly(schedule(...changes), `schema-${code}:error`, message), /./).document.text,
        SCHEDULE,
      );
    });
  }

  it('names what is missing, and adds it in its place', () => {
    const analysis = assertOnly(
      schedule([`\n      ${FREQUENCY}`, ''], ['<sr:CreateSchedule', '<«sr:CreateSchedule»']),
      'schema-missing:error',
      /needs ScheduleFrequency/,
    );
    assert.equal(fixed(analysis, /Add/).document.text, schedule(['Monthly', 'Daily']));
  });

  for (const wrapper of ['Header', 'Body']) {
    it(`is one finding when ${wrapper} is left out, whose fix keeps what it should hold`, () => {
      const pattern = new RegExp(`  <sr:${wrapper}>\n([^]*)  </sr:${wrapper}>\n`);
      const analysis = analyse(SCHEDULE.replace(pattern, (_, content) => content.replace(/^ {2}/gm, '')));
      assert.deepEqual(labels(analysis), ['schema-missing:error']);
      assert.equal(fixed(analysis, /Wrap in/).document.text, SCHEDULE);
    });
  }

  it('is one finding for a wrapper too many, whose fix keeps what it holds', () => {
    const text = SCHEDULE.replace(
      / {8}<sr:StartDateOffset>[^]*<\/sr:EndTime>\n/,
      (period) => `        <«sr:Period»>\n${period.replace(/^ /gm, '   ')}        </sr:Period>\n`,
    );
    assert.equal(
      fixed(assertOnly(text, 'schema-element:error', /belongs directly in/), /Remove the Period tags/).document.text,
      SCHEDULE,
    );
  });

  it('hides no other finding', () => {
    const text = withContext(
      schedule(['Monthly', 'Montly'], ['DeviceID', 'DeviceId'], [' xmlns:sr="…"', ''], ['sr:', '']),
      'today=2027-02-01',
    );
    assert.deepEqual(codes(text), [
      'schema-namespace:error',
      'schema-value:error',
      'E050101:error',
      'schema-element:error',
    ]);
  });

  it('says once that an SRV cannot be scheduled, and which can', () => {
    const text = schedule(
      ['>4.6<', '>4.1<'],
      ['>4.6.1<', '>«4.1.1»<'],
      ['<sr:DSPRetrieve…</sr:DSPRetrieveImportDailyReadLog>', '<sr:ReadInstantaneousImportRegisters/>'],
    );
    assertOnly(text, 'schema-not-schedulable:error', /cannot be scheduled. These can: 4.2, 4.3, 4.4.3, 4.6.1, 4.6.2/);
  });

  for (const item of ['CSPRegion', 'S1SP', 'SISP']) {
    it(`says that ${item} belongs to the response`, () => {
      const text = changed(readExample('read-inventory'), [
        '</sr:DeviceID>',
        `</sr:DeviceID><«sr:${item}»>SMETS1</sr:${item}>`,
      ]);
      assertOnly(text, 'schema-element:error', /belongs to the Read Inventory response/);
    });
  }

  it('is one finding when every line is indented with non-breaking spaces', () => {
    const analysis = analyse(SCHEDULE.replace(/^ +/gm, (margin) => '\u00A0'.repeat(margin.length)));
    assert.deepEqual(labels(analysis), ['schema-text:error']);
    assert.equal(fixed(analysis, /plain spaces/).document.text, SCHEDULE);
  });

  for (const placeholder of ['${id}', '{{id}}']) {
    it(`is only a note for the placeholder ${placeholder}`, () => {
      assertOnly(schedule([`>${DEVICE}`, `>«${placeholder}»`]), 'placeholder:information', /not checked/);
    });
  }

  it('is none in a pasted fragment, which is checked as far as it goes', () => {
    const fragment = schedule(['<?xml…<sr:Body>', ''], ['</sr:Body>…</sr:Request>', ''], ['2027-12-31', '2027-01-30']);
    for (const text of [fragment, changed(fragment, ['sr:', ''])])
      assert.deepEqual(codes(text), ['fragment:information', 'E050103:error', 'E050107:information']);
  });
});
