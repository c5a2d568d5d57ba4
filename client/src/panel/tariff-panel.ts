import type { Uri } from 'vscode';
import type { MessageId, PanelTariff } from '../../../server/src/client-entry';
import type { Server } from '../server';
import type { FromTariffPage } from './messages';
import { Panel } from './panel';

export class TariffPanel extends Panel<MessageId, PanelTariff, FromTariffPage> {
  constructor(server: Server, extensionUri: Uri) {
    super(server, extensionUri, 'Tariff');
  }

  protected fetch(shown: MessageId): Promise<PanelTariff | null> {
    return this.server.ask('duis/tariff', shown);
  }

  protected async receive({ span }: FromTariffPage, shown: MessageId): Promise<void> {
    const range = await this.server.ask('duis/range', { ...shown, span });
    if (range) await this.select(shown.uri, range);
  }
}
