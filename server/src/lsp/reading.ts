// The features that only show things.
import { FoldingRangeKind, SymbolKind, type DocumentSymbol, type FoldingRange } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { definitions } from '../features/definition';
import { folds } from '../features/folding';
import { hover } from '../features/hover';
import { linkedTags } from '../features/linked-tags';
import { outline, type OutlineItem } from '../features/outline';
import { describeRun, lenses } from '../features/schedule/lenses';
import { previewsOf } from '../features/schedule/preview';
import { toLocation, toMarkup, toRange } from './convert';
import { answer, type Front } from './front';
import { SHOW_SCHEDULE } from './protocol';
import { tell } from './tell';

/** What a click on a lens runs in an editor that has no schedule panel. */
export const LIST_RUNS = 'duis.listRuns';
const RUNS_LISTED = 12;
const TAG_NAME = '[A-Za-z_:][\\w:.-]*';

export function serveReading(front: Front): void {
  const { connection, client } = front;
  connection.onHover(({ textDocument, position }) =>
    answer(front, textDocument, ({ document, analysis }) => {
      const found = hover(analysis, document.offsetAt(position));
      return (
        found && {
          range: toRange(document, found.span),
          contents: toMarkup(found.blocks, client.textDocument?.hover?.contentFormat, front.isOwnClient),
        }
      );
    }),
  );
  connection.onDefinition(({ textDocument, position }) =>
    answer(front, textDocument, ({ document, analysis }) =>
      definitions(analysis, document.offsetAt(position)).map(toLocation),
    ),
  );
  connection.onCodeLens(({ textDocument }) =>
    answer(front, textDocument, ({ document, analysis, settings }) =>
      lenses(analysis, settings.lensRuns).map(({ span, title, schedule }) => ({
        range: toRange(document, span),
        command: { title, command: front.isOwnClient ? SHOW_SCHEDULE : LIST_RUNS, arguments: [document.uri, schedule] },
      })),
    ),
  );
  connection.onExecuteCommand(({ arguments: [uri, index] = [] }) =>
    answer(front, { uri: String(uri) }, ({ analysis }) => {
      const preview = previewsOf(analysis)[Number(index)];
      const runs = preview?.runs(RUNS_LISTED).map(describeRun);
      if (preview)
        tell(connection, 'information', [preview.summary.title, preview.summary.problem ?? runs].flat().join('\n'));
    }),
  );
  connection.onDocumentSymbol(({ textDocument }) =>
    answer(front, textDocument, ({ document, analysis }) => outline(analysis).map((item) => toSymbol(document, item))),
  );
  connection.onFoldingRanges(({ textDocument }) =>
    answer(front, textDocument, ({ document, analysis }) =>
      folds(analysis).flatMap((fold): FoldingRange[] => {
        const { start, end } = toRange(document, fold);
        return end.line > start.line
          ? [{ startLine: start.line, endLine: end.line, kind: fold.isComment ? FoldingRangeKind.Comment : undefined }]
          : [];
      }),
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
): DocumentSymbol {
  return {
    name,
    detail,
    kind: isValue ? SymbolKind.Field : SymbolKind.Object,
    range: toRange(document, span),
    selectionRange: toRange(document, nameSpan),
    children: children.map((child) => toSymbol(document, child)),
  };
}
