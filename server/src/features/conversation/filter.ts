import type { Outcome } from '../../conversation/outcomes';
import type { ExchangeRow } from './rows';

export interface ExchangeFilter {
  readonly outcome?: Outcome;
  readonly srv?: string;
  /** Any part of its EUI, with or without hyphens. */
  readonly device?: string;
}

const digitsOf = (eui = ''): string => eui.replace(/[\s:-]/g, '').toUpperCase();

export function filtered(rows: readonly ExchangeRow[], { outcome, srv, device }: ExchangeFilter): ExchangeRow[] {
  const digits = digitsOf(device);
  return rows.filter(
    (row) =>
      (!outcome || row.outcome === outcome) &&
      (!srv || row.srv === srv) &&
      (digits === '' || digitsOf(row.device).includes(digits)),
  );
}
