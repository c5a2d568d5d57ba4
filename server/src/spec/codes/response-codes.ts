import { variantsOf } from '../services/catalogue';

/** A six-digit code names its Service Reference: E080201 belongs to 8.2. */
export function referenceOfCode(code: string): string | undefined {
  const match = /^[EW](\d\d)(\d\d)\d\d$/.exec(code);
  const reference = match ? `${Number(match[1])}.${Number(match[2])}` : undefined;
  return reference !== undefined && variantsOf(reference).length > 0 ? reference : undefined;
}
