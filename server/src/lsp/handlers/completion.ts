import {
  CompletionItemKind,
  CompletionTriggerKind,
  InsertTextFormat,
  InsertTextMode,
  type CompletionItem,
  type Position,
  type TextDocumentIdentifier,
} from 'vscode-languageserver';
import type { CompletionList } from 'vscode-languageserver/node';
import { Analysis, complete, invitesDuis, type Completion, type MarkupBlock } from '../../features';
import { toMarkup, toRange, toTextEdits } from '../convert';
import type { OpenMessage } from '../documents/workspace';
import { answer, type ServerContext } from '../server-context';

/** An SRV is no word to an editor, so its characters ask for the list themselves. */
export const COMPLETION_TRIGGERS = [...'<>/=,:"', ...'0123456789.'];

const KINDS: Readonly<Record<Completion['kind'], CompletionItemKind>> = {
  element: CompletionItemKind.Property,
  value: CompletionItemKind.EnumMember,
  key: CompletionItemKind.Keyword,
  message: CompletionItemKind.Module,
  snippet: CompletionItemKind.Snippet,
};
const SUGGEST_MORE = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export function serveCompletion(server: ServerContext): void {
  const abilities = server.client.textDocument?.completion?.completionItem;
  const snippets = abilities?.snippetSupport === true;
  const keepsMargins = abilities?.insertTextModeSupport?.valueSet?.includes(InsertTextMode.asIs) === true;
  // An editor that lists no kinds knows only those of the protocol's first version.
  const kinds = server.client.textDocument?.completion?.completionItemKind?.valueSet
    ? KINDS
    : { ...KINDS, value: CompletionItemKind.Value };
  const documentationOf = (blocks: readonly MarkupBlock[]): CompletionItem['documentation'] => {
    const markup = toMarkup(blocks, abilities?.documentationFormat, server.isOwnClient);
    return abilities?.documentationFormat ? markup : markup.value;
  };
  const style = { snippets, reindents: snippets && !keepsMargins };

  server.connection.onCompletion(({ textDocument, position, context }) =>
    answerOrBegin(server, textDocument, position, ({ document, analysis, settings }) => {
      const offset = document.offsetAt(position);
      const isUnasked = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
      // After a tag only a value is worth a list unasked: elements would get in the way of Enter.
      // The text tells, because VS Code names an earlier trigger when the keys outrun its list.
      const wantsOnlyValues = isUnasked && /[>\s]/.test(analysis.document.text.charAt(offset - 1));
      // Our client completes "</" itself, and a list of that tag would take a quick typist's Enter.
      const omitsEndTag = isUnasked && server.isOwnClient && settings.autoCloseTags;
      const items = complete(analysis, offset, style)
        .filter(({ kind }) => kind === 'value' || !wantsOnlyValues)
        .filter(({ label }) => !(omitsEndTag && label.startsWith('</')))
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
          command: item.suggestsMore && server.isOwnClient ? SUGGEST_MORE : undefined,
        }));
      return server.isOwnClient ? aheadOfEmmet(items, analysis.document.text.slice(0, offset)) : items;
    }),
  );
}

/** Emmet offers a tag for any word, as an exact match. Ours must match as exactly, and be asked for again at each key. */
function aheadOfEmmet(items: CompletionItem[], before: string): CompletionItem[] | CompletionList {
  const typed = /(?<![<\w:.-])duis[\w.-]*$/.exec(before.slice(-100))?.[0];
  if (typed === undefined) return items;
  const first = items.find(({ label }) => label.startsWith(typed));
  const exact = items.map((item) =>
    item.label.startsWith(typed) ? { ...item, filterText: typed, preselect: item === first } : item,
  );
  return { isIncomplete: true, items: exact };
}

/** Other XML gets an answer only where a message is being begun, and is still not checked. */
async function answerOrBegin(
  server: ServerContext,
  { uri }: TextDocumentIdentifier,
  position: Position,
  handle: (message: Pick<OpenMessage, 'document' | 'analysis' | 'settings'>) => CompletionItem[] | CompletionList,
): Promise<CompletionItem[] | CompletionList | null> {
  const { workspace } = server;
  const items = await answer(server, { uri }, handle);
  if (items || !workspace.documents.get(uri)) return items;
  const settings = await workspace.settings.of(uri);
  const document = workspace.documents.get(uri);
  if (!document) return null;
  const [text, offset] = [document.getText(), document.offsetAt(position)];
  // Our own client starts no server until it has seen DUIS.
  const hasSeenDuis = server.isOwnClient || workspace.hasSeenDuis || workspace.projectOf(uri) !== undefined;
  if (!invitesDuis(text.slice(0, offset), text.slice(offset), hasSeenDuis)) return null;
  const analysis = new Analysis(text, workspace.environmentOf(uri, settings), workspace.log);
  return handle({ document, analysis, settings });
}
