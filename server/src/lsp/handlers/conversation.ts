// What the editor shows of a log's exchanges.
import { SymbolKind, type CodeLens, type DocumentSymbol, type Location, type Position } from 'vscode-languageserver';
import { thousands } from '../../base/wording';
import { describeOutcome, describeSubject, exchangeLenses, summariseOutcomes } from '../../features';
import { rangeOfPlace, toLocation } from '../convert';
import type { OpenFile } from '../documents/open-file';
import { SHOW_CONVERSATION } from '../protocol';
import type { ServerContext } from '../server-context';
import { GO_TO } from './commands';

/** An editor makes room for every lens of a document at once. The outline and the panel have all the exchanges. */
const MAX_WITH_LENSES = 5000;

export function conversationLenses({ isOwnClient, client }: ServerContext, { document, log }: OpenFile): CodeLens[] {
  const { rows = [] } = log ?? {};
  if (!rows[0]) return [];
  const { uri } = document;
  const canGo = client.window?.showDocument?.support === true;
  const lenses = rows
    .slice(0, MAX_WITH_LENSES)
    .flatMap(exchangeLenses)
    .map(({ place, title, target }): CodeLens => ({
      range: rangeOfPlace(place),
      command:
        target && canGo ? { title, command: GO_TO, arguments: [uri, rangeOfPlace(target)] } : { title, command: '' },
    }));
  const limit = rows.length > MAX_WITH_LENSES ? ` · lenses for the first ${thousands(MAX_WITH_LENSES)}` : '';
  const start = { line: 0, character: 0 };
  const title = summariseOutcomes(rows) + limit;
  const command = isOwnClient ? { title, command: SHOW_CONVERSATION, arguments: [uri] } : { title, command: '' };
  return [{ range: { start, end: start }, command }, ...lenses];
}

export function conversationSymbols({ log }: OpenFile): DocumentSymbol[] | undefined {
  return log?.rows.map((row) => {
    const name = rangeOfPlace(row.messages[row.subject]!.place);
    return {
      name: `${describeSubject(row)}: ${describeOutcome(row)}`,
      detail: row.device,
      kind: SymbolKind.Field,
      range: name,
      selectionRange: name,
    };
  });
}

/** From the code of a rejection to the text that caused it. */
export function causeAt(file: OpenFile, position: Position): Location | undefined {
  const message = file.log && file.messageAt(position);
  const cause = message && file.log.rowAt(message.index)?.cause;
  if (!cause || message.analysis.request) return undefined;
  const offset = message.offsetAt(position);
  const around = message.analysis.document.text.slice(
    Math.max(0, offset - cause.code.length),
    offset + cause.code.length,
  );
  return around.includes(cause.code) ? { ...toLocation(cause.place), uri: file.document.uri } : undefined;
}
