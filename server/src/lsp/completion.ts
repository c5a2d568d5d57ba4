import { CompletionItemKind, InsertTextFormat, InsertTextMode, type CompletionItem } from 'vscode-languageserver';
import { complete } from '../features/completion';
import type { Completion } from '../features/completion/item';
import type { Block } from '../features/hover/blocks';
import { toMarkup, toRange, toTextEdits } from './convert';
import { answer, type Front } from './front';

export const COMPLETION_TRIGGERS = ['<', '>', '/', '=', ',', ':', '"'];

const KINDS: Readonly<Record<Completion['kind'], CompletionItemKind>> = {
  element: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  key: CompletionItemKind.Keyword,
  message: CompletionItemKind.Module,
};
const SUGGEST_MORE = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export function serveCompletion(front: Front): void {
  const abilities = front.client.textDocument?.completion?.completionItem;
  const snippets = abilities?.snippetSupport === true;
  const keepsMargins = abilities?.insertTextModeSupport?.valueSet?.includes(InsertTextMode.asIs) === true;
  // An editor that lists no kinds knows only those of the protocol's first version.
  const kinds = front.client.textDocument?.completion?.completionItemKind?.valueSet
    ? KINDS
    : { ...KINDS, value: CompletionItemKind.Value };
  const documentationOf = (blocks: readonly Block[]): CompletionItem['documentation'] => {
    const markup = toMarkup(blocks, abilities?.documentationFormat, front.isOwnClient);
    return abilities?.documentationFormat ? markup : markup.value;
  };
  const style = { snippets, reindents: snippets && !keepsMargins };

  front.connection.onCompletion(({ textDocument, position, context }) =>
    answer(front, textDocument, ({ document, analysis }) =>
      complete(analysis, document.offsetAt(position), style)
        // After a closing ">" only a value is worth a list: elements would get in the way of Enter.
        .filter(({ kind }) => kind === 'value' || context?.triggerCharacter !== '>')
        .map((item, index): CompletionItem => ({
          label: item.label,
          kind: kinds[item.kind],
          detail: item.detail,
          labelDetails:
            item.detail === undefined || !abilities?.labelDetailsSupport ? undefined : { description: item.detail },
          documentation: item.documentation && documentationOf(item.documentation),
          filterText: item.filter,
          sortText: String(index).padStart(5, '0'),
          preselect: abilities?.preselectSupport ? item.preferred : undefined,
          textEdit: { range: toRange(document, item.span), newText: item.text },
          additionalTextEdits: item.otherEdits && toTextEdits(document, item.otherEdits),
          insertTextFormat: item.isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
          insertTextMode: keepsMargins ? InsertTextMode.asIs : undefined,
          command: item.suggestsMore && front.isOwnClient ? SUGGEST_MORE : undefined,
        })),
    ),
  );
}
