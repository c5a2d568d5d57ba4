import type { Uri } from 'vscode';
import type { ExportFormat, PanelYear, SchedulePage } from '../../../server/src/client-entry';
import type { Server } from '../server';
import type { FromSchedulePage } from './messages';
import { Panel } from './panel';

const FORMAT_NAMES: Readonly<Record<ExportFormat, string>> = { csv: 'CSV', ics: 'iCalendar' };

export class SchedulePanel extends Panel<SchedulePage, PanelYear, FromSchedulePage> {
  constructor(server: Server, extensionUri: Uri) {
    super(server, extensionUri, 'Schedule');
  }

  protected fetch(shown: SchedulePage): Promise<PanelYear | null> {
    return this.server.ask('duis/schedule', shown);
  }

  protected async receive(message: FromSchedulePage, shown: SchedulePage): Promise<void> {
    if (message.kind === 'turn') {
      this.shown = { ...shown, page: shown.page + message.by };
      return this.refresh();
    }
    const { format } = message;
    const text = await this.server.ask('duis/exportSchedule', { ...shown, format });
    if (text === null)
      throw new Error('There is nothing to export: these months have no run, or the message is closed.');
    await this.export(shown, text, format, FORMAT_NAMES[format]);
  }
}
