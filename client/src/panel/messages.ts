// What the panel and its page say to each other.
import type { ExportFormat, PanelYear } from '../../../server/src/lsp/protocol';

export interface ToPage {
  /** Differs from one schedule to the next, but not between edits or years. */
  readonly subject: string;
  readonly fileName: string;
  /** Null when the file is closed, or no longer holds the schedule. */
  readonly year: PanelYear | null;
}

export type FromPage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'turn'; readonly by: 1 | -1 }
  | { readonly kind: 'export'; readonly format: ExportFormat };
