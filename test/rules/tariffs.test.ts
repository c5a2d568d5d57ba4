import assert from 'node:assert/strict';
import type { Analysis } from '../../server/src/analysis/analysis';
import { fixesFor } from '../../server/src/analysis/fixes';
import { buildExample } from '../../server/src/features/fixtures/build-example';
import { readTariff } from '../../server/src/message/tariff';
import { CODES } from '../../server/src/rules';
import { loadControl } from '../../server/src/rules/services/load-control';
import { indexes } from '../../server/src/rules/services/numbering/indexes';
import { names } from '../../server/src/rules/services/numbering/names';
import { prepayment } from '../../server/src/rules/services/prepayment';
import { reads } from '../../server/src/rules/services/reads';
import { tariffs } from '../../server/src/rules/services/tariffs';
import { analyse, assertOnly, changed, CLOCK, codes, fixed, labels, readExample, withContext } from '../support/engine';

const TARIFF = readExample('tariff');
const tariff = (...changes: [string, string][]) => changed(TARIFF, ...changes);
const viewOf = ({ message, content }: Analysis) => readTariff(message, content)!;
const offered = (analysis: Analysis) => analysis.findings.flatMap((finding) => fixesFor(analysis, finding));
const faultsOf = (analysis: Analysis) => labels(analysis).filter((label) => !label.endsWith('information'));

function faulty(code: string, place = 0) {
  const rule = CODES.get(code)!;
  return buildExample(rule, rule.faulty[place], CLOCK, readExample);
}

/** For each weekday and special day, the times at which the action changes. */
function chargesOf(analysis: Analysis) {
  const { days, weeks, specialDays } = viewOf(analysis);
  return [...weeks[0].days, ...specialDays].map(({ number }) =>
    days
      .find((day) => day.number!.value === number!.value)!
      .switches.filter(({ action }, place, all) => action!.number!.value !== all[place - 1]?.action!.number!.value)
      .map(({ time, action }) => `${time!.value.slice(0, 5)}=${action!.number!.value}`)
      .join(' '),
  );
}

describe('the view of a tariff', () => {
  it('reads the days, weeks, dates, prices and thresholds of electricity', () => {
    const analysis = analyse(TARIFF);
    const { fuel, weeks, seasons, specialDays, prices, thresholds } = viewOf(analysis);
    assert.deepEqual([labels(analysis), fuel], [[], 'electricity']);
    assert.deepEqual(chargesOf(analysis).slice(4, 6), ['00:00=1 07:00=2 16:00=3 19:00=2', '00:00=1 07:00=2']);
    assert.deepEqual(
      weeks[0].days.map(({ weekday }) => weekday),
      [1, 2, 3, 4, 5, 6, 7],
    );
    assert.deepEqual([seasons[0].name?.value, seasons[0].number?.value, seasons[0].start?.month], ['All year', 1, 1]);
    const { year, month, dayOfMonth, dayOfWeek } = specialDays[0].date!;
    assert.deepEqual([year, month, dayOfMonth, dayOfWeek], ['any', 12, 25, 'any']);
    const { kind, currency, scale, standingCharge, timeOfUse } = prices!;
    assert.deepEqual([kind, currency?.value, scale, standingCharge], ['time-of-use', 'GBP', -4, 5300]);
    assert.deepEqual(
      timeOfUse.map(({ amount }) => amount),
      [1250, 2450, 3800],
    );
    assert.deepEqual(
      [thresholds.length, thresholds[7].number?.value, thresholds[7].amounts[0].amount],
      [8, 8, 4294967295],
    );
  });

  it('reads days counted from the end of a month', () => {
    const dayOf = (name: string) =>
      viewOf(analyse(tariff(['<sr:SpecifiedDayOfMonth>25<…>', `<sr:${name}/>`]))).specialDays[0].date!.dayOfMonth;
    assert.deepEqual(['LastDayOfMonth', 'SecondLastDayOfMonth'].map(dayOf), ['last', 'second last']);
  });

  it('reads gas, and a secondary element', () => {
    const { fuel, days, seasons, prices, thresholds } = viewOf(analyse(faulty('mixed-gas-tariff')));
    assert.deepEqual(
      [fuel, days[0].switches[0].action?.kind, seasons[0].start?.year, seasons[0].start?.dayOfMonth, thresholds.length],
      ['gas', 'time-of-use', 'any', 1, 1],
    );
    assert.deepEqual([prices?.kind, prices?.scale, prices?.blocks[0].amounts.length], ['block', -5, 1]);
    const secondary = viewOf(analyse(faulty('tariff-reference', 2)));
    assert.deepEqual([secondary.specialDays.length, secondary.prices?.timeOfUse[0].amount], [1, 1250]);
  });
});

describe("a tariff's numbers", () => {
  it('points at a reference to nothing, and can define what is missing', () => {
    const analysis = assertOnly(
      tariff(['"6">2<', '"6">«3»<']),
      'tariff-reference:warning',
      /no day 3.*only days 1 and 2/,
    );
    assert.equal(fixed(analysis, /Change to 2/).document.text, TARIFF);
    assert.deepEqual(chargesOf(fixed(analysis, /Add day 3, as a copy of day 2/)), chargesOf(analyse(TARIFF)));
  });

  it('renumbers days together with their references', () => {
    const text = tariff(
      ['<sr:DayName>2<', '<sr:DayName>«5»<'],
      ['>2</sr:ReferencedDayName', '>5</sr:ReferencedDayName'],
    );
    const analysis = assertOnly(text, 'tariff-numbering:warning', /should be day 2, not 5/);
    assert.equal(offered(analysis)[0].applicability, 'safe');
    assert.equal(fixed(analysis, /Renumber/).document.text, TARIFF);
  });

  it('gives one finding, and no automatic fix, when only the name is wrong', () => {
    for (const name of ['1', '3']) {
      const analysis = assertOnly(
        tariff(['<sr:DayName>2<', `<sr:DayName>«${name}»<`]),
        'tariff-numbering:warning',
        /day 2/,
      );
      assert.equal(offered(analysis)[0].applicability, 'unsafe');
      assert.equal(fixed(analysis, /Renumber/).document.text, TARIFF);
    }
  });

  it('blames the repeated index that is out of place', () => {
    for (const [right, wrong] of ['12', '71']) {
      const text = tariff([`DayName index="${right}"`, `DayName index="«${wrong}»"`]);
      const analysis = assertOnly(text, 'index-sequence:warning', new RegExp(`none has ${right}.*Monday is 1`));
      assert.equal(fixed(analysis, /Change to/).document.text, TARIFF);
    }
  });

  it('never moves a price away from the action that charges it', () => {
    const gap = tariff(['TOUPrice index="3"', 'TOUPrice index="«5»"']);
    assert.equal(fixed(assertOnly(gap, 'index-sequence:warning', /index 3 or 4/), /Renumber/).document.text, TARIFF);
    const charged = assertOnly(changed(gap, ['Action>3<', 'Action>5<']), 'index-sequence:warning', /no gaps/);
    assert.ok(!offered(charged).some(({ title }) => /Renumber/.test(title)));
    const { timeOfUse } = viewOf(fixed(charged, /at a price of 0/)).prices!;
    assert.equal(
      timeOfUse.map(({ number, amount }) => `${number!.value}=${amount}`).join(),
      '1=1250,2=2450,3=0,4=0,5=3800',
    );
  });

  it('compares values, however they are written', () => {
    assert.deepEqual(codes(tariff(['<sr:DayName>2<', '<sr:DayName> +02 <'], ['index="2"', 'index=" 02"'])), []);
  });

  it('adds nothing to what the schema says of a list', () => {
    const changes: [string, string][] = [
      ['<sr:DayName>2<', '<sr:DayName>${day}<'],
      ['<sr:DayName>2<', '<sr:DayName>17<'],
      ['<sr:DayName>1</sr:DayName>', ''],
      ['TOUPrice index="2"', 'TOUPrice index="two"'],
      ['TOUPrice index="2"', 'TOUPrice'],
      ['<sr:ReferencedDayName index="3">…</sr:ReferencedDayName>', ''],
      ['<sr:TOUPrice index="2">…</sr:TOUPrice>', '<sr:Unheard/>'],
    ];
    for (const change of changes) {
      const found = codes(tariff(change));
      assert.deepEqual([found.length, found.filter((label) => /^(tariff|index)-/.test(label))], [1, []], change[1]);
    }
  });
});

describe('too many switching rules', () => {
  it('removes duplicate days, or idle switches, and charges the same', () => {
    const analysis = analyse(faulty('E010101'));
    assert.match(analysis.findings[0].message, /has 201 switching rules/);
    assert.deepEqual(chargesOf(fixed(analysis, /Remove 3 unused or duplicate/)), chargesOf(analysis));
    assert.deepEqual(
      chargesOf(fixed(analysis, /195 switching rules to the rate already in force/)),
      chargesOf(analysis),
    );
  });
});

describe('the fuel of a tariff', () => {
  it('is E11 alone once the device type is known', () => {
    for (const type of ['ESME', 'GSME'])
      assert.deepEqual(codes(withContext(faulty('mixed-fuel'), `deviceType=${type}`)), ['E11:error']);
    assert.deepEqual(codes(withContext(faulty('E010201'), 'deviceType=GSME')), ['E11:error']);
  });

  it('keeps the prices of a hybrid tariff that SMETS1 can take', () => {
    const blocks = '<sr:BlockPrices index="1"><sr:BlockPrice index="1">9</sr:BlockPrice></sr:BlockPrices>';
    const hybrid = tariff(
      ['<sr:TOUTariff>', `<«sr:HybridTariff»>${blocks}`],
      ['/sr:TOUTariff>', '/sr:HybridTariff>'],
      ['SMETS2', 'SMETS1'],
    );
    const analysis = assertOnly(
      hybrid,
      'E010102:error',
      /^A SMETS1 meter .* \(generation is from the duis comment\)\.$/,
    );
    assert.equal(fixed(analysis, /time-of-use prices/).document.text, tariff(['SMETS2', 'SMETS1']));
  });
});

describe('a daily log with no midnight', () => {
  const period = (start: string, end: string) =>
    codes(changed(faulty('E041701'), ['T00:00:01Z', `T${start}`], ['T23:59:59Z', `T${end}`]));

  it('is judged in UTC, and left to E1003 when reversed', () => {
    assert.deepEqual(
      period('00:30:00+01:00', '09:00:00+01:00').filter((label) => label.startsWith('E')),
      [],
    );
    assert.ok(period('00:00:00-01:00', '09:00:00Z').includes('E041701:error'));
    assert.deepEqual(period('09:00:00Z', '09:00:00Z'), ['E041701:error']);
    assert.deepEqual(period('09:00:00Z', '08:00:00Z'), ['E1003:error']);
  });

  it('is not mended with an offset that the schema refuses', () => {
    const today = analyse(changed(faulty('E041701', 1), ['Offset>-1<', 'Offset>0<']));
    assert.deepEqual(
      offered(today)
        .filter(({ title }) => /midnight/.test(title))
        .map(({ title }) => title),
      ['Start at the midnight before'],
    );
  });
});

describe('each fix of a metering rule', () => {
  for (const rule of [tariffs, names, indexes, prepayment, reads, loadControl].flatMap(({ rules }) => rules)) {
    it(`leaves nothing wrong after ${rule.code}`, () => {
      for (const [place, example] of rule.faulty.entries()) {
        const text = faulty(rule.code, place);
        for (const saved of [
          text,
          text.replaceAll('\n', '\r\n'),
          text.replace(/>\s+</g, '><').replace(/\bsr\b/g, 'd'),
        ]) {
          const analysis = analyse(saved);
          const fixes = analysis.findings.find(({ code }) => code === rule.code)!.fixes?.() ?? [];
          // No edit lets MDR read a SMETS2+ device.
          assert.equal(fixes.length === 0, example.context?.role === 'MDR', `recipe ${place + 1}`);
          for (const { title, edits } of fixes)
            assert.deepEqual(faultsOf(analysis.after(edits)), [], `recipe ${place + 1}: ${title}`);
        }
      }
    });
  }
});
