// Scaled whole numbers as people read them. The digits are moved, never multiplied, so nothing is rounded.
import { thousands } from '../../base/wording';

/** Most amounts are in thousandths of a penny. */
export const MILLIPENCE = -5;
/** A scale can be 127, and more zeros than this cannot be counted by eye. */
const MAX_ZEROS = 12;

/** `amount` × 10^`scale`, with at least `leastDecimals` after the point. */
export function scaled(amount: number, scale: number, leastDecimals = 0): string {
  if (amount !== 0 && Math.abs(scale) > MAX_ZEROS) return `${amount} × 10^${scale}`;
  const shift = amount === 0 ? 0 : scale;
  const digits = `${Math.abs(amount)}${'0'.repeat(Math.max(shift, 0))}`.padStart(1 - shift, '0');
  const point = digits.length + Math.min(shift, 0);
  const fraction = digits.slice(point).replace(/0+$/, '').padEnd(leastDecimals, '0');
  return `${amount < 0 ? '-' : ''}${thousands(digits.slice(0, point))}${fraction && `.${fraction}`}`;
}

/** `amount` × 10^`scale` pounds, as "£12.50" or "50p". The currency ECB is the euro. */
export function money(amount: number, scale: number, currency?: string): string {
  const [major, minor] = currency === 'ECB' ? ['€', 'c'] : ['£', 'p'];
  const size = Math.abs(amount);
  const isSmall = String(size).length + scale <= 0 || size === 0;
  return `${amount < 0 ? '-' : ''}${isSmall ? scaled(size, scale + 2) + minor : major + scaled(size, scale, 2)}`;
}
