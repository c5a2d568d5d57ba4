// Days, weeks, seasons and special days: the shape of a tariff's switching table and of gas non-disablement.
import type { XmlElement } from '../xml/tree';
import type { Field, Message } from './message';
import { numberedByAttribute, numberedByChild, numeralIn, withNumber, type NameTable, type Numbered } from './numbered';

/** Undefined when the part is missing or invalid. */
type DatePart = number | 'any' | undefined;

export interface WildcardDate {
  readonly element: XmlElement;
  readonly year: DatePart;
  readonly month: DatePart;
  readonly dayOfMonth: DatePart | 'last' | 'second last';
  /** Monday is 1. */
  readonly dayOfWeek: DatePart;
}

/** Its number is the day profile that it refers to. */
interface Weekday extends Numbered {
  /** Monday is 1. */
  readonly weekday: number | undefined;
}

interface WeekProfile extends Numbered {
  /** In the order written. */
  readonly days: readonly Weekday[];
}

/** Its number is the day profile that it refers to. */
interface SpecialDay extends Numbered {
  readonly date: WildcardDate | undefined;
}

/** Its number is the week profile that it refers to. */
export interface Season extends Numbered {
  /** Gas seasons have none. */
  readonly name: Field | undefined;
  readonly start: WildcardDate | undefined;
}

export interface Calendar<Day extends Numbered = Numbered> {
  readonly days: readonly Day[];
  readonly weeks: readonly WeekProfile[];
  readonly seasons: readonly Season[];
  readonly specialDays: readonly SpecialDay[];
}

const DATE_PARTS = ['Year', 'Month', 'DayOfMonth', 'DayOfWeek'] as const;

export function readWildcardDate(message: Message, element: XmlElement | undefined): WildcardDate | undefined {
  if (!element) return undefined;
  const choices = message.find(element, '*/*');
  const named = (ending: string): XmlElement | undefined =>
    choices.find((one) => message.nameOf(one)!.endsWith(ending));
  const [year, month, dayOfMonth, dayOfWeek] = DATE_PARTS.map((part): DatePart => {
    const choice = named(`Specified${part}`);
    return message.nameOf(choice)?.includes('NonSpecified') ? 'any' : numeralIn(message, choice)?.value;
  });
  const fromEnd = named('SecondLastDayOfMonth') ? 'second last' : named('LastDayOfMonth') ? 'last' : undefined;
  return { element, year, month, dayOfMonth: dayOfMonth ?? fromEnd, dayOfWeek };
}

/** `table` holds the weeks and seasons. */
export function readCalendar<Day extends Numbered>(
  message: Message,
  days: readonly Day[],
  table: XmlElement | undefined,
  specialDays: XmlElement | undefined,
): Calendar<Day> {
  return {
    days,
    weeks: message.find(table, 'WeekProfiles/WeekProfile').map((week) => ({
      ...numberedByChild(message, week, 'WeekName'),
      days: message.children(week, 'ReferencedDayName').map((element) => ({
        element,
        number: numeralIn(message, element),
        weekday: numberedByAttribute(message, element).number?.value,
      })),
    })),
    seasons: message.find(table, '*/Season').map((season) => ({
      ...numberedByChild(message, season, 'ReferencedWeekName'),
      name: message.field(season, 'SeasonName'),
      start: readWildcardDate(message, message.child(season, 'SeasonStartDate')),
    })),
    specialDays: message.children(specialDays, 'SpecialDay').map((day) => ({
      ...numberedByChild(message, day, 'ReferencedDayName'),
      date: readWildcardDate(message, message.child(day, 'Date')),
    })),
  };
}

export function dayReferencesOf({ weeks, specialDays }: Calendar): Numbered[] {
  return [...weeks.flatMap(({ days }) => days), ...specialDays];
}

/** The days that a week or a special day refers to. */
export function daysInUse<Day extends Numbered>(calendar: Calendar<Day>): Day[] {
  const referenced = new Set(dayReferencesOf(calendar).map(({ number }) => number?.value));
  return calendar.days.filter(({ number }) => number && referenced.has(number.value));
}

export function nameTablesOf(calendar: Calendar): NameTable[] {
  const table = (
    noun: NameTable['noun'],
    definitions: readonly Numbered[],
    references: readonly Numbered[],
  ): NameTable[] => {
    const holder = definitions[0]?.element.parent;
    return holder ? [{ noun, holder, definitions, references }] : [];
  };
  return [
    ...table('day', calendar.days, dayReferencesOf(calendar)),
    ...table('week', calendar.weeks, calendar.seasons),
  ];
}

/** The days that can come round: a week that no season names never does. */
export function daysInForce<Day extends Numbered>(calendar: Calendar<Day>): Day[] {
  const weeks = calendar.weeks.filter(({ number }) => withNumber(calendar.seasons, number?.value));
  return daysInUse({ ...calendar, weeks });
}
