import { KEY_AGREEMENT, readCertificate } from '../../duis/certificate';
import { REQUEST_CREDENTIAL } from '../../message/request';
import { SCHEDULE_CREDENTIAL } from '../../message/schedule';
import { valueSpan } from '../../xml/tree';
import { list } from '../../xml/wording';
import { set } from '../machinery/recipe';
import { defineFamily, INFERRED } from '../machinery/rule';

export const certificates = defineFamily({
  title: 'Certificates',
  codes: {
    E1007: {
      clause: '3.10.2',
      trigger: 'A key-agreement credential is not an X.509 certificate. It is a warning when its key usage is wrong.',
      check({ message, request }, report) {
        const credential =
          message.field(request?.body, REQUEST_CREDENTIAL) ?? message.field(request?.body, SCHEDULE_CREDENTIAL);
        if (!credential) return;
        const certificate = readCertificate(credential.value);
        if (certificate && (certificate.keyUsage?.includes(KEY_AGREEMENT) ?? true)) return;
        const problem = certificate
          ? `This certificate is for ${list(certificate.keyUsage!, 'and') || 'no purpose'}. Use the sender's certificate for ${KEY_AGREEMENT}.`
          : `This is not an X.509 certificate. Use the sender's certificate for ${KEY_AGREEMENT}, as base64 DER.`;
        report(valueSpan(credential.element), { message: problem }, certificate && INFERRED);
      },
      faulty: [
        { from: '4.8.1', context: { role: 'OU' }, changes: [set(REQUEST_CREDENTIAL, 'AAAA')] },
        { from: '5.1', scheduled: '4.8.1', context: { role: 'OU' }, changes: [set(SCHEDULE_CREDENTIAL, 'AAAA')] },
      ],
      valid: [{ from: '4.8.1', context: { role: 'OU' } }],
    },
  },
});
