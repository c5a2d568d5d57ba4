// What each panel and its page say to each other. Every page also says "ready" once it has loaded.
import type { ConversationView, ExportFormat, MessageId, Place, Span } from '../../../server/src/client-entry';

export interface PageHeader {
  /** The page keeps this, so that the panel can come back after a reload. */
  readonly shown: MessageId & { readonly index?: number };
  readonly fileName: string;
}

export interface ToPage<Content> extends PageHeader {
  /** Null when the file is closed, or no longer holds it. */
  readonly content: Content | null;
}

export type FromTariffPage = { readonly kind: 'go'; readonly span: Span };

export type FromSchedulePage =
  { readonly kind: 'turn'; readonly by: 1 | -1 } | { readonly kind: 'export'; readonly format: ExportFormat };

export type FromConversationPage =
  | { readonly kind: 'go'; readonly place: Place }
  | { readonly kind: 'view'; readonly view: ConversationView }
  | { readonly kind: 'export' };
