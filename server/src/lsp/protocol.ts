// What the VS Code client and the server say to each other beyond the Language Server Protocol.
import type { Diagnostic, TextEdit } from 'vscode-languageserver';
import type { Declarations } from '../context/directive';
import type { ContextReport } from '../features/context-report';
import type { FixtureFiles } from '../features/fixtures';
import type { FormChoice } from '../features/form-choices';
import type { ScheduleErrors } from '../features/schedule/errors';
import type { ScheduleYear } from '../features/schedule/year';

export interface InitializationOptions {
  /** The client has the schedule panel, and registers the formatter for DUIS documents alone. */
  readonly isOwnClient?: boolean;
  /** Milliseconds between the last keystroke and the check. */
  readonly typingPause?: number;
}

export interface SchedulePage {
  readonly uri: string;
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

export type PanelYear = ScheduleYear & { readonly faults?: ScheduleErrors };

export type ExportFormat = 'csv' | 'ics';

/** What a message holds, which decides the commands that are offered for it. */
export interface Contents {
  readonly isRequest: boolean;
  readonly hasSchedule: boolean;
}

/** Each result is null when the document is not an open DUIS message. */
export interface Requests {
  'duis/context': [{ uri: string }, ContextReport];
  'duis/contents': [{ uri: string }, Contents];
  'duis/declare': [{ uri: string; values: Declarations }, TextEdit[]];
  'duis/schedule': [SchedulePage, PanelYear];
  /** Also null when the page has no run. */
  'duis/exportSchedule': [SchedulePage & { format: ExportFormat }, string];
  'duis/newRequest': [{ uri: string; variant: string; scheduled?: string; form?: string }, string];
  /** Empty when the SRV has only one. */
  'duis/forms': [{ uri: string; variant: string }, FormChoice[]];
  /** Has the server read a config that no open message uses, and publish its findings. */
  'duis/checkConfig': [{ uri: string }, null];
  'duis/fixtures': [{ uri: string; folder: string }, FixtureFiles];
  'duis/checkFile': [SavedFile, Diagnostic[]];
  /** Checks these now, and publishes their problems, open or closed, until they are unlisted. */
  'duis/listFiles': [{ files: readonly SavedFile[] }, void];
  'duis/unlistFiles': [{ uris: readonly string[] }, void];
  'duis/clearList': [object, void];
  'duis/listSummary': [object, ListSummary];
}

/** Sent, with a `uri`, whenever a document's findings have been worked out again. */
export const ANALYSED = 'duis/analysed';
export const SHOW_SCHEDULE = 'duis.showSchedule';
