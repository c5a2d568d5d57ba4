/**
 * Our own modules that server/src/on-demand.ts loads, by the path that it requires. Each is built into dist/lib with a
 * copy of whatever it imports, so it should import little but types.
 */
export const OWN_PARTS: Readonly<Record<string, string>> = {
  './xml/canonical': 'c14n',
  './duis/meanings/index': 'meanings',
};
