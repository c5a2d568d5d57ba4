import assert from 'node:assert/strict';
import type { ContextLayer } from '../../server/src/context/keys';
import { buildExample } from '../../server/src/features/fixtures/build-example';
import { writeRequest } from '../../server/src/generate/new-request';
import { CODES } from '../../server/src/rules';
import { otaImageOf } from '../../server/src/spec/gbcs/firmware-image';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { check, folderWith } from '../support/disk';
import {
  analyse,
  assertOnly,
  changed,
  CLOCK,
  codes,
  DEVICE,
  fixed,
  labels,
  readExample,
  withContext,
} from '../support/engine';

const fresh = (srv: string, context: ContextLayer = {}, now = CLOCK) =>
  writeRequest({ service: serviceRequest(srv)!, now, context });
const withValue = (text: string, name: string, value: string) =>
  text.replace(new RegExp(`(?<=<sr:${name}>)[^<]*`), value);
const marking = (text: string, name: string) => text.replace(`<sr:${name}`, `<«sr:${name}»`);
const valuesIn = (text: string, name: string) => text.match(new RegExp(`(?<=<sr:${name}>)[^<]*`, 'g'));

/** The text after a fix that must leave nothing to report. */
function mended(analysis: ReturnType<typeof analyse>, title: RegExp) {
  const after = fixed(analysis, title);
  assert.deepEqual(labels(after), []);
  return after.document.text;
}

describe('the faults of configuration requests', () => {
  const names =
    'E060501 E060502 E060701 E060801 E060802 E060803 E061801 E061802 E061803 E062201 E062202 E062203 E062803 repeated-phase secondary-mpan';
  for (const rule of names.split(' ').map((code) => CODES.get(code)!)) {
    it(`${rule.code} has a fix that leaves a clean message`, () => {
      for (const example of rule.faulty.filter(({ inferred }) => !inferred)) {
        const analysis = analyse(buildExample(rule, example, CLOCK, readExample));
        const fixes = analysis.findings.flatMap(({ fixes }) => fixes?.() ?? []);
        assert.ok(
          fixes.some(({ edits }) => analysis.after(edits).findings.length === 0),
          analysis.document.text,
        );
      }
    });
  }
});

describe('voltage settings', () => {
  const THRESHOLD = 'AverageRMSOverVoltageThreshold';

  it('copy to each phase of a polyphase meter', () => {
    const text = withContext(withValue(fresh('6.5'), THRESHOLD, '2577'), 'esmeVariant=CD');
    const analysis = assertOnly(marking(text, 'SinglePhaseVoltageSettings'), 'E060501:error', /of variant CD/);
    const after = mended(analysis, /three phases/);
    assert.deepEqual(valuesIn(after, THRESHOLD), ['2577', '2577', '2577']);
    assert.deepEqual(valuesIn(after, 'Phase'), ['1', '2', '3']);
  });

  it('for three phases are one fault on a single-phase meter, which keeps the first', () => {
    const text = withContext(withValue(fresh('6.5', { esmeVariant: 'C' }), THRESHOLD, '2577'), 'esmeVariant=A');
    const analysis = assertOnly(marking(text, 'PolyPhaseVoltageSettings'), 'E060501:error', /takes SinglePhase/);
    assert.deepEqual(valuesIn(mended(analysis, /Keep the first/), THRESHOLD), ['2577']);
  });
});

describe('a gas flow rate', () => {
  const [WHOLE, DECIMAL] = ['UncontrolledGasFlowRate', 'UncontrolledGasFlowRateDecimal'];
  const decimal = withValue(fresh('6.7', { gbcs: '3.2' }), DECIMAL, '2.25');

  it('carries over to the other item', () => {
    assert.deepEqual(valuesIn(mended(analyse(withContext(decimal, 'gbcs=2.0')), /rate 3$/), WHOLE), ['3']);
    const whole = withContext(withValue(fresh('6.7'), WHOLE, '6'), 'gbcs=4.1');
    assert.deepEqual(valuesIn(mended(analyse(whole), /rate 6$/), DECIMAL), ['6']);
    mended(analyse(withValue(whole, WHOLE, '7')), /Replace with a new/);
  });

  it('may have either form on a GBCS version that DUIS does not list', () => {
    for (const text of [decimal, fresh('6.7')]) assert.deepEqual(codes(withContext(text, 'gbcs=3.1')), []);
  });
});

describe('a gas billing period', () => {
  const starting = (start: string) => withValue(fresh('6.8', { role: 'GS' }), 'BillingPeriodStart', start);

  it('moves to the nearest days that every month has', () => {
    const analysis = assertOnly(starting('«2027-12-30T06:00:00Z»'), 'E060802:error', /this is day 30\./);
    mended(analysis, /2027-12-28T06:00:00Z/);
    mended(analysis, /2028-01-01T06:00:00Z/);
  });

  it('is new from the first of the next month', () => {
    const starts = ['2027-01-01', '2027-01-31', '2027-02-28', '2028-02-29', '2027-12-31'].map((day) =>
      valuesIn(fresh('6.8', { role: 'GS' }, Date.parse(day)), 'BillingPeriodStart')![0].slice(0, 10),
    );
    assert.deepEqual(starts, ['2027-02-01', '2027-02-01', '2027-03-01', '2028-03-01', '2028-01-01']);
  });
});

describe('a log to read', () => {
  it('gives one finding when several codes fit', () => {
    const text = withValue(fresh('6.13'), 'LogToRead', '«ALCSEvent»');
    const given = (context: string) =>
      withContext(text.replace(/[«»]/g, ''), context).replace('ALCSEvent', '«ALCSEvent»');
    mended(assertOnly(given('role=GS deviceType=GSME generation=SMETS1'), 'E061301:error', /Only an ESME/), /to Event/);
    assertOnly(given('role=RSA generation=SMETS1'), 'E061305:error', /only from a SMETS2\+/);
  });
});

describe('a maximum demand period', () => {
  it('rounds to either half hour, across midnight too', () => {
    const analysis = assertOnly(withValue(fresh('6.18.1'), 'EndTime', '«23:45:00Z»'), 'E061802:error', /is 23:45/);
    mended(analysis, /23:30:00Z/);
    mended(analysis, /00:00:00Z/);
  });
});

describe('alert settings', () => {
  it('with a misspelt alert are not called empty', () => {
    const found = codes(fresh('6.22').replaceAll('x810D', 'y0000'));
    assert.ok(found.length > 0 && found.every((label) => label.startsWith('schema-')), String(found));
  });

  it("of another role's are one fault, even when empty and of the wrong version", () => {
    const empty = fresh('6.22', { role: 'GS' }).replace(/<sr:x810D>[^]*<\/sr:x810D>/, '');
    const text = marking(withContext(empty, 'role=IS gbcs=1.0'), 'GasSupplierAlertEventSettings');
    assertOnly(text, 'E062201:error', /Only GS may send .* the sender is IS/);
  });
});

describe("a hub's Sub GHz request", () => {
  it('gives only the general code when the target is wrong in another way', () => {
    const given = (context: string) => codes(withContext(fresh('6.29'), `hanVariant=single ${context}`));
    assert.deepEqual(['gbcs=1.0', 'generation=SMETS1', 'deviceType=ESME', 'deviceType=CHF'].map(given), [
      ['E57:error'],
      ['E60:error'],
      ['E11:error'],
      ['E1011:error'],
    ]);
  });

  it('gains a neighbouring channel', () => {
    const text = marking(changed(fresh('6.28'), ['<sr:Channel27/>', '']), 'LowerBandSubGHzChannels27To34');
    mended(assertOnly(text, 'E062802:error', /has only Channel28/), /Add Channel29/);
  });

  it('is new with an empty upper band', () => assert.match(fresh('6.28'), /<sr:UpperBandSubGHzChannels0To26\/>/));
});

describe('firmware', () => {
  it('loses the colons of its version', () => {
    const analysis = assertOnly(withValue(fresh('11.1'), 'FirmwareVersion', '«01:0A:03»'), 'E110101:warning', /8 hex/);
    mended(analysis, /010A03/);
  });

  it('may have line breaks beyond the longest text', () => {
    const image = otaImageOf(Buffer.alloc(767_940));
    assert.equal(image.length, 1_024_000);
    assert.deepEqual(codes(withValue(fresh('11.4'), 'FirmwareImage', image.replace(/.{76}/g, '$&\n'))), []);
  });

  it('is judged by the generation of each listed device', () => {
    const other = '00-AA-10-20-30-40-50-61';
    const config = JSON.stringify({
      devices: { [DEVICE]: { generation: 'SMETS1' }, [other]: { generation: 'SMETS2' } },
    });
    const found = [DEVICE, `${DEVICE},${other.toLowerCase()}`].map((devices) => {
      const text = withValue(withValue(fresh('11.1'), 'FirmwareImage', 'AAAA'), 'DeviceIDList', devices);
      const folder = folderWith({ 'duis.config.json': config, 'message.xml': text });
      return Object.values(check(folder, 'message.xml')).flatMap((findings) => findings.map(({ code }) => code));
    });
    assert.deepEqual(found, [[], ['E110105']]);
  });
});
