import { shorten } from '../../base/wording';
import { describeRemotePartyRole, hasExpired, readCertificate } from '../../crypto/certificate';
import { heading, paragraph, type MarkupBlock } from './blocks';

export function describeCertificate(base64: string, now: number): MarkupBlock[] {
  const certificate = readCertificate(base64);
  if (!certificate) return [paragraph('This value is not an X.509 certificate.')];
  const { ownerEui, commonName, remotePartyRole, keyUsage, notBefore, notAfter, issuer, serial } = certificate;
  const owner = [ownerEui, commonName && shorten(commonName)].filter(Boolean).join(', ');
  const state = now < Date.parse(notBefore) ? ' (not valid yet)' : hasExpired(certificate, now) ? ' (expired)' : '';
  return [
    heading('X.509 certificate', ' · its signature is not verified'),
    {
      bullets: [
        [`Owner: ${owner || 'not named'}`],
        [`Key usage: ${keyUsage ? keyUsage.join(', ') || 'none' : 'not restricted'}`],
        [`Valid from ${notBefore} to ${notAfter}${state}`],
        ...(remotePartyRole ? [[`Remote party role: ${describeRemotePartyRole(shorten(remotePartyRole))}`]] : []),
        [`Issuer: ${shorten(issuer) || 'not named'}`],
        [`Serial number: ${shorten(String(serial))}`],
      ],
    },
  ];
}
