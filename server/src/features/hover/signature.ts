import type { RuleContext } from '../../context/rule-context';
import { realSignatureOf } from '../../crypto/signature';
import { verdictOnValue, type ValueVerdict } from '../../crypto/signature-value';
import { faultsOfSigner } from '../../crypto/signer';
import { describeValueVerdict, describeVerdict } from '../../crypto/verdict-wording';
import type { XmlElement } from '../../xml/tree';
import { paragraph, type MarkupBlock } from './blocks';

const SHOWN_ON: readonly (string | undefined)[] = ['Signature', 'DigestValue', 'SignatureValue'];

/** What was verified of the signature that the element belongs to, and what was not. */
export function describeSignature(ruleContext: RuleContext, element: XmlElement): MarkupBlock[] {
  const { message, environment } = ruleContext;
  if (!SHOWN_ON.includes(message.nameOf(element))) return [];
  let holder: XmlElement | undefined = element;
  while (holder && message.nameOf(holder) !== 'Signature') holder = holder.parent;
  if (!holder) return [];
  const signature = realSignatureOf(message, holder.parent);
  if (signature?.element !== holder)
    return [paragraph('This signature was not verified: its digest is a placeholder, or is missing or misplaced.')];
  const verdict = verdictOnValue(message, signature, environment.project?.signers);
  const sentences = [
    describeVerdict(message, signature),
    describeValueVerdict(verdict),
    ...describeSigner(ruleContext, verdict),
  ];
  return [{ bullets: sentences.map((sentence) => [sentence]) }];
}

function describeSigner({ request, parties, now }: RuleContext, verdict: ValueVerdict): string[] {
  if (verdict.kind !== 'holds') return ["The signer's certificate was not checked."];
  if (!request) return ["In a response, the certificate's owner, role, dates, chain and revocation are not checked."];
  const faults = faultsOfSigner(verdict.signer, parties.user, now).map(({ message }) => message);
  const sound = `The certificate is ${parties.user ? "the originator's, " : ''}in date and for xmlSign.`;
  return [...(faults.length > 0 ? faults : [sound]), 'Its chain and revocation are not checked.'];
}
