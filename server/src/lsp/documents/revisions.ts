// Other versions of a working file, which an editor opens for a diff.
import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { URI } from 'vscode-uri';
import { hasMessageExtension } from '../../workspace/walk';
import { VIEW_SCHEME } from '../protocol';
import { parseUri, pathOf } from './uris';

/** These are revisions even when the working file is gone. */
const REVISION_SCHEMES = new Set([
  ...['git', 'gitlens', 'git-graph', 'review', 'pr', 'githubpr', 'githubcommit', 'gl-review', 'fugitive'],
  ...['svn', 'hg', 'jj', 'perforce', 'vscode-local-history', 'conflictresolution', 'merge-conflict.conflict-diff'],
  VIEW_SCHEME,
]);

interface Revision {
  /** Where the working file is, if it would be on this machine. */
  readonly path: string | undefined;
  /** A pull request that is not checked out has no working file to list its problems. */
  readonly isProposed: boolean;
}

/** Undefined for a document in its own right: a file, an untitled one, or one in a virtual workspace. */
function revisionOf(uri: string): Revision | undefined {
  const parsed = parseUri(uri);
  const scheme = parsed?.scheme.toLowerCase() ?? '';
  if (!parsed || scheme === 'file' || scheme === 'untitled') return undefined;
  const query = fieldsOf(parsed.query);
  const path = workingPath(parsed, query);
  if (REVISION_SCHEMES.has(scheme)) return { path, isProposed: scheme === 'pr' && query.isBase === false };
  // Any other tool's copy gives itself away by having a real message's path.
  const isCopy = parsed.authority === '' && path !== undefined && hasMessageExtension(path) && existsSync(path);
  return isCopy ? { path, isProposed: false } : undefined;
}

/** Its problems are the working file's over again, or are past. */
export function isOldSide(uri: string): boolean {
  return revisionOf(uri)?.isProposed === false;
}

/** The file whose config and settings a document takes. */
export function workingUri(uri: string): string {
  const path = revisionOf(uri)?.path;
  return path === undefined ? uri : URI.file(path).toString();
}

/** The URI's own path may be only a label, with the real one in the query. */
function workingPath(uri: URI, query: Readonly<Record<string, unknown>>): string | undefined {
  const text = (name: string): string | undefined => (typeof query[name] === 'string' ? query[name] : undefined);
  const named = text('path') ?? text('fsPath') ?? text('filePath');
  const root = text('rootPath') ?? text('repoPath') ?? text('repo');
  const resource = parseUri(text('associatedResource') ?? '');
  const candidates = [
    named && isAbsolute(named) ? named : undefined,
    named && root && isAbsolute(root) ? join(root, named) : undefined,
    text('associatedResource') && resource?.path,
    uri.scheme === 'git' ? pathOf(uri.toString(), ['git']) : undefined,
    uri.path.startsWith('/') ? uri.path : undefined,
  ];
  const found = candidates.find(Boolean);
  return found && pathOf(URI.file(found).toString());
}

function fieldsOf(query: string): Readonly<Record<string, unknown>> {
  try {
    return { ...(JSON.parse(query) as object) };
  } catch {
    return {};
  }
}
