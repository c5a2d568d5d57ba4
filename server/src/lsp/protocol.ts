// What the VS Code client and the server say to each other beyond the Language Server Protocol.
import type { Diagnostic, Position, Range, TextEdit } from 'vscode-languageserver';
import type {
  ContextLayer,
  ContextReport,
  ConversationPage,
  ConversationView,
  Declarations,
  ExchangeFilter,
  Finding,
  FixtureFiles,
  FormChoice,
  Responding,
  ResponseChoice,
  ResponseOptions,
  ScheduleYear,
  Signing,
  Span,
  StandingErrors,
  TariffPicture,
} from '../features';

export interface InitializationOptions {
  /** The client has the schedule panel, and registers the formatter for DUIS documents alone. */
  readonly isOwnClient?: boolean;
  /** Milliseconds between the last keystroke and the check. */
  readonly typingPause?: number;
}

export interface MessageId {
  readonly uri: string;
  /** Which of the document's messages. The first, if it is left out. */
  readonly message?: number;
}

export interface SchedulePage extends MessageId {
  /** Which of the message's schedules. */
  readonly index: number;
  /** Years from the one that holds the next run. */
  readonly page: number;
}

/** The server reads it, unless its bytes are given in base64. */
export interface SavedFile {
  readonly uri: string;
  readonly bytes?: string;
}

export interface ListSummary {
  /** As `duis check` words it. */
  readonly text: string;
  readonly hasProblems: boolean;
  readonly unreadable: readonly { readonly uri: string; readonly cause: string }[];
}

export type PanelYear = ScheduleYear & { readonly faults?: StandingErrors };

export type PanelTariff = TariffPicture & { readonly faults?: StandingErrors };

export interface PanelConversation extends ConversationPage {
  /** Messages that are too broken to pair. */
  readonly unread: number;
}

/** An open request, or else a new one for `variant` at `uri`. */
export interface Asked extends MessageId {
  readonly variant?: string;
  readonly generation?: ContextLayer['generation'];
}

export type ExportFormat = 'csv' | 'ics';

/** What a document's messages hold, which decides the commands that are offered for it. */
export interface Contents {
  readonly isRequest: boolean;
  readonly hasSchedule: boolean;
  readonly hasTariff: boolean;
  readonly isLog: boolean;
}

/** Each result is null when the document is not open, or has no such message. */
export interface Requests {
  /** The codes that the request could get, or why it would get none. `asksGeneration` if that is unknown and matters. */
  'duis/responseChoices': [Asked, { choices: ResponseChoice[] | string; asksGeneration: boolean }];
  'duis/respond': [Asked & ResponseOptions, Responding];
  /** The message at the position, or else the nearest. */
  'duis/messageNear': [{ uri: string; position: Position }, MessageId];
  'duis/context': [MessageId, ContextReport];
  'duis/contents': [{ uri: string }, Contents];
  /** An empty value removes its key. Also null when the comment cannot be written in the text around the message. */
  'duis/declare': [MessageId & { values: Declarations }, TextEdit[]];
  'duis/schedule': [SchedulePage, PanelYear];
  /** Also null when the page has no run. */
  'duis/exportSchedule': [SchedulePage & { format: ExportFormat }, string];
  'duis/tariff': [MessageId, PanelTariff];
  /** Also null when the document is not a log. */
  'duis/conversation': [MessageId & ConversationView, PanelConversation];
  'duis/exportConversation': [{ uri: string; filter: ExchangeFilter }, string];
  /** Where a span of the message is in the document. */
  'duis/range': [MessageId & { span: Span }, Range];
  /** Also null when the XML is broken. */
  'duis/formatted': [MessageId, string];
  /** The message's findings, where they are in its formatted copy. */
  'duis/formattedFindings': [MessageId, Pick<Finding, 'code' | 'severity' | 'message' | 'span'>[]];
  /** A snippet. An editor turns an `indent` of one tab into its own indentation. */
  'duis/newRequest': [{ uri: string; variant: string; scheduled?: string; form?: string; indent?: string }, string];
  /** Empty when the SRV has only one. */
  'duis/forms': [{ uri: string; variant: string }, FormChoice[]];
  /** Has the server read a config that no open message uses, and publish its findings. */
  'duis/checkConfig': [{ uri: string }, null];
  'duis/fixtures': [MessageId & { folder: string }, FixtureFiles];
  /** A suite for these SRVs or for all, in the context that holds in the folder. */
  'duis/suite': [{ folder: string; variants?: readonly string[] }, FixtureFiles];
  /** The key and the certificate are paths. */
  'duis/sign': [MessageId & { key: string; certificate: string }, Signing];
  'duis/checkFile': [SavedFile, Diagnostic[]];
  /** Whether the config of any of these files has `include` globs. */
  'duis/hasIncludes': [{ uris: readonly string[] }, boolean];
  /** Those that `duis check` would take from the folder `root`. */
  'duis/selectFiles': [{ root: string; uris: readonly string[] }, string[]];
  /** Those that hold a message, and that it would take if `include` named them. */
  'duis/leftOut': [{ root: string; uris: readonly string[] }, string[]];
  /** Checks these now, and publishes their problems, open or closed, until they are unlisted. */
  'duis/listFiles': [{ files: readonly SavedFile[] }, void];
  'duis/unlistFiles': [{ uris: readonly string[] }, void];
  'duis/clearList': [object, void];
  'duis/listSummary': [object, ListSummary];
}

/** Sent, with a `uri`, whenever a document's findings have been worked out again. */
export const ANALYSED = 'duis/analysed';
/** Sent, with a `MessageId`, when the user asks the server for the formatted copy. */
export const WANTS_FORMATTED = 'duis/wantsFormatted';
export const SHOW_SCHEDULE = 'duis.showSchedule';
export const SHOW_CONVERSATION = 'duis.showConversation';
export const SHOW_TARIFF = 'duis.showTariff';
export const SHOW_FORMATTED = 'duis.showFormatted';
export const OPEN_RULE = 'duis.openRule';
export const SIGN = 'duis.sign';
/** The URI scheme of a formatted, read-only copy. */
export const VIEW_SCHEME = 'duis-view';
