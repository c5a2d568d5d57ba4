// The part of E1007 that holds a certification path against the certificates that it is for.
import { list, quote, shorten } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { isIssuedBy } from '../../crypto/certificate';
import type { CertificateSlot } from '../../crypto/certificate-slots';
import { removing } from '../../linter/common-fixes';
import type { Reporter } from '../../linter/rule';
import { hasUnknownChildren, nameSpan, valueSpan, type XmlElement } from '../../xml/tree';

export function checkPath(
  { document }: RuleContext,
  path: XmlElement,
  slots: readonly CertificateSlot[],
  report: Reporter,
): void {
  const authorities = slots.filter(({ element }) => element.parent === path);
  const replacements = slots.filter(({ element }) => element.parent !== path);
  const issued = (authority: CertificateSlot, { certificate }: CertificateSlot): boolean =>
    !!certificate && !!authority.certificate && isIssuedBy(certificate, authority.certificate);
  const orphans =
    authorities.length > 0 && isAllRead(path, authorities)
      ? replacements.filter((one) => one.certificate && !authorities.some((authority) => issued(authority, one)))
      : [];
  const holder = path.parent?.children.find(({ local }) => local.endsWith('ReplacementCertificates'));
  const idle =
    holder && isAllRead(holder, replacements)
      ? authorities.filter((one) => one.certificate && !replacements.some((replacement) => issued(one, replacement)))
      : [];
  const related = orphans.map(({ name, element }) => ({
    message: `${name} has no issuer in the path`,
    span: nameSpan(element),
  }));

  // A wrong certificate in the path explains the missing one too, so the two are one finding.
  for (const { element, certificate } of idle) {
    const advice =
      orphans.length > 0
        ? `Put ${issuersOf(orphans)} in its place.`
        : replacements.length > 0
          ? 'The path holds their direct issuers and nothing else, not even the root.'
          : 'Give at least one to replace.';
    const isSpare = orphans.length === 0 && idle.length < authorities.length;
    report(valueSpan(element), () => ({
      message: `This certificate, of ${named(certificate!.subject, certificate!.keyId)}, issued none of the replacement certificates. ${advice}`,
      related,
      fixes: () => (isSpare ? [removing(document, element)] : []),
    }));
  }
  if (orphans.length === 0 || idle.length > 0) return;
  report(nameSpan(path), () => ({
    message: `The path must hold the issuer of each replacement certificate. Add ${issuersOf(orphans)}, for ${list(
      orphans.map(({ name }) => name),
      'and',
    )}.`,
    related,
  }));
}

/** Whatever is unreadable, misspelt or still to be filled in might be the certificate that is looked for. */
function isAllRead(holder: XmlElement, slots: readonly CertificateSlot[]): boolean {
  const isRead = (element: XmlElement): boolean =>
    slots.some((slot) => slot.element === element && slot.certificate) ||
    (element.local.endsWith('Certificates') &&
      !element.damaged &&
      !hasUnknownChildren(element) &&
      element.children.every(isRead));
  return isRead(holder);
}

function named(name: string, keyId: string | undefined): string {
  return `${quote(name)}${keyId ? ` (key ${shorten(keyId.toUpperCase())})` : ''}`;
}

function issuersOf(slots: readonly CertificateSlot[]): string {
  const issuers = new Set(slots.map(({ certificate }) => named(certificate!.issuer, certificate!.issuerKeyId)));
  return `the certificate of ${list([...issuers], 'and')}`;
}
