// xs:anyURI as Xerces judges it: RFC 2396 and 2732, after most odd characters are escaped. Only the structure can be wrong.
import { memoize } from '../base/memoize';

const BAD_ESCAPE_OR_FRAGMENT = /%(?![\dA-Fa-f]{2})|#[^#]*#/;
const SCHEME = /^([^:/?#]*):/;
const IPV6_AUTHORITY = /^\/\/(?:[^@/[\]]*@)?\[([\dA-Fa-f:.]{2,45})\](?::(\d*))?(?=\/|$)/;
const HIGHEST_PORT = 65_535;

/** Every signature has the same few. */
export const isUri = memoize(hasStructureOfUri, { maxEntries: 100, maxLength: 200 });

function hasStructureOfUri(value: string): boolean {
  if (BAD_ESCAPE_OR_FRAGMENT.test(value)) return false;
  const scheme = SCHEME.exec(value)?.[1];
  const rest = scheme === undefined ? value : value.slice(scheme.length + 1);
  if (scheme !== undefined) {
    if (!/^[A-Za-z][A-Za-z\d+.-]*$/.test(scheme) || rest === '' || rest.startsWith('#')) return false;
    if (!rest.startsWith('/')) return true;
  }
  return rest !== '//' && hasBracketsOnlyAroundHost(rest.split(/[?#]/, 1)[0]!);
}

function hasBracketsOnlyAroundHost(authorityAndPath: string): boolean {
  const [authority = '', address, port = ''] = IPV6_AUTHORITY.exec(authorityAndPath) ?? [];
  if (address !== undefined && (!URL.canParse(`x://[${address}]`) || Number(port) > HIGHEST_PORT)) return false;
  return !/[[\]]/.test(authorityAndPath.slice(authority.length));
}

/** The first of some URIs, with whitespace between them, that is not one. */
export function firstBadUri(uris: string): string | undefined {
  // Any other word is a plain relative path.
  const suspect = /(?<![^ \t\n\r])(?:[^ \t\n\r%#:[\]]*[%#:[\]]|\/\/)[^ \t\n\r]*/g;
  for (const [word] of uris.matchAll(suspect)) if (!isUri(word)) return word;
  return undefined;
}
