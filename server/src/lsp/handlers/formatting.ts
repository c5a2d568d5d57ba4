import { applyEdits, difference, format, intactSignatureOf, removeElement, whyLeftSigned } from '../../features';
import { toTextEdits } from '../convert';
import { toWorkspaceEdit } from '../edits';
import { WANTS_FORMATTED } from '../protocol';
import { answer, type ServerContext } from '../server-context';
import { offerActions } from '../show-message';

const SHOW_COPY = { title: 'Show formatted' };
const GO_ON = { title: 'Remove the signature and format' };

export function serveFormatting(server: ServerContext): void {
  server.connection.onDocumentFormatting(({ textDocument, options }) =>
    answer(server, textDocument, ({ document, analysis }) => {
      const indent = options.insertSpaces ? ' '.repeat(options.tabSize) : '\t';
      const result = format(analysis, indent);
      if ('edits' in result) return toTextEdits(document, result.edits);
      // The editor may be saving, so the answer cannot wait for the user's.
      if (result.refusal === 'signed')
        offerToUnsign(server, document.uri, indent, whyLeftSigned(analysis)).catch((error: unknown) =>
          server.workspace.log('Formatting', error),
        );
      return [];
    }),
  );
}

async function offerToUnsign(server: ServerContext, uri: string, indent: string, why: string): Promise<void> {
  const action = await offerActions(server, why, ...(server.isOwnClient ? [SHOW_COPY] : []), GO_ON);
  if (action === SHOW_COPY) await server.connection.sendNotification(WANTS_FORMATTED, { uri });
  if (action !== GO_ON) return;
  const edit = await answer(server, { uri }, (message) => {
    const { analysis } = message;
    const signature = intactSignatureOf(analysis.message);
    const unsigned = signature ? analysis.after([removeElement(analysis.document, signature.element)]) : analysis;
    const result = format(unsigned, indent);
    const text = applyEdits(unsigned.document.text, 'edits' in result ? result.edits : []);
    return toWorkspaceEdit(server, uri, toTextEdits(message.document, [difference(analysis.document.text, text)]));
  });
  if (edit) await server.connection.workspace.applyEdit(edit);
}
