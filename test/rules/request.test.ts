import assert from 'node:assert/strict';
import { serviceRequest } from '../../server/src/duis/catalogue';
import { writeRequest } from '../../server/src/features/new-request';
import { RULES } from '../../server/src/rules';
import { runRules } from '../../server/src/rules/machinery/run';
import { analyse, changed, CLOCK, codes, example, fixed, labels, SCHEDULE, withContext } from '../support/engine';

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
    (value) => !codes(withVariant(text, value)).some((label) => label.startsWith(`${code}:`)),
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
      texts.map((text) => without('E12', text)),
      [[8], [1, 2, 3], [4], [5, 6, 7], [5], [1]],
    );
  });

  it('E60 and E61 are for SMETS1 alone', () => {
    assert.deepEqual(without('E61', request('4.1.1', 'generation=SMETS1')), [1, 4, 8]);
    assert.deepEqual(without('E61', request('2.2', 'generation=SMETS1')), [1, 2, 3, 4, 8]);
    assert.deepEqual(
      ['4.17', '6.27', '8.2'].map((variant) => codes(request(variant, 'generation=SMETS1')).join()),
      ['E60:warning', '', ''],
    );
    assert.deepEqual(codes(request('4.17')), []);
  });

  it('E1000 allows now to 30 days ahead, and the date that cancels', () => {
    const at = (instant: string) =>
      codes(
        changed(example('read-profile'), [
          '<sr:ReadLogPeriod>',
          `<sr:ExecutionDateTime>${instant}Z</sr:ExecutionDateTime><sr:ReadLogPeriod>`,
        ]),
      ).length;
    assert.deepEqual(
      [
        '2027-01-14T23:59:59',
        '2027-01-15T00:00:00',
        '2027-02-14T00:00:00',
        '2027-02-14T00:00:01',
        '3000-12-31T00:00:00',
      ].map(at),
      [1, 0, 0, 1, 0],
    );
  });

  it('E1006 is silent unless the context settles it', () => {
    const contexts = ['role=OU', 'role=GT', 'role=GT deviceType=GSME', 'role=GT deviceType=GPF', 'role='];
    assert.deepEqual(
      contexts.map((context) => codes(request('4.8.1', context)).join()),
      ['E1006:warning', '', 'E1006:warning', '', ''],
    );
  });

  it('E45 exempts SMETS1, and E54 does not', () => {
    const generations = ['generation=SMETS1', 'generation=SMETS2', 'generation='];
    assert.deepEqual(
      generations.map((context) => codes(first(request('7.2', context))).join()),
      ['', 'E45:error', ''],
    );
    for (const context of generations)
      assert.deepEqual(codes(first(request('4.8.1', `${context} deviceType=GPF`))), ['E54:warning']);
    assert.deepEqual(codes(first(request('7.2', 'generation=SMETS2'), 'false')), []);
  });

  it('E49 is mended from either side', () => {
    const analysis = analyse(changed(example('read-profile'), ['>4.8.1<', '>4.8.2<']));
    assert.equal(fixed(analysis, /the header/).document.text, example('read-profile'));
    assert.deepEqual(labels(fixed(analysis, /the body to ReadReactiveImportProfileData/)), []);
  });

  it('keeps its findings when another rule throws', () => {
    const failures: string[] = [];
    const broken = { title: 'Broken', codes: {}, check: () => assert.fail() };
    const findings = runRules(analyse(withContext(SCHEDULE, 'role=ED')), (what) => failures.push(what), [
      broken,
      ...RULES,
    ]);
    assert.deepEqual([findings.map(({ code }) => code), failures], [['E2'], ['The rule "Broken"']]);
  });
});
