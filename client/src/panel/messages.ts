// What each panel and its page say to each other.
import type { ExportFormat, PanelTariff, PanelYear } from '../../../server/src/lsp/protocol';
import type { Span } from '../../../server/src/xml/text';

export interface ToPage {
  /** Differs from one schedule to the next, but not between edits or years. */
  readonly subject: string;
  readonly fileName: string;
  /** Null when the file is closed, or no longer holds the schedule. */
  readonly year: PanelYear | null;
}

export interface ToTariffPage extends Omit<ToPage, 'year'> {
  /** Null when the file is closed, or no longer holds the tariff. */
  readonly tariff: PanelTariff | null;
}

export type FromTariffPage = { readonly kind: 'ready' } | { readonly kind: 'go'; readonly span: Span };

export type FromPage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'turn'; readonly by: 1 | -1 }
  | { readonly kind: 'export'; readonly format: ExportFormat };
