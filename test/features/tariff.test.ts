import assert from 'node:assert/strict';
import { HOUR } from '../../server/src/base/time';
import { lenses } from '../../server/src/features/lenses';
import { referent } from '../../server/src/features/structure/definition';
import { tariffPicture, type DayPicture, type TariffPicture } from '../../server/src/features/tariff/picture';
import { analyse, atCursor, changed, readExample, REFERENCES } from '../support/engine';

const TARIFF = readExample('tariff');
const tariff = (...changes: [string, string][]) => changed(TARIFF, ...changes);
const pictureOf = (text: string) => tariffPicture(analyse(text))!;
const titles = (text: string) => lenses(analyse(text), 3).map(({ title }) => title);
const inWords = ({ rates }: TariffPicture, { stretches, problem }: DayPicture) =>
  problem ?? stretches.map(({ from, to, rate }) => `${from / HOUR}-${to / HOUR} ${rates[rate!]?.price}`).join(', ');

describe('a tariff', () => {
  it('is summed up in a lens', () => {
    assert.deepEqual(titles(TARIFF), ['Tariff: 3 time-of-use rates, 12.5p to 38p/kWh · standing charge 53p a day']);
    assert.deepEqual(titles(tariff(['>GBP<', '>ECB<'], ['>3</sr:TOUTariffAction', '>4</sr:TOUTariffAction'])), [
      'Tariff: 3 time-of-use rates, 0c to 24.5c/kWh · standing charge 53c a day',
    ]);
    assert.deepEqual(titles(tariff(['<sr:PriceElements>…</sr:PriceElements>', ''])), [
      'Tariff: 3 time-of-use rates, price unknown',
    ]);
  });

  it('is drawn as a week for each season, and its special days', () => {
    const picture = pictureOf(TARIFF);
    const [{ title, days }] = picture.seasons;
    assert.equal(title, 'All year, from 1 January, every year');
    assert.equal(inWords(picture, days[4]), '0-7 12.5p, 7-16 24.5p, 16-19 38p, 19-24 24.5p');
    assert.deepEqual([days[5].title, inWords(picture, days[5])], ['Saturday', '0-7 12.5p, 7-24 24.5p']);
    assert.deepEqual(
      picture.specialDays.map((day) => [day.title, inWords(picture, day)]),
      [['25 December, every year', '0-7 12.5p, 7-24 24.5p']],
    );
    assert.deepEqual(
      picture.rates.map(({ level }) => level!.toFixed(2)),
      ['0.00', '0.47', '1.00'],
    );
  });

  it('is drawn in UTC and in order of time, and guesses nothing that is not said', () => {
    const picture = pictureOf(tariff(['00:00:00Z', '22:30:00Z'], ['07:00:00Z', '07:00:00+01:00'], ['"6">2', '"6">3']));
    const { days } = picture.seasons[0];
    assert.equal(inWords(picture, days[6]), '0-6 undefined, 6-22.5 24.5p, 22.5-24 12.5p');
    assert.equal(inWords(picture, days[5]), 'There is no day profile 3.');
    assert.equal(
      pictureOf(tariff(['ReferencedWeekName>1', 'ReferencedWeekName>2'])).seasons[0].problem,
      'There is no week profile 2.',
    );
  });

  it('lists each block with its threshold', () => {
    const text = tariff(
      ['<sr:TOUTariffAction>…</sr:TOUTariffAction>', '<sr:BlockTariffAction>1</sr:BlockTariffAction>'],
      ['4294967295', '5500'],
      [
        '<sr:TOUTariff>…</sr:TOUTariff>',
        '<sr:BlockTariff><sr:BlockPrices index="1"><sr:BlockPrice index="1">3000</sr:BlockPrice><sr:BlockPrice index="2">1000</sr:BlockPrice></sr:BlockPrices></sr:BlockTariff>',
      ],
    );
    const { rates, summary } = pictureOf(text);
    assert.match(summary, /^1 block rate, 10p to 30p\/kWh/);
    assert.deepEqual(
      rates[0].blocks.map(({ extent, price }) => `${extent}: ${price}`),
      ['up to 5.5 kWh: 30p', 'above 5.5 kWh: 10p'],
    );
  });

  it("has a price from each switch of DCC's own, for either fuel and element", () => {
    const pictures = REFERENCES.flatMap(({ text }) => tariffPicture(analyse(text)) ?? []);
    assert.deepEqual([...new Set(pictures.map(({ title }) => title))].sort(), [
      'Electricity tariff',
      'Electricity tariff, secondary element',
      'Gas tariff',
    ]);
    for (const picture of pictures)
      for (const day of picture.seasons.flatMap(({ days }) => days))
        assert.match(inWords(picture, day), /^(0-\d+ undefined, )?(?!.*un[dk]).*24 /);
  });

  it('leads from each reference to what it names', () => {
    const target = (from: string, to: string) => {
      const [analysis, offset] = atCursor(TARIFF.replace(from, to));
      const span = referent(analysis, offset);
      return span && TARIFF.slice(TARIFF.lastIndexOf('<', span.start), span.end);
    };
    assert.equal(target('"6">2', '"6">|2'), '<sr:DayName>2');
    assert.equal(target('ReferencedWeekName>1', 'ReferencedWeekName>1|'), '<sr:WeekName>1');
    assert.equal(target('Action>3', 'Action>|3'), '<sr:TOUPrice index="3');
    assert.equal(target('>GBP', '>|GBP'), undefined);
  });
});
