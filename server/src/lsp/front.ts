import type { ClientCapabilities, Connection, TextDocumentIdentifier } from 'vscode-languageserver';
import type { OpenMessage, Workspace } from './workspace';

/** What every handler works with. */
export interface Front {
  readonly connection: Connection;
  readonly workspace: Workspace;
  readonly client: ClientCapabilities;
  readonly isOwnClient: boolean;
}

/** Answers from the document's analysis. Other XML gets null, and so does a handler that throws, which is logged. */
export async function answer<Result>(
  { workspace }: Front,
  { uri }: TextDocumentIdentifier,
  handle: (message: OpenMessage) => Result | undefined,
): Promise<Result | null> {
  try {
    const message = await workspace.open(uri);
    return (message && handle(message)) ?? null;
  } catch (error) {
    workspace.log(`A request on ${uri}`, error);
    return null;
  }
}
