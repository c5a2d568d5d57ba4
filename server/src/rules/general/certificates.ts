import { DAY, isoDate, isoInstant, startOfDay } from '../../base/time';
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { allowsUsage, hasExpired, readCertificate, type Certificate } from '../../crypto/certificate';
import { CERTIFICATION_PATH, slotsIn, type CertificateSlot } from '../../crypto/certificate-slots';
import { AGREEMENT_SLOT, SIGNING_SLOT } from '../../crypto/trust-anchors';
import {
  EXPIRED_CERTIFICATE,
  OTHER_AUTHORITY,
  OTHERWISE_ISSUED_CERTIFICATE,
  SUPPLIER_CERTIFICATES,
} from '../../generate/sample-certificates';
import { sourcesOf } from '../../linter/context-help';
import { repeat, set, type Example } from '../../linter/example';
import { defineFamily, INFERRED, type Explanation, type Reporter } from '../../linter/rule';
import { REQUEST_CREDENTIAL } from '../../message/request';
import { SCHEDULE_CREDENTIAL } from '../../message/schedule';
import { inUtc, parseDateTime } from '../../schema/temporal';
import { setValue } from '../../xml/editing';
import { withoutWhitespace } from '../../xml/rewrite';
import { valueSpan, type XmlElement } from '../../xml/tree';
import { checkPath } from './certification-path';
import { MAX_DAYS_AHEAD } from './periods';

const PATH = `${CERTIFICATION_PATH}/Certificate`;
const NOT_A_CERTIFICATE = 'AAAA';

const withCredential = (certificate: string): Example => ({
  from: '4.8.1',
  context: { role: 'OU' },
  changes: [set(REQUEST_CREDENTIAL, certificate)],
});
const runningAt = (instant: string): Example => ({
  from: '6.21',
  context: { today: '2020-06-01' },
  changes: [set(`ReplacementCertificates/${AGREEMENT_SLOT}`, EXPIRED_CERTIFICATE), set('ExecutionDateTime', instant)],
});
const fromOtherAuthority = set(`ReplacementCertificates/${AGREEMENT_SLOT}`, OTHERWISE_ISSUED_CERTIFICATE);
const withOtherAuthority = [repeat(PATH, 2), set(`${PATH}[2]`, OTHER_AUTHORITY)];

export const certificates = defineFamily({
  title: 'Certificates',
  codes: {
    E1007: {
      clause: '3.10.2, 3.10.3',
      description: `A certificate in the body is malformed, or has expired by now or by \`ExecutionDateTime\`. Or \`${CERTIFICATION_PATH}\` lacks the issuer of a replacement certificate, or holds one that issued none of them. A key usage that does not fit the item is a warning. Revocation, and whether SMKI issued it, are not checked.`,
      check: checkCertificates,
      faulty: [
        withCredential(NOT_A_CERTIFICATE),
        withCredential(EXPIRED_CERTIFICATE),
        {
          from: '5.1',
          scheduled: '4.8.1',
          context: { role: 'OU' },
          changes: [set(SCHEDULE_CREDENTIAL, EXPIRED_CERTIFICATE)],
        },
        { from: '6.15.2', changes: [set('DeviceCertificate', NOT_A_CERTIFICATE)] },
        runningAt('2020-06-15T12:00:00Z'),
        { from: '6.21', changes: [fromOtherAuthority] },
        { from: '6.21', changes: withOtherAuthority },
        { from: '6.15.1', changes: [set(PATH, OTHER_AUTHORITY)] },
        { ...withCredential(SUPPLIER_CERTIFICATES[SIGNING_SLOT]), inferred: true },
      ],
      valid: [
        withCredential(SUPPLIER_CERTIFICATES[AGREEMENT_SLOT]),
        runningAt('2020-06-15T11:59:59Z'),
        runningAt('3000-12-31T00:00:00Z'),
        { from: '6.21', changes: [fromOtherAuthority, ...withOtherAuthority] },
      ],
    },
  },
});

function checkCertificates(ruleContext: RuleContext, report: Reporter): void {
  const { message, request } = ruleContext;
  const slots = slotsIn(message, request?.body);
  if (slots.length === 0) return;
  const execution = executionOf(ruleContext);
  // 6.23 has a code of its own for key usage.
  const checksUsage = request?.service?.variant !== '6.23';
  for (const slot of slots) {
    const { element, value, certificate, usage } = slot;
    if (value === undefined) continue;
    const span = valueSpan(element);
    if (!certificate) report(span, () => malformed(slot, value));
    else if (hasExpired(certificate, ruleContext.now)) report(span, () => expired(ruleContext, slot, certificate));
    else if (execution && hasExpired(certificate, execution.at))
      report(span, () => expiring(slot, certificate, execution));
    else if (checksUsage && usage && !allowsUsage(certificate, usage)) report(span, () => wrongUsage(slot), INFERRED);
  }
  const path = message.child(request?.body, CERTIFICATION_PATH);
  if (path) checkPath(ruleContext, path, slots, report);
}

interface Execution {
  readonly element: XmlElement;
  readonly at: number;
}

/** A date too far ahead is a cancellation or E1000, and nothing will run then. */
function executionOf({ message, request, now }: RuleContext): Execution | undefined {
  const field = message.field(request?.body, 'ExecutionDateTime');
  if (!field) return undefined;
  const at = inUtc(parseDateTime(field.value)!);
  return at < startOfDay(now) + (MAX_DAYS_AHEAD + 1) * DAY ? { element: field.element, at } : undefined;
}

function malformed({ element, name }: CertificateSlot, value: string): Explanation {
  const decoded = Buffer.from(value, 'base64').toString('latin1');
  const inner = withoutWhitespace(decoded.replace(/-----(?:BEGIN|END) CERTIFICATE-----/g, ''));
  if (!/^[\w+/]+=*$/.test(inner) || !readCertificate(inner))
    return { message: `${name} does not hold an X.509 certificate. It must be one whole certificate, as base64 DER.` };
  return {
    message: `${name} holds a certificate that was put into base64 twice. It must be base64 DER: the text between a PEM file's BEGIN and END lines.`,
    fixes: () => [
      { title: 'Decode it once', edits: [setValue(element, Buffer.from(inner, 'base64').toString('base64'))] },
    ],
  };
}

function expired(ruleContext: RuleContext, { name }: CertificateSlot, { notAfter }: Certificate): Explanation {
  return {
    message: `${name} expired at ${notAfter}. Use one that is still valid today (${isoDate(ruleContext.now)}).`,
    related: sourcesOf(ruleContext, ['today']),
  };
}

function expiring({ name }: CertificateSlot, { notAfter }: Certificate, { element, at }: Execution): Explanation {
  return {
    message: `${name} expires at ${notAfter}, and the request is to run at ${isoInstant(at)}. Use one that lasts beyond then, or run the request sooner.`,
    related: [{ message: 'The request runs then', span: valueSpan(element) }],
  };
}

export function wrongUsage({ name, certificate, usage }: CertificateSlot): Explanation {
  return {
    message: `This certificate is for ${list(certificate?.keyUsage ?? [], 'and') || 'no purpose'}, and ${name} must be for ${usage}.`,
  };
}
