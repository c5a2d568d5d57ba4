// Renaming, and help with typing for other editors. Our own client does the latter itself, as it can place the cursor.
import { LSPErrorCodes, ResponseError, type DocumentOnTypeFormattingOptions } from 'vscode-languageserver';
import {
  alignEndTag,
  completeEndTag,
  endTagAt,
  indentNewLine,
  insert,
  renamingAt,
  withoutRetypedName,
  type Edit,
} from '../../features';
import { toRange, toTextEdits } from '../convert';
import { toWorkspaceEdit } from '../edits';
import { answer, type ServerContext } from '../server-context';

export const TYPING_TRIGGERS: DocumentOnTypeFormattingOptions = {
  firstTriggerCharacter: '>',
  moreTriggerCharacter: ['/', '\n'],
};

export function serveTyping(server: ServerContext): void {
  const { connection } = server;
  connection.onDocumentOnTypeFormatting(({ textDocument, position, ch, options }) =>
    answer(server, textDocument, ({ document, settings }) => {
      const [text, offset] = [document.getText(), document.offsetAt(position)];
      const indent = options.insertSpaces ? ' '.repeat(options.tabSize) : '\t';
      const edits = ch === '\n' ? indentNewLine(text, offset, indent) : tagEdits(text, offset, settings.autoCloseTags);
      return toTextEdits(document, edits);
    }),
  );
  connection.onPrepareRename(({ textDocument, position }) =>
    answer(server, textDocument, ({ document, analysis }) => {
      const renaming = renamingAt(analysis, document.offsetAt(position));
      const range = renaming && toRange(document, renaming.span);
      return range && { range, placeholder: document.getText(range) };
    }),
  );
  connection.onRenameRequest(({ textDocument, position, newName }) =>
    answer(server, textDocument, ({ document, analysis }) => {
      const result = renamingAt(analysis, document.offsetAt(position))?.to(newName);
      if (result && 'refusal' in result) return new ResponseError<void>(LSPErrorCodes.RequestFailed, result.refusal);
      return result && toWorkspaceEdit(server, document.uri, toTextEdits(document, result.edits));
    }),
  );
}

function tagEdits(text: string, offset: number, closesTags: boolean): Edit[] {
  if (text[offset - 1] !== '>') return closesTags ? completeEndTag(text, offset) : [];
  const retyped = withoutRetypedName(text, offset);
  if (retyped.length > 0) return retyped;
  const tag = closesTags ? endTagAt(text, offset) : undefined;
  return tag === undefined ? alignEndTag(text, offset) : [insert(offset, tag)];
}
