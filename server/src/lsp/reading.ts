// The features that only show things.
import {
  FoldingRangeKind,
  SymbolKind,
  type DocumentSymbol,
  type FoldingRange,
  type SymbolInformation,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { definitions } from '../features/definition';
import { folds } from '../features/folding';
import { hover } from '../features/hover';
import { linkedTags } from '../features/linked-tags';
import { outline, type OutlineItem } from '../features/outline';
import { lenses } from '../features/schedule/lenses';
import { LIST_RUNS } from './commands';
import { toLocation, toMarkup, toRange } from './convert';
import { answer, answerAt, answerEach, type Front } from './front';
import { SHOW_SCHEDULE } from './protocol';

const TAG_NAME = '[A-Za-z_:][\\w:.-]*';

export function serveReading(front: Front): void {
  const { connection, client } = front;
  connection.onHover((params) =>
    answerAt(front, params, (message, offset) => {
      const found = hover(message.analysis, offset);
      return (
        found && {
          range: message.rangeOf(found.span),
          contents: toMarkup(found.blocks, client.textDocument?.hover?.contentFormat, front.isOwnClient),
        }
      );
    }),
  );
  connection.onDefinition((params) =>
    answerAt(front, params, ({ analysis }, offset) => definitions(analysis, offset).map(toLocation)),
  );
  connection.onCodeLens((params) =>
    answerEach(front, params, (message) =>
      lenses(message.analysis, message.settings.lensRuns).map(({ span, title, schedule }) => ({
        range: message.rangeOf(span),
        command: {
          title,
          command: front.isOwnClient ? SHOW_SCHEDULE : LIST_RUNS,
          arguments: message.commandArguments(schedule),
        },
      })),
    ),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    answer(front, textDocument, ({ document, analysis }) => {
      const abilities = client.textDocument?.documentSymbol;
      // An editor that lists no kinds knows only those of the protocol's first version.
      const groupKind = abilities?.symbolKind?.valueSet ? SymbolKind.Object : SymbolKind.Class;
      const symbols = outline(analysis).map((item) => toSymbol(document, item, groupKind));
      return abilities?.hierarchicalDocumentSymbolSupport ? symbols : flatten(document.uri, symbols);
    }),
  );
  connection.onFoldingRanges(({ textDocument }) =>
    answer(front, textDocument, ({ document, analysis }) =>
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
    answer(front, textDocument, ({ document, analysis }) => {
      const names = linkedTags(analysis, document.offsetAt(position));
      return names && { ranges: names.map((name) => toRange(document, name)), wordPattern: TAG_NAME };
    }),
  );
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
