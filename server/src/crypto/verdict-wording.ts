import type { Message } from '../message/message';
import { verdictOn, type RealSignature } from './signature';
import type { ValueVerdict } from './signature-value';

/** The verdict on a digest, as a finding and the hover both say it. */
export function describeVerdict(message: Message, signature: RealSignature): string {
  const verdict = verdictOn(message, signature);
  switch (verdict.kind) {
    case 'holds':
      return 'The digest matches the content.';
    case 'holds-without-whitespace':
      return "Only the whitespace between elements differs from what was signed: this digest matches once it is dropped. DCC's own signing tool drops it before it verifies, but a standard XML signature verifier does not.";
    case 'unverified':
      return `This signature's digest was not verified, because ${verdict.obstacle}. An edit after signing would go unnoticed here.`;
    case 'broken':
      return signature.signed === message.root
        ? 'The message was edited after signing: this digest no longer matches its content. Reformatting counts as an edit. Sign it again.'
        : `This digest does not match the enclosed ${signature.signed.local}, taken as a document of its own. It was edited after signing, or its namespace declarations changed when it was enclosed.`;
  }
}

export function describeValueVerdict(verdict: ValueVerdict): string {
  switch (verdict.kind) {
    case 'holds':
      return `The signature value was made with the key of ${verdict.signer.source}.`;
    case 'refuted':
      return (
        describeWrongForm(verdict.value.value) ??
        `This signature value was not made with the key of ${verdict.signer.source}, the certificate that its serial number names. It is forged, or SignedInfo was edited.`
      );
    case 'unknown':
      return 'The signature value was not verified, because none of the config\'s "certificates" has this serial number.';
    case 'unverified':
      return `The signature value was not verified, because ${verdict.obstacle}.`;
  }
}

const VALUE_BYTES = 64;
const DER_SEQUENCE = 0x30;

/** Such a value may come from the right key, so it is not called forged. */
function describeWrongForm(base64: string): string | undefined {
  const bytes = Buffer.from(base64, 'base64');
  if (bytes.length === VALUE_BYTES) return undefined;
  const isDer = bytes[0] === DER_SEQUENCE && bytes[1] === bytes.length - 2;
  const form = isDer ? ' in DER form, as OpenSSL and Java write it by default' : '';
  return `This signature value is ${bytes.length} bytes${form}. It must be ${VALUE_BYTES} bytes: r and then s, 32 bytes each (IEEE P1363).`;
}
