import { label } from '../../duis/catalogue';
import { expectedTimes } from '../../duis/expected-times';
import { nameSpan, valueSpan } from '../../xml/tree';
import { changingValue } from '../machinery/common-fixes';
import { sourcesOf, unseenSource } from '../machinery/context-help';
import { defineRule, INFERRED } from '../machinery/rule';

const LOCAL_DELIVERY = [2, 3];
const SIGNED = [5, 6, 7];

export const smets1 = defineRule({
  title: 'SMETS1 devices',
  codes: {
    E60: {
      grade: 'inferred',
      severity: 'warning',
      trigger: 'The device is SMETS1, and the SRV is a device request (6.27 aside) with no Secure expected time.',
      example: {
        file: 'read-profile',
        context: 'generation=SMETS1',
        changes: [
          ['>4.8<', '>4.17<'],
          ['>4.8.1<', '>4.17<'],
          ['ReadActiveImportProfileData', 'RetrieveDailyConsumptionLog'],
        ],
      },
    },
    E61: {
      grade: 'inferred',
      severity: 'warning',
      trigger: 'The device is SMETS1, and the Command Variant is 5, 6 or 7, or is 2 or 3 on any SRV but 2.2.',
      example: {
        file: 'read-profile',
        context: 'generation=SMETS1',
        changes: [['CommandVariant>1<', 'CommandVariant>2<']],
      },
    },
  },
  check(subject, report) {
    const { context } = subject;
    const { service, variant, body, commandVariant } = subject.request ?? {};
    if (!service || context.generation?.value !== 'SMETS1') return;
    const related = sourcesOf(subject, ['generation']);
    const device = `a SMETS1 device${unseenSource(context, 'generation')}`;

    if (service.kind !== 'non-device' && service.variant !== '6.27' && expectedTimes(service.variant).length === 0) {
      report('E60', variant ? valueSpan(variant.element) : nameSpan(body!), {
        message: `${label(service)} is probably not available for ${device}: it has no Secure expected time.${INFERRED}`,
        related,
      });
    }
    const value = Number(commandVariant?.value);
    if (commandVariant && (SIGNED.includes(value) || (LOCAL_DELIVERY.includes(value) && service.variant !== '2.2'))) {
      const instead = SIGNED.includes(value)
        ? 'Send the request itself, with Command Variant 4'
        : 'Only 2.2 is delivered locally: use 1';
      report('E61', valueSpan(commandVariant.element), {
        message: `Command Variant ${value} is probably not available for ${device}. ${instead}.${INFERRED}`,
        related,
        fixes: () => ['1', '4'].map((other) => changingValue(commandVariant.element, other)),
      });
    }
  },
});
