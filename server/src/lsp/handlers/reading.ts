// The features that only show things.
import {
  FoldingRangeKind,
  SymbolKind,
  type CodeLens,
  type DocumentSymbol,
  type FoldingRange,
  type SymbolInformation,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  definitions,
  folds,
  hover,
  inlayHints,
  lenses,
  linkedTags,
  outline,
  referent,
  withText,
  type OutlineItem,
} from '../../features';
import { toLocation, toMarkup, toRange } from '../convert';
import type { PlacedMessage } from '../documents/placed-message';
import { SHOW_FORMATTED, SHOW_SCHEDULE, SHOW_TARIFF } from '../protocol';
import { answer, answerAt, answerEach, answerFile, type ServerContext } from '../server-context';
import { LIST_RUNS } from './commands';
import { causeAt, conversationLenses, conversationSymbols } from './conversation';

const TAG_NAME = '[A-Za-z_:][\\w:.-]*';
const OWN_COMMANDS = { schedule: SHOW_SCHEDULE, tariff: SHOW_TARIFF, formatted: SHOW_FORMATTED };

export function serveReading(server: ServerContext): void {
  const { connection, client } = server;
  connection.onHover((params) =>
    answerAt(server, params, (message, offset) => {
      const found = hover(message.analysis, offset);
      return (
        found && {
          range: message.rangeOf(found.span),
          contents: toMarkup(
            withText(found.blocks, (text) => message.asWritten(text)),
            client.textDocument?.hover?.contentFormat,
            server.isOwnClient,
          ),
        }
      );
    }),
  );
  connection.onDefinition(({ textDocument, position }) =>
    answerFile(server, textDocument, (file) => {
      const message = file.messageAt(position);
      const cause = causeAt(file, position);
      if (cause || !message) return cause && [cause];
      const offset = message.offsetAt(position);
      const span = referent(message.analysis, offset);
      return span
        ? [{ uri: textDocument.uri, range: message.rangeOf(span) }]
        : definitions(message.analysis, offset).map(toLocation);
    }),
  );
  connection.onCodeLens(({ textDocument }) =>
    answerFile(server, textDocument, (file) => [
      ...conversationLenses(server, file),
      ...file.messagesIn().flatMap((message) => lensesOf(server, message)),
    ]),
  );
  connection.languages.inlayHint.on((params) =>
    answerEach(server, params, (message) =>
      inlayHints(message.analysis, message.spanOf(params.range)).map(({ offset, label }) => ({
        position: message.rangeOf({ start: offset, end: offset }).start,
        label,
        paddingLeft: true,
      })),
    ),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    answerFile(server, textDocument, (file) => {
      const { document, whole } = file;
      const abilities = client.textDocument?.documentSymbol;
      // An editor that lists no kinds knows only those of the protocol's first version.
      const groupKind = abilities?.symbolKind?.valueSet ? SymbolKind.Object : SymbolKind.Class;
      const symbols = whole
        ? outline(whole).map((item) => toSymbol(document, item, groupKind))
        : conversationSymbols(file);
      return !symbols || abilities?.hierarchicalDocumentSymbolSupport ? symbols : flatten(document.uri, symbols);
    }),
  );
  connection.onFoldingRanges(({ textDocument }) =>
    answer(server, textDocument, ({ document, analysis }) =>
      folds(analysis)
        .flatMap((fold): FoldingRange[] => {
          const { start, end } = toRange(document, fold);
          return end.line > start.line
            ? [
                {
                  startLine: start.line,
                  endLine: end.line,
                  kind: fold.isComment ? FoldingRangeKind.Comment : undefined,
                },
              ]
            : [];
        })
        .slice(0, client.textDocument?.foldingRange?.rangeLimit),
    ),
  );
  connection.languages.onLinkedEditingRange(({ textDocument, position }) =>
    answer(server, textDocument, ({ document, analysis }) => {
      const names = linkedTags(analysis, document.offsetAt(position));
      return names && { ranges: names.map((name) => toRange(document, name)), wordPattern: TAG_NAME };
    }),
  );
}

function lensesOf({ isOwnClient }: ServerContext, message: PlacedMessage): CodeLens[] {
  return lenses(message.analysis, message.settings.lensRuns, message.embedding)
    .filter(({ opens }) => isOwnClient || opens !== 'formatted')
    .map(({ span, title: words, opens, schedule = 0 }) => {
      const title = message.asWritten(words);
      const command = isOwnClient ? opens && OWN_COMMANDS[opens] : opens === 'schedule' && LIST_RUNS;
      return {
        range: message.rangeOf(span),
        // An editor shows a lens with no command as plain text.
        command: command ? { title, command, arguments: message.commandArguments(schedule) } : { title, command: '' },
      };
    });
}

function toSymbol(
  document: TextDocument,
  { name, detail, isValue, span, nameSpan, children }: OutlineItem,
  groupKind: SymbolKind,
): DocumentSymbol {
  return {
    name,
    detail,
    kind: isValue ? SymbolKind.Field : groupKind,
    range: toRange(document, span),
    selectionRange: toRange(document, nameSpan),
    children: children.map((child) => toSymbol(document, child, groupKind)),
  };
}

function flatten(uri: string, symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(uri, children, name),
  ]);
}
