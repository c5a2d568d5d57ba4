// Edits through the real protocol, to the built server in a process of its own.
import { execFileSync, spawn } from 'node:child_process';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { DUIS_COMMAND } from '../paths';

interface EditingResult {
  /** Milliseconds from each edit to its answer. */
  readonly latencies: Readonly<Record<'diagnostics' | 'hover' | 'completion', number[]>>;
  /** The server's resident memory after each tenth of the edits. */
  readonly megabytes: readonly number[];
}

const uri = 'memory:/request.xml';

/** Types and deletes a "<" in the body, so that every other version is ill-formed. */
export async function measureEditing(text: string, edits: number): Promise<EditingResult> {
  const server = spawn(process.execPath, [DUIS_COMMAND, 'lsp', '--stdio']);
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  let onPublished = (): void => undefined;
  const published = (): Promise<void> => new Promise((resolve) => (onPublished = resolve));
  connection.onNotification('textDocument/publishDiagnostics', () => onPublished());
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    capabilities: {},
    initializationOptions: { typingPause: 0 },
  });
  await Promise.all([
    published(),
    connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'xml', version: 0, text } }),
  ]);

  const document = TextDocument.create(uri, 'xml', 0, text);
  const start = document.positionAt(text.indexOf('<', text.length / 2));
  const end = { ...start, character: start.character + 1 };
  const variant = document.positionAt(text.indexOf('ServiceReferenceVariant>'));
  const latencies: EditingResult['latencies'] = { diagnostics: [], hover: [], completion: [] };
  const megabytes: number[] = [];
  for (let version = 1; version <= edits; version++) {
    const isTyping = version % 2 === 1;
    const kind = (['diagnostics', 'hover', 'completion'] as const)[version % 3]!;
    const position = kind === 'hover' ? variant : isTyping ? end : start;
    const contentChanges = [{ range: { start, end: isTyping ? start : end }, text: isTyping ? '<' : '' }];
    const before = performance.now();
    const diagnostics = published();
    void connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
    const answer = await (kind === 'diagnostics'
      ? diagnostics
      : connection.sendRequest(`textDocument/${kind}`, { textDocument: { uri }, position }));
    latencies[kind].push(performance.now() - before);
    if (answer === null) throw new Error(`There was no ${kind}.`);
    await diagnostics;
    if (version % (edits / 10) === 0)
      megabytes.push(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)])) / 1024);
  }
  connection.dispose();
  server.kill();
  return { latencies, megabytes };
}
