// Edits through the real protocol, to the built server in a process of its own.
import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type MessageConnection,
} from 'vscode-languageserver/node';
import { fromRoot } from '../paths';
import { percentile } from './measure';

interface EditingResult {
  /** Milliseconds from each edit to its answer. */
  readonly latencies: Readonly<Record<'diagnostics' | 'hover' | 'completion', number[]>>;
  /** The server's resident memory after each tenth of the edits. */
  readonly megabytes: readonly number[];
}

const uri = 'memory:/request.xml';

interface Started {
  readonly server: ChildProcess;
  readonly connection: MessageConnection;
  readonly published: () => Promise<void>;
}

/** Settles when the text has its first diagnostics. */
async function openInServer(text: string): Promise<Started> {
  const server = spawn(process.execPath, [fromRoot('dist/server.js'), '--stdio']);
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
  return { server, connection, published };
}

/** Median seconds to the first diagnostics, and for a Node that does nothing. They take turns. */
export async function measureStart(text: string, rounds: number): Promise<{ server: number; node: number }> {
  const times = { server: [] as number[], node: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    const before = performance.now();
    const { server, connection } = await openInServer(text);
    times.server.push(performance.now() - before);
    connection.dispose();
    server.kill();
    await once(server, 'exit');
    const between = performance.now();
    execFileSync(process.execPath, ['-e', '0']);
    times.node.push(performance.now() - between);
  }
  return { server: percentile(times.server, 0.5) / 1000, node: percentile(times.node, 0.5) / 1000 };
}

/** Types and deletes a "<" in the body, so that every other version is ill-formed. */
export async function measureEditing(text: string, edits: number): Promise<EditingResult> {
  const { server, connection, published } = await openInServer(text);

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
