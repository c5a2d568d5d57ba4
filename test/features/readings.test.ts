import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { hover } from '../../server/src/features/hover';
import { toPlainText } from '../../server/src/features/hover/blocks';
import { describeService } from '../../server/src/features/hover/service';
import { inlayHints } from '../../server/src/features/inlay-hints';
import { lenses } from '../../server/src/features/lenses';
import { tariffPicture } from '../../server/src/features/tariff/picture';
import { CODE_NAMES } from '../../server/src/rules';
import { PURPOSES, RESPONSE_CODE_MEANINGS } from '../../server/src/spec/meanings';
import { SERVICE_REQUESTS } from '../../server/src/spec/services/catalogue';
import { analyse, changed, codes, readExample } from '../support/engine';
import { MMC_RESPONSE } from '../support/mmc';

const read = (name: string) => readFileSync(fromRoot('test/data/readings', `${name}.xml`), 'utf8');
const lensOf = (text: string) =>
  lenses(analyse(text), 3)
    .map(({ title }) => title)
    .join('\n');
const hoverOn = (text: string, name: string) =>
  toPlainText(hover(analyse(text), text.search(new RegExp(`[<:]${name}>`)) + 2)!.blocks);
const blocksOf = (name: string) =>
  tariffPicture(analyse(read(name)))!.rates[0].blocks.map(({ extent, price }) => `${extent}: ${price}`);
const hintsOf = (text: string) =>
  inlayHints(analyse(text), { start: 0, end: text.length })
    .map(({ label }) => label)
    .join('\n');

describe('a code that the DCC returned', () => {
  const meanings = {
    E19: /target device does not exist$/,
    E110101: /not on the Central Products List$/,
    E120203: /match no entry on the Central Products List$/,
    E062304: /not the sender's, or has the wrong role$/,
    E42: /loop, of any length/,
    E1007: /expired, revoked or not from SMKI/,
    E050111: /\(MDR\) may not schedule this SRV/,
    W081401: /set the CHF and its GPF to Decommissioned$/,
  };
  for (const [code, meaning] of Object.entries(meanings))
    it(`${code} has the DCC's meaning in its lens`, () => assert.match(lensOf(read(`response-${code}`)), meaning));

  it('says nothing of our severity in its hover', () => {
    const hover = hoverOn(read('response-E110101'), 'ResponseCode');
    assert.match(hover, /not on the Central Products List/);
    assert.doesNotMatch(hover, /never an error|severity|hexadecimal/);
  });

  it('has a meaning of its own wherever it has a rule', () =>
    assert.deepEqual(
      CODE_NAMES.filter((code) => /^E\d/.test(code) && !RESPONSE_CODE_MEANINGS.has(code)),
      [],
    ));
});

describe('what a tariff charges', () => {
  const blocks = {
    'gas-top-block-left-out': ['up to 2,680 kWh: 8.2p', 'up to 5,000 kWh: 6.1p', 'above 5,000 kWh: 0p'],
    'elec-top-block-left-out': ['up to 100 kWh: 30p', 'above 100 kWh: 0p'],
    'gas-number-of-thresholds': ['up to 1,000 kWh: 9.6p', 'up to 2,000 kWh: 10.2p', 'above 2,000 kWh: 10.75p'],
    'gas-one-threshold-padded': ['up to 2,680 kWh: 8.2p', 'above 2,680 kWh: 6.1p'],
    'block-price-index-gap': ['up to 100 kWh: 30p', 'up to 200 kWh: 0p', 'above 200 kWh: 20p'],
    'elec-unreachable-blocks': ['up to 100 kWh: 30p', 'above 100 kWh: 25p'],
  };
  for (const [name, expected] of Object.entries(blocks)) it(name, () => assert.deepEqual(blocksOf(name), expected));

  it('gives the range of what can be charged', () => {
    assert.match(lensOf(read('gas-prices-one-threshold')), / 6\.1p to 8\.2p\/kWh/);
    assert.match(lensOf(read('week-in-no-season')), /1 time-of-use rate, 24\.5p\/kWh/);
    assert.equal(lensOf(read('tariff-cancellation')), 'Tariff: cancels the tariff that is waiting, and sets none');
  });

  it('warns once of a price that is left out', () => {
    for (const name of ['tariff-price-forgotten', 'gas-top-block-left-out', 'elec-top-block-left-out'])
      assert.deepEqual(codes(read(name)), ['tariff-price:warning'], name);
    assert.deepEqual(codes(read('block-price-index-gap')), ['index-sequence:warning']);
    assert.deepEqual(codes(read('elec-unreachable-blocks')), []);
  });

  it('reads a weekday with a date', () => {
    assert.match(hintsOf(read('last-sunday')), /the last Sunday of March, every year/);
    assert.match(hintsOf(read('wrong-weekday')), /25 December 2027, which is a Saturday, not a Monday/);
  });
});

describe('what a hover opens with', () => {
  it('is what the SRV does, with one paragraph on retries', () => {
    for (const service of SERVICE_REQUESTS) {
      const paragraphs = toPlainText(describeService(service, {})).split('\n\n');
      assert.equal(paragraphs[1], PURPOSES.get(service.variant));
      assert.ok(paragraphs.filter((one) => one.includes('2.10.')).length <= 1, service.variant);
    }
  });

  it("is this request's Command Variant, as SMETS1 takes it", () => {
    assert.match(hoverOn(read('smets1-command-variant-4'), 'CommandVariant'), /^CommandVariant 4\n\n.*no pre-command/);
    assert.match(hoverOn(read('smets1-top-up-variant-2'), 'CommandVariant'), /^CommandVariant 2\n\n.*UTRN.*N56/);
  });

  it('is the meaning of a status or an alert', () => {
    assert.match(hoverOn(readExample('inventory-response'), 'DeviceStatus'), /Commissioned +It is in service/);
    assert.match(hoverOn(read('device-alert-8F85'), 'AlertCode'), /Command not supported/);
    assert.match(
      hoverOn(read('update-esme-variant'), 'UpdateDeviceDetails'),
      /registered supplier may also change ESMEVariant/,
    );
  });

  it("is whether the device succeeded, in a parsed response's lens", () => {
    assert.match(lensOf(MMC_RESPONSE), /^The device answered \d.*: success$/);
    assert.match(lensOf(changed(MMC_RESPONSE, ['MessageSuccess="true"', 'MessageSuccess="false"'])), /: failure$/);
  });
});
