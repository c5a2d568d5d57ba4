import { Uri, type LogOutputChannel } from 'vscode';
import { CloseAction, ErrorAction, LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { CONFIG_NAME, type InitializationOptions } from '../../server/src/client-entry';
import { LANGUAGES } from './recognise';

export interface Channels {
  readonly outputChannel: LogOutputChannel;
  readonly traceOutputChannel: LogOutputChannel;
}

/** The client of one server process. It neither restarts it nor announces its end: its owner does both. */
export class Connection extends LanguageClient {
  constructor(extensionUri: Uri, channels: Channels, onClosed: () => void) {
    const module = Uri.joinPath(extensionUri, 'dist', 'server.js').fsPath;
    const initializationOptions: InitializationOptions = { isOwnClient: true };
    const documentSelector = [
      ...LANGUAGES.map((language) => ({ language })),
      // For its quick fixes.
      { scheme: 'file', pattern: `**/${CONFIG_NAME}` },
    ];
    super(
      'duis',
      'DUIS',
      { module, transport: TransportKind.ipc },
      {
        ...channels,
        documentSelector,
        initializationOptions,
        initializationFailedHandler: () => false,
        errorHandler: {
          error: () => ({ action: ErrorAction.Continue, handled: true }),
          closed() {
            // After the library has cleared up, so that a successor can register the same commands.
            setImmediate(onClosed);
            return { action: CloseAction.DoNotRestart, message: 'The server process has ended.', handled: true };
          },
        },
      },
    );
  }

  override error(message: string, data?: unknown, showNotification: boolean | 'force' = true): void {
    super.error(message, data, showNotification === true);
  }
}
