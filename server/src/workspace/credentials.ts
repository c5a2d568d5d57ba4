// A signing key and its certificate, from disk. No message here ever holds a part of either file.
import { createPrivateKey, X509Certificate, type KeyObject } from 'node:crypto';
import { basename } from 'node:path';
import { adviseConversion, asciiOf, derBlocksIn } from '../crypto/pem';
import { signersIn } from '../crypto/signer';
import type { Credentials } from '../features/sign';
import { fileProblem, readPlainFile } from './files';

/** Throws an error that can be shown as it is. `read` is for a front end that also takes pipes. */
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
  const bytes = bytesAt(certificatePath, 'certificate');
  const signers = signersIn(bytes, basename(certificatePath));
  if (signers.length === 0)
    throw new Error(
      adviseConversion(bytes, certificatePath, 'certificate') ??
        `${certificatePath} holds no certificate, in PEM, DER or base64.`,
    );
  const signer = signers.find(({ der }) => new X509Certificate(der).checkPrivateKey(key));
  if (!signer) throw new Error(`The key ${keyPath} does not match the certificate ${certificatePath}.`);
  return { key, signer };
}

export function holdsPrivateKey(bytes: Buffer): boolean {
  return findPrivateKey(bytes) !== undefined || adviseConversion(bytes, '', 'key') !== undefined;
}

function findPrivateKey(bytes: Buffer): KeyObject | 'encrypted' | undefined {
  if (asciiOf(bytes).includes('Proc-Type: 4,ENCRYPTED')) return 'encrypted';
  for (const { der } of derBlocksIn(bytes)) {
    for (const type of ['pkcs8', 'sec1', 'pkcs1'] as const) {
      try {
        return createPrivateKey({ key: der, format: 'der', type });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ERR_MISSING_PASSPHRASE') return 'encrypted';
      }
    }
  }
  return undefined;
}

function privateKeyIn(bytes: Buffer, path: string): KeyObject {
  const key = findPrivateKey(bytes);
  if (key === 'encrypted')
    throw new Error(`The key ${path} is encrypted. Decrypt a copy, as with "openssl pkey", and give that.`);
  if (!key)
    throw new Error(adviseConversion(bytes, path, 'key') ?? `${path} holds no private key, in PEM, DER or base64.`);
  const kind = key.asymmetricKeyDetails?.namedCurve ?? key.asymmetricKeyType;
  if (kind !== 'prime256v1') throw new Error(`The key ${path} is ${kind}, and DUIS signs with ECDSA on P-256.`);
  return key;
}
