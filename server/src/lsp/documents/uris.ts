import { hostname } from 'node:os';
import { isAbsolute } from 'node:path';
import { URI } from 'vscode-uri';

const HAS_SHARES = process.platform === 'win32';

/** Where a URI of one of these schemes is on this machine. Undefined if it is elsewhere, or is no URI. */
export function pathOf(uri: string, schemes: readonly string[] = ['file']): string | undefined {
  const parsed = parseUri(uri);
  if (!parsed || !schemes.includes(parsed.scheme.toLowerCase())) return undefined;
  const isLocal = ['', 'localhost', hostname().toLowerCase()].includes(parsed.authority.toLowerCase());
  if (HAS_SHARES) return (parsed.authority === 'localhost' ? parsed.with({ authority: '' }) : parsed).fsPath;
  // A drive letter makes a relative path here, which would be looked for in the server's own folder.
  const { fsPath } = URI.file(parsed.path);
  return isLocal && isAbsolute(fsPath) && !fsPath.includes('\0') ? fsPath : undefined;
}

export function parseUri(uri: string): URI | undefined {
  try {
    // The library refuses file:////server/share, which names a share on Windows and a plain path elsewhere.
    return URI.parse(uri.replace(/^file:\/{4,}/i, HAS_SHARES ? 'file://' : 'file:///'));
  } catch {
    return undefined;
  }
}
