// What `workspace/executeCommand` runs.
import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import { describeRun, previewsOf } from '../../features';
import { APPLY_FIX, applyFix } from '../edits';
import { answerFor, type ServerContext } from '../server-context';
import { showMessage } from '../show-message';

/** What a click on a lens runs in an editor that has no schedule panel. */
export const LIST_RUNS = 'duis.listRuns';
const RUNS_LISTED = 12;

export function commandsFor({ client, isOwnClient }: ServerContext): string[] {
  return [...(isOwnClient ? [] : [LIST_RUNS]), ...(client.workspace?.applyEdit ? [APPLY_FIX] : [])];
}

export function serveCommands(server: ServerContext): void {
  server.connection.onExecuteCommand(({ command, arguments: args = [] }) => {
    if (command === APPLY_FIX) return applyFix(server, args);
    if (command === LIST_RUNS) return listRuns(server, args);
    return new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}.`);
  });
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
