// A signing key and its certificate, from disk. No message here ever holds a part of either file.
import type { KeyObject, PrivateKeyInput } from 'node:crypto';
import { basename } from 'node:path';
import { signersIn } from '../duis/signer';
import type { Credentials } from '../features/sign';
import { loadCrypto } from '../on-demand';
import { fileProblem, readPlainFile } from './files';

/** Throws an error that can be shown as it is. `read` is for a front that also takes pipes. */
export function readCredentials(
  keyPath: string,
  certificatePath: string,
  read: (path: string) => Buffer = readPlainFile,
): Credentials {
  const bytesAt = (path: string, what: string): Buffer => {
    // Such a value is the file's content, given in place of its path.
    if (/-----BEGIN|[\r\n]|^M[\w+/]{60,}=*$/.test(path))
      throw new Error(`Give the path of the ${what}'s file, not its content.`);
    try {
      return read(path);
    } catch (error) {
      throw new Error(`The ${what} ${path} cannot be read: ${fileProblem(error)}.`, { cause: error });
    }
  };
  const key = privateKeyIn(bytesAt(keyPath, 'key'), keyPath);
  const signers = signersIn(bytesAt(certificatePath, 'certificate'), basename(certificatePath));
  if (signers.length === 0) throw new Error(`${certificatePath} holds no certificate, in PEM or DER.`);
  const signer = signers.find(({ der }) => new (loadCrypto().X509Certificate)(der).checkPrivateKey(key));
  if (!signer) throw new Error(`The key ${keyPath} does not match the certificate ${certificatePath}.`);
  return { key, signer };
}

function privateKeyIn(bytes: Buffer, path: string): KeyObject {
  const text = bytes.toString('latin1').replaceAll('\0', '');
  const pemStart = text.indexOf('-----BEGIN');
  const readings: PrivateKeyInput[] =
    pemStart >= 0
      ? [{ key: text.slice(pemStart) }]
      : (['pkcs8', 'sec1', 'pkcs1'] as const).map((type) => ({ key: bytes, format: 'der', type }));
  let isEncrypted = /-----BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/.test(text);
  let key: KeyObject | undefined;
  for (const reading of isEncrypted ? [] : readings) {
    try {
      key ??= loadCrypto().createPrivateKey(reading);
    } catch (error) {
      isEncrypted ||= (error as NodeJS.ErrnoException).code === 'ERR_MISSING_PASSPHRASE';
    }
  }
  if (isEncrypted)
    throw new Error(`The key ${path} is encrypted. Decrypt a copy, as with "openssl pkey", and give that.`);
  if (!key) throw new Error(`${path} holds no private key, in PEM or DER.`);
  const kind = key.asymmetricKeyDetails?.namedCurve ?? key.asymmetricKeyType;
  if (kind !== 'prime256v1') throw new Error(`The key ${path} is ${kind}, and DUIS signs with ECDSA on P-256.`);
  return key;
}
