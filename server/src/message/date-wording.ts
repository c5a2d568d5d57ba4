import { DateTime } from 'luxon';
import { MONTHS, WEEKDAYS } from '../spec/values/instants';
import type { WildcardDate } from './calendar';

/** Undefined while a part is missing. A weekday with the last day of a month is the last such weekday (inferred from DLMS). */
export function describeWildcardDate({ year, month, dayOfMonth, dayOfWeek }: WildcardDate): string | undefined {
  if (year === undefined || month === undefined || dayOfMonth === undefined || dayOfWeek === undefined)
    return undefined;
  const weekday = dayOfWeek === 'any' ? undefined : WEEKDAYS[dayOfWeek - 1];
  const monthName = month === 'any' ? undefined : MONTHS[month - 1];
  const inYear = year === 'any' ? undefined : String(year);
  const period = monthName && (inYear ? `${monthName} ${inYear}` : `${monthName}, every year`);
  if (dayOfMonth === 'any') {
    const within = period ?? inYear;
    if (!weekday && !within) return 'any date';
    return `every ${weekday ?? 'day'}${within ? ` in ${within}` : ''}`;
  }
  const months = period ?? `every month${inYear ? ` in ${inYear}` : ''}`;
  if (weekday && dayOfMonth === 'last') return `the last ${weekday} of ${months}`;
  const day =
    typeof dayOfMonth === 'string'
      ? `the ${dayOfMonth} day of ${months}`
      : period
        ? `${dayOfMonth} ${period}`
        : `day ${dayOfMonth} of ${months}`;
  const actual = weekdayOf(year, month, dayOfMonth);
  if (weekday && actual && actual !== weekday) return `${day}, which is a ${actual}, not a ${weekday}`;
  return weekday ? `${weekday}, ${day}` : day;
}

function weekdayOf(...[year, month, day]: (number | string)[]): string | undefined {
  if (typeof year !== 'number' || typeof month !== 'number' || typeof day !== 'number') return undefined;
  const date = DateTime.utc(year, month, day, { locale: 'en-GB' });
  return date.isValid ? WEEKDAYS[date.weekday - 1] : undefined;
}
