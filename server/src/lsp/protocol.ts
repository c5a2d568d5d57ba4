// What the VS Code client and the server say to each other beyond the Language Server Protocol.
import type { Diagnostic, TextEdit } from 'vscode-languageserver';
import type { Declarations } from '../context/directive';
import type { ContextReport } from '../features/context-report';
import type { FixtureFiles } from '../features/fixtures';
import type { FormChoice } from '../features/form-choices';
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

export type ExportFormat = 'csv' | 'ics';

/** Each result is null when the document is not an open DUIS message. */
export interface Requests {
  'duis/context': [{ uri: string }, ContextReport];
  'duis/declare': [{ uri: string; values: Declarations }, TextEdit[]];
  'duis/schedule': [SchedulePage, ScheduleYear];
  /** Also null when the page has no run. */
  'duis/exportSchedule': [SchedulePage & { format: ExportFormat }, string];
  'duis/newRequest': [{ uri: string; variant: string; scheduled?: string; form?: string }, string];
  /** Empty when the SRV has only one. */
  'duis/forms': [{ uri: string; variant: string }, FormChoice[]];
  /** Has the server read a config that no open message uses, and publish its findings. */
  'duis/checkConfig': [{ uri: string }, null];
  'duis/fixtures': [{ uri: string; folder: string }, FixtureFiles];
  /** For a closed file. The server reads it, unless its bytes are given in base64. */
  'duis/checkFile': [{ uri: string; bytes?: string }, Diagnostic[]];
}

/** Sent, with a `uri`, whenever a document's findings have been worked out again. */
export const ANALYSED = 'duis/analysed';
export const SHOW_SCHEDULE = 'duis.showSchedule';
