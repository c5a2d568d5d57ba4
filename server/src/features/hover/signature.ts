import type { Message } from '../../message/message';
import { realSignatureOf } from '../../message/signature';
import { describeVerdict } from '../../message/verdict-wording';
import type { XmlElement } from '../../xml/tree';
import { paragraph, type Block } from './blocks';

const SHOWN_ON: readonly (string | undefined)[] = ['Signature', 'DigestValue', 'SignatureValue'];

/** What was verified of the signature that the element belongs to, and what was not. */
export function describeSignature(message: Message, element: XmlElement): Block[] {
  if (!SHOWN_ON.includes(message.nameOf(element))) return [];
  let holder: XmlElement | undefined = element;
  while (holder && message.nameOf(holder) !== 'Signature') holder = holder.parent;
  if (!holder) return [];
  const signature = realSignatureOf(message, holder.parent);
  if (signature?.element !== holder)
    return [paragraph('This signature was not verified: its digest is a placeholder, or is missing or misplaced.')];
  return [
    paragraph(describeVerdict(message, signature)),
    paragraph("The signature value and the signer's certificate are not verified."),
  ];
}
