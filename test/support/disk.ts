import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads';
import { DUIS_COMMAND } from '../../scripts/paths';

const ROOT = realpathSync(mkdtempSync(join(tmpdir(), 'duis-test-')));
process.on('exit', () => {
  try {
    rmSync(ROOT, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    // Windows keeps a folder that a process still has open.
    if ((error as NodeJS.ErrnoException).code !== 'EBUSY') throw error;
  }
});

export function folderWith(files: Record<string, string | Buffer | object> = {}) {
  const folder = mkdtempSync(join(ROOT, 'f'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return folder;
}

const PATIENCE = 120_000;
let command: { port: MessagePort; done: Int32Array } | undefined;

function startCommand() {
  const { port1, port2 } = new MessageChannel();
  const done = new Int32Array(new SharedArrayBuffer(4));
  const options = {
    execArgv: ['--require', require.resolve('tsx/cjs')],
    workerData: { port: port2, done },
    transferList: [port2],
  };
  new Worker(`require(${JSON.stringify(join(__dirname, 'command-worker.ts'))})`, { ...options, eval: true }).unref();
  return { port: port1, done };
}

/** Runs the command in this process, unless it needs standard input or an environment of its own. */
export function duis(
  cwd: string,
  args: string | string[],
  input?: string | Buffer,
  env?: NodeJS.ProcessEnv,
): ReturnType<typeof spawnDuis> {
  const argv = Array.isArray(args) ? args : args.split(' ');
  if (input !== undefined || env || argv.includes('-') || argv[0] === 'lsp') return spawnDuis(cwd, argv, input, env);
  const { port, done } = (command ??= startCommand());
  const before = process.cwd();
  process.chdir(cwd);
  try {
    Atomics.store(done, 0, 0);
    port.postMessage(argv);
    if (Atomics.wait(done, 0, 0, PATIENCE) === 'timed-out') throw new Error(`duis ${argv.join(' ')} did not end.`);
    return receiveMessageOnPort(port)!.message;
  } finally {
    process.chdir(before);
  }
}

/** Runs the built command as a process, with a small heap. */
export function spawnDuis(cwd: string, args: string | string[], input?: string | Buffer, env: NodeJS.ProcessEnv = {}) {
  const argv = ['--max-old-space-size=512', DUIS_COMMAND, ...(Array.isArray(args) ? args : args.split(' '))];
  const { status, stdout, stderr } = spawnSync(process.execPath, argv, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    env: { ...process.env, ...env },
  });
  return { status, stdout, stderr };
}

interface JsonFinding {
  code: string;
  severity: string;
  message: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

const checking =
  (run: typeof duis) =>
  (cwd: string, ...args: string[]): Record<string, JsonFinding[]> => {
    const { files } = JSON.parse(run(cwd, ['check', ...(args.length > 0 ? args : ['.']), '--format', 'json']).stdout);
    return Object.fromEntries(
      files.map((file: { path: string; findings: JsonFinding[] }) => [file.path.replaceAll('\\', '/'), file.findings]),
    );
  };

/** Findings by path. */
export const check = checking(duis);
export const checkInSmallHeap = checking(spawnDuis);

export const codesOf = (findings: JsonFinding[]) => findings.map(({ code, severity }) => `${code}:${severity}`);
