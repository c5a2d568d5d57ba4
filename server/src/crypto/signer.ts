// What DUIS asks of a signature (3.3), and of the certificate behind a request's (3.2.3).
import { DAY } from '../base/time';
import { describeRemotePartyRole, hasExpired, readCertificate, XML_SIGN_ROLE, type Certificate } from './certificate';
import { derBlocksIn } from './pem';

export const ALGORITHMS = {
  canonicalisation: 'http://www.w3.org/2001/10/xml-exc-c14n#',
  signature: 'http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256',
  transform: 'http://www.w3.org/2000/09/xmldsig#enveloped-signature',
  digest: 'http://www.w3.org/2001/04/xmlenc#sha256',
} as const;

export interface Signer {
  readonly certificate: Certificate;
  readonly der: Buffer;
  /** The name of its file. */
  readonly source: string;
}

/** By serial number. */
export type Signers = ReadonlyMap<bigint, readonly Signer[]>;

interface SignerFault {
  readonly code: 'E100' | 'E65';
  readonly message: string;
}

/** The certificates in a file. Anything else in it, such as a key, is passed over. */
export function signersIn(bytes: Buffer, source: string): Signer[] {
  return derBlocksIn(bytes).flatMap(({ der }) => {
    const certificate = readCertificate(der.toString('base64'));
    return certificate ? { certificate, der, source } : [];
  });
}

/** Why the DCC would not take this certificate for a request from `originator`. */
export function faultsOfSigner(
  { certificate, source }: Signer,
  originator: string | undefined,
  now: number,
): SignerFault[] {
  const { ownerEui, remotePartyRole, notBefore, notAfter } = certificate;
  const role =
    remotePartyRole === undefined
      ? 'no remote party role'
      : `the remote party role ${describeRemotePartyRole(remotePartyRole)}`;
  const faults: readonly (readonly [boolean, SignerFault['code'], string])[] = [
    [
      originator !== undefined && ownerEui !== originator,
      'E100',
      `belongs to ${ownerEui ?? 'no EUI'}, not to the originator, ${originator}`,
    ],
    [hasExpired(certificate, now), 'E100', `expired on ${notAfter.slice(0, 10)}`],
    // A pinned date stands for the whole of its day.
    [Date.parse(notBefore) >= now + DAY, 'E100', `is not valid until ${notBefore.slice(0, 10)}`],
    [
      remotePartyRole !== XML_SIGN_ROLE,
      'E65',
      `has ${role}, and a request needs ${describeRemotePartyRole(XML_SIGN_ROLE)}`,
    ],
  ];
  return faults.flatMap(([holds, code, words]) =>
    holds ? { code, message: `The signing certificate, ${source}, ${words}.` } : [],
  );
}
