// What the panel and its page say to each other.
import type { ScheduleYear } from '../../../server/src/features/schedule/year';
import type { ExportFormat } from '../../../server/src/lsp/protocol';

export interface ToPage {
  readonly fileName: string;
  /** Null when the file is closed, or no longer holds the schedule. */
  readonly year: ScheduleYear | null;
}

export type FromPage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'turn'; readonly by: 1 | -1 }
  | { readonly kind: 'export'; readonly format: ExportFormat };
