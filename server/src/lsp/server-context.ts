import type {
  ClientCapabilities,
  Connection,
  Range,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { OpenFile } from './documents/open-file';
import type { PlacedMessage } from './documents/placed-message';
import type { OpenMessage, Workspace } from './documents/workspace';
import type { MessageId } from './protocol';

/** What every handler works with. */
export interface ServerContext {
  readonly connection: Connection;
  readonly workspace: Workspace;
  readonly client: ClientCapabilities;
  readonly isOwnClient: boolean;
}

/** A document with no message gets null, and so does a handler that throws, which is logged. */
export async function answerFile<Result>(
  { workspace }: ServerContext,
  { uri }: TextDocumentIdentifier,
  handle: (file: OpenFile) => Result | undefined | Promise<Result | undefined>,
): Promise<Result | null> {
  try {
    const file = await workspace.open(uri);
    return (file && (await handle(file))) ?? null;
  } catch (error) {
    workspace.log(`A request on ${uri}`, error);
    return null;
  }
}

/** For what changes text unasked, or as the user types. A host of messages gets null. */
export function answer<Result>(
  server: ServerContext,
  textDocument: TextDocumentIdentifier,
  handle: (message: OpenMessage) => Result | undefined,
): Promise<Result | null> {
  return answerFile(
    server,
    textDocument,
    ({ document, version, whole, settings }) => whole && handle({ document, version, analysis: whole, settings }),
  );
}

/** Answers from the message at the position, whether it is the document or is embedded in it. */
export function answerAt<Result>(
  server: ServerContext,
  { textDocument, position }: TextDocumentPositionParams,
  handle: (message: PlacedMessage, offset: number) => Result | undefined,
): Promise<Result | null> {
  return answerFile(server, textDocument, (file) => {
    const message = file.messageAt(position);
    return message && handle(message, message.offsetAt(position));
  });
}

/** Gathers the answers of each message, or of those in the range. */
export function answerEach<Item>(
  server: ServerContext,
  { textDocument, range }: { textDocument: TextDocumentIdentifier; range?: Range },
  handle: (message: PlacedMessage) => readonly Item[],
): Promise<Item[] | null> {
  return answerFile(server, textDocument, (file) => file.messagesIn(range).flatMap(handle));
}

/** Answers from the message that a command or a panel names. */
export function answerFor<Result>(
  server: ServerContext,
  { uri, message: index = 0 }: MessageId,
  handle: (message: PlacedMessage) => Result | undefined,
): Promise<Result | null> {
  return answerFile(server, { uri }, (file) => {
    const message = file.message(index);
    return message && handle(message);
  });
}
