// What `workspace/executeCommand` runs.
import { ErrorCodes, Range, ResponseError } from 'vscode-languageserver';
import { describeRun, previewsOf } from '../../features';
import { APPLY_FIX, applyFix } from '../edits';
import { answerFor, type ServerContext } from '../server-context';
import { showMessage } from '../show-message';

/** What a click on a lens runs in an editor that has no schedule panel. */
export const LIST_RUNS = 'duis.listRuns';
/** What a click on a lens in a log runs. */
export const GO_TO = 'duis.goTo';
const RUNS_LISTED = 12;

export function commandsFor({ client, isOwnClient }: ServerContext): string[] {
  return [
    ...(isOwnClient ? [] : [LIST_RUNS]),
    ...(client.workspace?.applyEdit ? [APPLY_FIX] : []),
    ...(client.window?.showDocument?.support ? [GO_TO] : []),
  ];
}

export function serveCommands(server: ServerContext): void {
  server.connection.onExecuteCommand(({ command, arguments: args = [] }) => {
    if (command === APPLY_FIX) return applyFix(server, args);
    if (command === LIST_RUNS) return listRuns(server, args);
    if (command === GO_TO) return goTo(server, args);
    return new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
  });
}

async function goTo({ connection, workspace }: ServerContext, [uri, selection]: readonly unknown[]): Promise<void> {
  const document = workspace.documents.get(String(uri));
  if (document && Range.is(selection))
    await connection.window.showDocument({ uri: document.uri, selection, takeFocus: true });
}

function listRuns(server: ServerContext, [uri, index, message]: readonly unknown[]): Promise<unknown> {
  return answerFor(server, { uri: String(uri), message: Number(message ?? 0) }, ({ analysis }) => {
    const preview = previewsOf(analysis)[Number(index)];
    if (!preview) return;
    const { title, problem } = preview.summary;
    const runs = preview.runs(RUNS_LISTED).map(describeRun);
    showMessage(server.connection, 'information', [title, problem ?? runs].flat().join('\n'));
  });
}
