import assert from 'node:assert/strict';
import { writeRequest } from '../../server/src/generate/new-request';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import LABELLED from '../cases/rules.json';
import { changed, CLOCK, codes, DEVICE, USER, withContext } from '../support/engine';

const request = (variant: string, context: string) =>
  withContext(writeRequest({ service: serviceRequest(variant)!, now: CLOCK }), context);

describe('one fault that two rules can see', () => {
  it('is E050105 alone for a wrong scheduled variant, and a comment may still expect E050109 too', () => {
    const text = changed(request('5.1', 'role=IS generation=SMETS2'), ['>4.6.1<', '>4.8.1<']);
    assert.deepEqual(codes(text), ['E050105:error']);
    assert.deepEqual(codes(text.replace('role=IS', '$& expect=E050105,E050109')), ['E050105:hint', 'E050109:hint']);
  });

  it('is E120204 alone for an APC variant on a gas meter below GBCS 4.0', () => {
    const meter = changed(request('12.2', 'gbcs=3.2'), ['<sr:ESMEVariant>…<', '<sr:ESMEVariant>AF<']);
    assert.deepEqual(codes(meter), ['variant-before-gbcs4:warning']);
    assert.deepEqual(codes(changed(meter, ['>ESME<', '>GSME<'])), ['E120204:error']);
  });

  it('is not-utc alone for a gas day that starts at midnight in another zone', () => {
    const { xml } = LABELLED.find(({ label }) => label.startsWith('valid: 2.1 gas'))!;
    assert.deepEqual(codes(xml.replace('00:00:00Z', '00:00:00+01:00')), ['not-utc:warning']);
    assert.deepEqual(codes(xml.replace('00:00:00Z', '02:00:00+01:00')).sort(), [
      'day-start:warning',
      'not-utc:warning',
    ]);
  });

  for (const [variant, commandVariant, label] of [
    ['1.2.1', 4, 'E53:warning'],
    ['1.2.1', 5, 'E61:error'],
    ['1.2.2', 4, 'E60:error'],
  ] as const) {
    it(`is ${label} alone for a future-dated, sequenced ${variant} with variant ${commandVariant} on SMETS1`, () => {
      const text = changed(
        request(variant, 'generation=SMETS1'),
        [
          '<sr:CommandVariant>4',
          `<sr:PrecedingServiceRequestID>${USER}:${DEVICE}:77</sr:PrecedingServiceRequestID><sr:CommandVariant>${commandVariant}`,
        ],
        ['<sr:PriceElements>', '<sr:ExecutionDateTime>2027-01-20T00:00:00Z</sr:ExecutionDateTime><sr:PriceElements>'],
      );
      assert.deepEqual(codes(text), [label]);
    });
  }
});
