/** The formats that logs are rotated into, by their first bytes. */
const SIGNATURES = { gzip: '1f8b08', bzip2: '425a68', xz: 'fd377a585a00', Zstandard: '28b52ffd' } as const;

export function compressionOf(bytes: Buffer): string | undefined {
  const head = bytes.toString('hex', 0, 6);
  return Object.entries(SIGNATURES).find(([, signature]) => head.startsWith(signature))?.[0];
}
