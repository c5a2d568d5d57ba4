import assert from 'node:assert/strict';
import { applySafeFixes } from '../../server/src/analysis/fixes';
import { writeRequest } from '../../server/src/generate/new-request';
import { Registry } from '../../server/src/linter/registry';
import { runRules } from '../../server/src/linter/run';
import { FAMILIES } from '../../server/src/rules';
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
  withContext,
} from '../support/engine';

const request = (variant: string, context = 'role=') =>
  withContext(writeRequest({ service: serviceRequest(variant)!, now: CLOCK }), context);
const withVariant = (text: string, value: number) => text.replace(/CommandVariant>\d/, `CommandVariant>${value}`);
const signed = (text: string) =>
  changed(text, [
    '<sr:Body>…</sr:Body>',
    '<sr:Body><sr:SignedPreCommand><sr:GBCSPayload>AAAA</sr:GBCSPayload></sr:SignedPreCommand></sr:Body>',
  ]);
const first = (text: string, value = 'true') =>
  changed(text, ['</sr:RequestID>', `</sr:RequestID><sr:FirstInSequence>${value}</sr:FirstInSequence>`]);
const without = (code: string, text: string) =>
  [1, 2, 3, 4, 5, 6, 7, 8].filter(
    (value) => !codes(withVariant(text, value)).some((label) => new RegExp(`^(${code}):`).test(label)),
  );

describe('any request', () => {
  it('E12 allows the Command Variants of its kind', () => {
    const texts = [
      request('8.2'),
      request('4.1.1'),
      request('7.2'),
      signed(request('7.2')),
      signed(request('8.1.1')),
      request('8.5'),
    ];
    assert.deepEqual(
      texts.map((text) => without('E12|E17', text)),
      [[8], [1, 2, 3], [4], [5, 6, 7], [5], [1]],
    );
  });

  it('E60 and E61 are for SMETS1 alone', () => {
    assert.deepEqual(without('E61', request('4.1.1', 'generation=SMETS1')), [1, 4, 8]);
    assert.deepEqual(without('E61', request('2.2', 'generation=SMETS1')), [1, 2, 3, 4, 8]);
    assert.deepEqual(
      ['4.17', '6.27', '8.2'].map((variant) => codes(request(variant, 'generation=SMETS1')).join()),
      ['E60:error', '', ''],
    );
    assert.deepEqual(codes(request('4.17')), []);
  });

  it('E1000 allows from after now to the end of the 30th day, and the date that cancels', () => {
    const at = (instant: string) =>
      codes(
        changed(readExample('read-profile'), [
          '<sr:ReadLogPeriod>',
          `<sr:ExecutionDateTime>${instant}Z</sr:ExecutionDateTime><sr:ReadLogPeriod>`,
        ]),
      ).length;
    assert.deepEqual(
      [
        '2027-01-14T23:59:59',
        '2027-01-15T00:00:00',
        '2027-01-15T00:00:01',
        '2027-02-14T23:59:59',
        '2027-02-15T00:00:00',
        '3000-12-31T00:00:00',
      ].map(at),
      [1, 1, 0, 0, 1, 0],
    );
  });

  it('E1006 is silent unless the context settles it', () => {
    const contexts = ['role=OU', 'role=GT', 'role=GT deviceType=GSME', 'role=GT deviceType=GPF', 'role='];
    assert.deepEqual(
      contexts.map((context) => codes(request('4.8.1', context)).join()),
      ['E1006:error', '', 'E1010:error', '', ''],
    );
  });

  it('E45 exempts SMETS1, and E54 does not', () => {
    const generations = ['generation=SMETS1', 'generation=SMETS2', 'generation='];
    assert.deepEqual(
      generations.map((context) => codes(first(request('7.2', context))).join()),
      ['', 'E45:error', ''],
    );
    for (const context of generations)
      assert.deepEqual(codes(first(request('4.8.1', `${context} deviceType=GPF`))), ['E54:error']);
    assert.deepEqual(codes(first(request('7.2', 'generation=SMETS2'), 'false')), []);
  });

  it('E49 is mended from either side', () => {
    const analysis = analyse(changed(readExample('read-profile'), ['>4.8.1<', '>4.8.2<']));
    assert.equal(fixed(analysis, /the header/).document.text, readExample('read-profile'));
    assert.deepEqual(labels(fixed(analysis, /the body to ReadReactiveImportProfileData/)), []);
  });

  it('gives one finding for a wrong variant in the header, whose fix restores it', () => {
    const analysis = assertOnly(changed(readExample('read-profile'), ['>4.8.1<', '>«8.2»<']), 'E48:error', /E49/);
    assert.equal(fixed(analysis, /the header/).document.text, readExample('read-profile'));
  });

  it('E11 is on the scheduled SRV, and says what suits the device', () => {
    const text = changed(
      withContext(SCHEDULE, 'role=GS deviceType=GSME'),
      ['>4.6<', '>4.8<'],
      ['>4.6.1<', '>«4.8.1»<'],
      ['DSPRetrieveImportDailyReadLog', 'DSPReadActiveImportProfileData'],
    );
    const analysis = assertOnly(
      withContext(text, 'deviceType=CHF'),
      'E11:error',
      /an ESME, a GSME or a GPF, and this device is a CHF/,
    );
    assert.deepEqual(labels(fixed(analysis, /Declare deviceType=GPF/)), []);
  });

  it('E19 is on the target alone', () => {
    const text = changed(withContext(SCHEDULE, 'broker=70-B3-D5-AA-00-00-00-02'), [
      '70-B3-D5-AA-00-00-00-02:',
      '«70-B3-D5-AA-00-00-00-09»:',
    ]);
    assert.deepEqual(labels(fixed(assertOnly(text, 'E19:error', /Access Control Broker/), /Change the target/)), []);
  });

  it('has a hint for each date with no zone, which a response has not', () => {
    const { result } = applySafeFixes(
      assertOnly(changed(SCHEDULE, ['2027-01-31Z', '«2027-01-31»']), 'utc-suffix:hint', /Z/),
    );
    assert.equal(result.document.text, SCHEDULE);
    assert.deepEqual(codes(readExample('schedules-response').replaceAll('Z<', '<')), []);
  });

  it('keeps its findings when another rule throws', () => {
    const failures: string[] = [];
    const broken = { title: 'Broken', rules: [], check: () => assert.fail() };
    const findings = runRules(
      analyse(withContext(SCHEDULE, 'role=ED')),
      (what) => failures.push(what),
      new Registry([broken, ...FAMILIES]),
    );
    assert.deepEqual([findings.map(({ code }) => code), failures], [['not-checked', 'E2'], ['The rule "Broken"']]);
  });
});
