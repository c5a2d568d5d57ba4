import type { PanelTariff, Rate, SeasonPicture } from '../../../../server/src/client-entry/page';
import type { FromTariffPage } from '../messages';
import { dayGrid, link, paint, type GoTo } from './day-grid';
import { element } from './dom';
import { send, startPage } from './frame';

const SUMMER_TIME =
  'Times are UTC all year. During British Summer Time, clocks show an hour later: a switch at 07:00 comes at 08:00.';

const goTo: GoTo = (span) => send<FromTariffPage>({ kind: 'go', span });

function season({ title, problem, days, span }: SeasonPicture, id: string, rates: readonly Rate[]): HTMLElement {
  return element(
    'section',
    { class: 'season' },
    element('h2', {}, link(id, title, span, goTo)),
    problem ? element('p', { class: 'quiet' }, problem) : dayGrid(id, title, days, rates, goTo),
  );
}

function rateItem(rate: Rate, index: number): HTMLElement {
  const id = `rate-${index}`;
  const blocks = rate.blocks.map(({ extent, price, span }, block) =>
    element('li', {}, link(`${id}-${block}`, `${extent}: ${price}`, span, goTo)),
  );
  return element(
    'li',
    {},
    paint(element('span', { class: 'swatch' }), rate),
    link(id, `${rate.name}: ${rate.price}`, rate.span, goTo),
    blocks.length > 0 && element('ol', {}, ...blocks),
  );
}

function gapItem(): HTMLElement {
  const swatch = paint(element('span', { class: 'swatch' }), undefined);
  return element('li', {}, swatch, element('span', {}, "?: the day's profile names no rate for this time"));
}

function page(tariff: PanelTariff, fileName: string): Node[] {
  const { title, summary, rates, seasons, specialDays } = tariff;
  const days = [...seasons.flatMap((one) => one.days), ...specialDays];
  const hasGap = days.some(({ stretches }) => stretches.some(({ rate }) => rate === undefined));
  const beside = element(
    'aside',
    {},
    element('h2', {}, 'Rates, for a kWh'),
    element('ul', { class: 'rates' }, ...rates.map(rateItem), hasGap && gapItem()),
    element('h2', {}, 'Special days'),
    specialDays.length > 0
      ? dayGrid('special', 'Special days', specialDays, rates, goTo)
      : element('p', { class: 'quiet' }, 'None.'),
  );
  const weeks = element('div', {}, ...seasons.map((one, index) => season(one, `season-${index}`, rates)));
  return [
    element('h1', {}, title),
    element('p', {}, summary),
    element('p', { class: 'quiet' }, `${fileName} · ${SUMMER_TIME}`),
    element('div', { class: 'tariff' }, weeks, beside),
  ];
}

startPage('tariff', page);
