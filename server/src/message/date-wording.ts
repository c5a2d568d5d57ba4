import { MONTHS, WEEKDAYS } from '../duis/instants';
import type { WildcardDate } from './calendar';

/** Undefined while a part is missing. DUIS does not say how a weekday combines with a day, so both are just named. */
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
  const day =
    typeof dayOfMonth === 'string'
      ? `the ${dayOfMonth} day of ${months}`
      : period
        ? `${dayOfMonth} ${period}`
        : `day ${dayOfMonth} of ${months}`;
  return weekday ? `${weekday}, ${day}` : day;
}
