// A tariff as the panel draws it: each season's week, and each special day, as stretches of time at a rate.
import { DAY, timeOfDay } from '../../base/time';
import { shorten } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import type { Season, WildcardDate } from '../../message/calendar';
import { describeWildcardDate } from '../../message/date-wording';
import { withNumber, type Numbered } from '../../message/numbered';
import { readTariff, type TariffDay, type TariffView } from '../../message/tariff';
import { inUtc, parseTime } from '../../schema/temporal';
import { WEEKDAYS } from '../../spec/values/instants';
import type { Span } from '../../xml/text';
import { nameSpan } from '../../xml/tree';
import { isCancellation, Rates, type Rate } from './rates';

/** Times are milliseconds from midnight UTC. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  /** A place in `rates`. Undefined where the message does not say. */
  readonly rate: number | undefined;
  readonly span: Span;
}

export interface DayPicture {
  /** A weekday, or a special day's date. */
  readonly title: string;
  /** Why nothing is drawn. */
  readonly problem: string | undefined;
  readonly stretches: readonly Stretch[];
  readonly span: Span;
}

export interface SeasonPicture {
  readonly title: string;
  readonly problem: string | undefined;
  readonly days: readonly DayPicture[];
  readonly span: Span;
}

export interface TariffPicture {
  readonly title: string;
  readonly summary: string;
  readonly rates: readonly Rate[];
  readonly seasons: readonly SeasonPicture[];
  readonly specialDays: readonly DayPicture[];
}

/** Twice what the schema allows. More is an error, and would only slow the page. */
const MAX_SEASONS = 8;
const MAX_OF_A_LIST = 100;

export function tariffPicture(ruleContext: RuleContext): TariffPicture | undefined {
  const { message, request } = ruleContext;
  const tariff = readTariff(message, request?.body);
  if (!tariff) return undefined;
  const rates = new Rates(ruleContext, tariff);
  const setsNone = isCancellation(ruleContext);
  const isSecondary = tariff.element === request?.body;
  return {
    title: tariff.fuel === 'gas' ? 'Gas tariff' : `Electricity tariff${isSecondary ? ', secondary element' : ''}`,
    summary: rates.summary,
    rates: setsNone ? [] : rates.all,
    seasons: tariff.seasons
      .slice(0, setsNone ? 0 : MAX_SEASONS)
      .map((season, index) => seasonOf(tariff, rates, season, index)),
    specialDays: tariff.specialDays
      .slice(0, setsNone ? 0 : MAX_OF_A_LIST)
      .map((day) => dayOf(tariff, rates, inWords(day.date), day)),
  };
}

function inWords(date: WildcardDate | undefined): string {
  return (date && describeWildcardDate(date)) ?? 'an unknown date';
}

function seasonOf(tariff: TariffView, rates: Rates, season: Season, index: number): SeasonPicture {
  const week = withNumber(tariff.weeks, season.number?.value);
  const days = WEEKDAYS.flatMap((name, weekday): DayPicture[] => {
    if (!week) return [];
    const reference = week.days.find((day) => day.weekday === weekday + 1);
    return [dayOf(tariff, rates, name, reference ?? { element: week.element, number: undefined })];
  });
  return {
    title: `${shorten(season.name?.value.trim() || `Season ${index + 1}`)}, from ${inWords(season.start)}`,
    problem: week ? undefined : lacking('week', season),
    days,
    span: nameSpan(season.element),
  };
}

function dayOf(tariff: TariffView, rates: Rates, title: string, reference: Numbered): DayPicture {
  const day = withNumber(tariff.days, reference.number?.value);
  return {
    title,
    problem: day ? undefined : lacking('day', reference),
    stretches: day ? stretchesOf(day, rates, tariff.fuel === 'gas') : [],
    span: nameSpan(reference.element),
  };
}

function lacking(noun: string, { number }: Numbered): string {
  return number ? `There is no ${noun} profile ${number.value}.` : `No ${noun} profile is named.`;
}

function stretchesOf({ element, switches }: TariffDay, rates: Rates, runsFromMidnight: boolean): Stretch[] {
  const starts = switches
    .slice(0, MAX_OF_A_LIST)
    .flatMap((one) => {
      const time = one.time && parseTime(one.time.value);
      const from = runsFromMidnight ? 0 : time && timeOfDay(inUtc(time));
      return from === undefined ? [] : { from, rate: rates.indexOf(one.action), span: nameSpan(one.element) };
    })
    .sort((a, b) => a.from - b.from);
  // DUIS does not say what applies before a day's first switch.
  return [{ from: 0, rate: undefined, span: nameSpan(element) }, ...starts]
    .map((start, index) => ({ ...start, to: starts[index]?.from ?? DAY }))
    .filter(({ from, to }) => from < to);
}
