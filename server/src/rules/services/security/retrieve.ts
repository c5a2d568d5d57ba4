import { LOAD_CONTROLLER } from '../../../crypto/trust-anchors';
import { reportIfAlways } from '../../../linter/context-help';
import { repeat, set } from '../../../linter/example';
import { defineFamily } from '../../../linter/rule';
import { nameSpan } from '../../../xml/tree';
import { LOAD_CONTROLLER_DEVICE_ROW, loadControllerVersionRows, PARTY } from './rows';

const srvs = ['6.24.1'];
const clause = '3.8.77.3';

const askingLoadController = [set(PARTY, LOAD_CONTROLLER)];

export const retrieveCredentials = defineFamily({
  title: 'Retrieve Device Security Credentials (KRP)',
  codes: {
    E062401: {
      srvs,
      clause: '3.8.77.3, 3.10.1.18',
      description: 'The sender is not a Known Remote Party of the device. DUIS names one such case: GT, on a GSME.',
      check(ruleContext, report) {
        const { content } = ruleContext;
        if (!content) return;
        reportIfAlways(
          ruleContext,
          report,
          ({ role, deviceType }) => role === 'GT' && deviceType === 'GSME',
          () => ({
            span: nameSpan(content),
            why: "6.24.1 is only for a party whose certificates the device holds, and a GSME holds no gas transporter's. Send it to the GPF.",
          }),
        );
      },
      faulty: [{ context: { role: 'GT', deviceType: 'GSME' } }],
      valid: [{ context: { role: 'GT', deviceType: 'GPF' } }, { context: { role: 'GS', deviceType: 'GSME' } }],
    },
    E062402: {
      srvs,
      clause,
      description:
        'A `RemotePartyRole` is `LoadController`, and the ESME is below GBCS 4.0. On SMETS1 it is a warning.',
      items: loadControllerVersionRows('E062403'),
      faulty: [
        { context: { deviceType: 'ESME', gbcs: '3.2' }, changes: askingLoadController },
        { context: { gbcs: '2.0' }, changes: [repeat(PARTY, 2), set(`${PARTY}[2]`, LOAD_CONTROLLER)] },
        { context: { generation: 'SMETS1' }, changes: askingLoadController, inferred: true },
      ],
      valid: [{ context: { deviceType: 'ESME', gbcs: '4.0' }, changes: askingLoadController }],
    },
    E062403: {
      srvs,
      clause,
      description: 'A `RemotePartyRole` is `LoadController`, and the device is not an ESME.',
      supersedes: ['E062402'],
      items: [LOAD_CONTROLLER_DEVICE_ROW],
      faulty: [
        { context: { deviceType: 'GSME' }, changes: askingLoadController },
        { context: { deviceType: 'GPF', gbcs: '3.2' }, changes: askingLoadController },
      ],
      valid: [{ context: { deviceType: 'ESME' }, changes: askingLoadController }],
    },
  },
});
