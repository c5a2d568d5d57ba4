// The certificates in a request's body.
import type { Message } from '../message/message';
import { REQUEST_CREDENTIAL } from '../message/request';
import { SCHEDULE_CREDENTIAL } from '../message/schedule';
import type { XmlElement } from '../xml/tree';
import { DIGITAL_SIGNATURE, KEY_AGREEMENT, readCertificate, type Certificate } from './certificate';
import { AGREEMENT_SLOT, SIGNING_SLOT, TOP_UP_SLOT } from './trust-anchors';

export const CERTIFICATION_PATH = 'CertificationPathCertificates';

/** An element that is meant to hold a certificate. */
export interface CertificateSlot {
  readonly element: XmlElement;
  readonly name: string;
  /** Undefined for a placeholder, or what the schema refuses. */
  readonly value: string | undefined;
  readonly certificate: Certificate | undefined;
  /** What the key must be for, if the slot settles that. */
  readonly usage: string | undefined;
}

const USAGE_BY_SLOT = new Map([
  [SIGNING_SLOT, DIGITAL_SIGNATURE],
  [AGREEMENT_SLOT, KEY_AGREEMENT],
  [TOP_UP_SLOT, KEY_AGREEMENT],
  [REQUEST_CREDENTIAL, KEY_AGREEMENT],
  [SCHEDULE_CREDENTIAL, KEY_AGREEMENT],
]);

/** Only these hold certificates below the body's own children, so no large body is walked. */
const HOLDER = /Certificates$/;

export function slotsIn(message: Message, holder: XmlElement | undefined): CertificateSlot[] {
  const slots: CertificateSlot[] = [];
  for (const element of holder?.children ?? []) {
    const declaration = message.declarationOf(element);
    if (!declaration) continue;
    const { name } = declaration;
    if (declaration.is('sr:Certificate')) {
      const value = message.valueOf(element);
      const certificate = value === undefined ? undefined : readCertificate(value);
      slots.push({ element, name, value, certificate, usage: USAGE_BY_SLOT.get(name) });
    } else if (HOLDER.test(name)) {
      for (const slot of slotsIn(message, element)) slots.push(slot);
    }
  }
  return slots;
}
