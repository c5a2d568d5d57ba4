import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DUIS_COMMAND } from '../../scripts/paths';

const ROOT = realpathSync(mkdtempSync(join(tmpdir(), 'duis-test-')));
process.on('exit', () => rmSync(ROOT, { recursive: true, force: true }));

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

/** Runs the built command. */
export function duis(cwd: string, args: string | string[], input?: string | Buffer, env: NodeJS.ProcessEnv = {}) {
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

/** Findings by path. */
export function check(cwd: string, ...args: string[]): Record<string, JsonFinding[]> {
  const { files } = JSON.parse(duis(cwd, ['check', ...(args.length > 0 ? args : ['.']), '--format', 'json']).stdout);
  return Object.fromEntries(
    files.map((file: { path: string; findings: JsonFinding[] }) => [file.path.replaceAll('\\', '/'), file.findings]),
  );
}

export const codesOf = (findings: JsonFinding[]) => findings.map(({ code, severity }) => `${code}:${severity}`);
