// How an edit reaches each kind of editor, and never text other than that for which it was made.
import { createHash } from 'node:crypto';
import {
  CodeActionTriggerKind,
  ErrorCodes,
  ResponseError,
  TextEdit,
  type CodeAction,
  type CodeActionContext,
  type Command,
  type Diagnostic,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { fitDiagnostic } from './convert';
import type { ServerContext } from './server-context';
import { showMessage } from './show-message';

export const APPLY_FIX = 'duis.applyFix';
const STALE = 'Not fixed: the file has changed. Ask for the fix again.';

export interface Offer {
  readonly title: string;
  readonly kind: string;
  /** What it mends. An offer for the whole file has none. */
  readonly diagnostic?: Diagnostic;
  readonly isPreferred?: boolean;
  readonly edits: TextEdit[];
  readonly disabled?: CodeAction['disabled'];
}

export function toActions(
  server: ServerContext,
  document: TextDocument,
  offers: readonly Offer[],
  { triggerKind }: Partial<CodeActionContext>,
): (CodeAction | Command)[] {
  const { client, isOwnClient } = server;
  const abilities = client.textDocument?.codeAction;
  let digest: string | undefined;
  const commandFor = ({ title, edits }: Offer): Command => ({
    title,
    command: APPLY_FIX,
    arguments: [document.uri, (digest ??= digestOf(document)), edits],
  });
  if (!abilities?.codeActionLiteralSupport) return client.workspace?.applyEdit ? offers.map(commandFor) : [];
  return offers.map((offer) => {
    const { title, kind, diagnostic, isPreferred, edits, disabled } = offer;
    if (disabled) return { title, kind, disabled };
    // VS Code drops the version from an action's edit, and keeps its menu open while the file changes. A save has no menu.
    const isOnSave = !diagnostic && triggerKind === CodeActionTriggerKind.Automatic;
    return {
      title,
      kind,
      diagnostics: diagnostic && [fitDiagnostic(client, diagnostic)],
      isPreferred: abilities.isPreferredSupport ? isPreferred : undefined,
      ...(isOwnClient && client.workspace?.applyEdit && !isOnSave
        ? { command: commandFor(offer) }
        : { edit: toWorkspaceEdit(server, document.uri, edits) }),
    };
  });
}

/** The edits must be for the document as it is in this turn of the event loop. */
export function toWorkspaceEdit({ client, workspace }: ServerContext, uri: string, edits: TextEdit[]): WorkspaceEdit {
  if (!client.workspace?.workspaceEdit?.documentChanges) return { changes: { [uri]: edits } };
  const version = workspace.documents.get(uri)?.version ?? null;
  return { documentChanges: [{ textDocument: { uri, version }, edits }] };
}

export async function applyFix(server: ServerContext, [uri, digest, edits]: readonly unknown[]): Promise<null> {
  const { connection, workspace, client } = server;
  if (!client.workspace?.applyEdit)
    throw new ResponseError(ErrorCodes.InvalidRequest, `${APPLY_FIX} needs an editor that has workspace/applyEdit.`);
  if (typeof uri !== 'string' || !Array.isArray(edits) || !edits.every(TextEdit.is))
    throw new ResponseError(ErrorCodes.InvalidParams, `${APPLY_FIX} takes the arguments that a code action gave it.`);
  // A version would not do: it starts again when a file is reopened, and a closed config has none.
  const document = workspace.currentText(uri);
  if (!document || digestOf(document) !== digest) showMessage(connection, 'warning', STALE);
  else if (!(await connection.workspace.applyEdit(toWorkspaceEdit(server, uri, edits))).applied)
    showMessage(connection, 'warning', 'The editor did not apply the fix. The file may have changed, or be read-only.');
  return null;
}

function digestOf(document: TextDocument): string {
  return createHash('sha256').update(document.getText()).digest('base64');
}
