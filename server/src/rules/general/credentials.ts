import { failsInAll } from '../../context/possibilities';
import type { Subject } from '../../context/subject';
import { label } from '../../duis/catalogue';
import { KEY_AGREEMENT, readCertificate } from '../../duis/certificate';
import { needsCredential, SENSITIVE_VARIANTS } from '../../duis/sensitivity';
import { addChild } from '../../message/edits';
import { REQUEST_CREDENTIAL } from '../../message/request';
import { CERTIFICATE_PLACEHOLDER } from '../../message/samples';
import { SCHEDULE_CREDENTIAL } from '../../message/schedule';
import { nameSpan, valueSpan } from '../../xml/tree';
import { list } from '../../xml/wording';
import { keysBehindCredential, sourcesOf, unseenSource } from '../machinery/context-help';
import { defineRule, INFERRED, type Report } from '../machinery/rule';

export const credentials = defineRule({
  title: 'Key-agreement credentials',
  codes: {
    E1006: {
      grade: 'inferred',
      severity: 'warning',
      trigger:
        '`KAPublicSecurityCredentials` is missing for OU, or for GT on a GSME, on an SRV that has a place for it (4.10: gas only).',
      example: { file: 'read-profile', context: 'role=OU' },
    },
    E1007: {
      grade: 'inferred',
      severity: 'warning',
      trigger: 'A key-agreement credential is not an X.509 certificate, or its key usage is not key agreement.',
      example: {
        file: 'read-profile',
        changes: [
          [
            '</sr:ReadLogPeriod>',
            '</sr:ReadLogPeriod><sr:KAPublicSecurityCredentials>AAAA</sr:KAPublicSecurityCredentials>',
          ],
        ],
      },
    },
  },
  check(subject, report) {
    checkPresent(subject, report);
    checkCertificate(subject, report);
  },
});

function checkPresent(subject: Subject, report: Report<'E1006'>): void {
  const { message, context, now } = subject;
  const { body, service } = subject.request ?? {};
  if (!body || !service || !context.role || !SENSITIVE_VARIANTS.includes(service.variant)) return;
  if (message.nameOf(body) !== service.element || !message.lacks(body, REQUEST_CREDENTIAL)) return;
  if (!failsInAll(context, service, ({ role, deviceType }) => needsCredential(service.variant, role, deviceType)))
    return;

  const sender = `${context.role.value}${context.role.value === 'GT' ? ' to a GSME' : ''}${unseenSource(context, 'role')}`;
  const settled = { [REQUEST_CREDENTIAL]: CERTIFICATE_PLACEHOLDER };
  report('E1006', nameSpan(body), {
    message: `The response to ${label(service)} is sensitive, so a request sent as ${sender} needs ${REQUEST_CREDENTIAL}.${INFERRED}`,
    related: sourcesOf(subject, keysBehindCredential(context, service)),
    fixes: () => [
      { title: `Add ${REQUEST_CREDENTIAL}`, edits: addChild(message, body, REQUEST_CREDENTIAL, { now, settled }) },
    ],
  });
}

function checkCertificate({ message, request }: Subject, report: Report<'E1007'>): void {
  const credential =
    message.field(request?.body, REQUEST_CREDENTIAL) ?? message.field(request?.body, SCHEDULE_CREDENTIAL);
  if (!credential) return;
  const certificate = readCertificate(credential.value);
  if (certificate && (certificate.keyUsage?.includes(KEY_AGREEMENT) ?? true)) return;
  const problem = certificate
    ? `This certificate is for ${list(certificate.keyUsage!, 'and') || 'no purpose'}. Use the sender's certificate for ${KEY_AGREEMENT}.`
    : `This is not an X.509 certificate. Use the sender's certificate for ${KEY_AGREEMENT}, as base64 DER.`;
  report('E1007', valueSpan(credential.element), { message: problem + INFERRED });
}
