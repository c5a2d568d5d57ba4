// The forms in which people keep a key or a certificate: DER, PEM however it was pasted, and bare base64.

interface DerBlock {
  /** What its PEM armour calls it, such as CERTIFICATE. Empty if it has none. */
  readonly label: string;
  readonly der: Buffer;
}

const ARMOURED = /-----BEGIN ([A-Z\d# ]{1,40})-----([^-]*)-----END/g;
/** Line breaks that a JSON string, an environment variable or XML has escaped. */
const ESCAPED_BREAK = /\\+[rnt]|&#(?:x[AD]|1[03]);/g;

/** By the first bytes of their DER. */
const CONTAINERS = { 'PKCS#12': /^30(?:..){1,5}02010330/, 'PKCS#7': /^30(?:..){1,5}06092a864886f70d010702/ } as const;

/** Without its zero bytes and its mark, a file that was saved as UTF-16 reads as ASCII. */
export function asciiOf(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replaceAll('\0', '')
    .replace(/^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)/, '');
}

export function derBlocksIn(bytes: Buffer): DerBlock[] {
  const text = asciiOf(bytes).replace(ESCAPED_BREAK, '\n');
  const armoured = [...text.matchAll(ARMOURED)];
  if (armoured.length > 0)
    return armoured.map(([, label = '', base64 = '']) => ({ label, der: Buffer.from(base64, 'base64') }));
  const isBase64 = /\w/.test(text) && !/[^\w+/=\s"']/.test(text);
  // A secret store often holds a whole PEM file in base64.
  return isBase64 ? derBlocksIn(Buffer.from(text, 'base64')) : [{ label: '', der: bytes }];
}

/** For a file in a container format: a sentence that names it, and the command that takes `wanted` out of it. */
export function adviseConversion(bytes: Buffer, path: string, wanted: 'key' | 'certificate'): string | undefined {
  const file = /^[\w./\\:-]+$/.test(path) ? path : `"${path}"`;
  for (const { label, der } of derBlocksIn(bytes)) {
    const head = der.toString('hex', 0, 32);
    if (CONTAINERS['PKCS#12'].test(head)) {
      const part = wanted === 'key' ? '-nocerts -nodes' : '-nokeys';
      return `${path} is a PKCS#12 file. Convert it with: openssl pkcs12 -in ${file} ${part} -out ${wanted}.pem`;
    }
    if (CONTAINERS['PKCS#7'].test(head)) {
      const form = label === '' ? ' -inform DER' : '';
      const keyless = wanted === 'key' ? ', which holds certificates but no key' : '';
      return `${path} is a PKCS#7 file${keyless}. Convert it with: openssl pkcs7${form} -in ${file} -print_certs -out certificate.pem`;
    }
  }
  return undefined;
}
