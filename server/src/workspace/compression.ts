import { gunzipSync } from 'node:zlib';
import { LIMITS } from '../xml/limits';

/** The formats that logs are rotated into, by their first bytes. */
const FORMATS = Object.entries({ gzip: '1f8b08', bzip2: '425a68', xz: 'fd377a585a00', Zstandard: '28b52ffd' }).map(
  ([name, signature]) => ({ name, signature: Buffer.from(signature, 'hex') }),
);

export function compressionOf(bytes: Buffer): string | undefined {
  return FORMATS.find(({ signature }) => signature.every((byte, index) => byte === bytes[index]))?.name;
}

export const DAMAGED_GZIP = 'its gzip data is damaged or cut off';

/** What a gzip file holds, if that can be kept whole. */
export function gunzipped(bytes: Buffer): Buffer | 'too large' | 'damaged' {
  if (bytes.length > LIMITS.bytes) return 'too large';
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.bytes });
  } catch (error) {
    return error instanceof RangeError ? 'too large' : 'damaged';
  }
}
