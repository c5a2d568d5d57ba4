const UNITS: readonly [name: string, seconds: number][] = [
  ['h', 3600],
  ['min', 60],
  ['s', 1],
];

/** "56 min 25 s" */
function inUnits(seconds: number): string {
  let rest = Math.round(seconds);
  const parts = UNITS.flatMap(([name, size]) => {
    const amount = Math.floor(rest / size);
    rest -= amount * size;
    return amount > 0 ? [`${amount} ${name}`] : [];
  });
  return parts.join(' ') || '0 s';
}

/** "3385 s (56 min 25 s)" */
export function secondsAndUnits(seconds: number): string {
  return `${seconds} s (${inUnits(seconds)})`;
}

/** "6 days", or "1 day 12 h" */
export function inDaysAndUnits(seconds: number): string {
  const days = Math.floor(seconds / 86_400);
  const rest = seconds % 86_400;
  if (days === 0) return inUnits(rest);
  return `${days} ${days === 1 ? 'day' : 'days'}${rest >= 1 ? ` ${inUnits(rest)}` : ''}`;
}
