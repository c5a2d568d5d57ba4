import { failsInAll } from '../../context/possibilities';
import { label } from '../../duis/catalogue';
import { isGasDevice } from '../../duis/devices';
import { hasSensitiveResponse } from '../../duis/sensitivity';
import { nameSpan, valueSpan } from '../../xml/tree';
import { removing } from '../machinery/common-fixes';
import { sourcesOf, unseenSource } from '../machinery/context-help';
import { defineRule, INFERRED } from '../machinery/rule';

const TRANSFORM = 4;
const FIRST = '<sr:FirstInSequence>true</sr:FirstInSequence>';
const after = (counter: number): string =>
  `<sr:PrecedingServiceRequestID>70-B3-D5-AA-00-00-00-01:00-AA-10-20-30-40-50-60:${counter}</sr:PrecedingServiceRequestID>`;
const inHeader = (markup: string): [string, string] => ['</sr:RequestID>', `</sr:RequestID>${markup}`];

export const sequence = defineRule({
  title: 'Sequences',
  codes: {
    E40: {
      grade: 'inferred',
      severity: 'warning',
      trigger: 'A request is both first in its sequence and has a predecessor.',
      example: { file: 'read-profile', changes: [inHeader(FIRST + after(41))] },
    },
    E41: {
      grade: 'inferred',
      severity: 'warning',
      trigger: 'A request names itself as its predecessor.',
      example: { file: 'read-profile', changes: [inHeader(after(42))] },
    },
    E45: {
      grade: 'code unconfirmed',
      severity: 'error',
      trigger:
        'A sequenced request has Command Variant 4 (Transform), and the device is SMETS2+. SMETS1 critical requests are exempt (DUIS 1.4.14).',
      example: {
        file: 'read-profile',
        context: 'generation=SMETS2',
        changes: [
          inHeader(FIRST),
          ['CommandVariant>1<', 'CommandVariant>4<'],
          ['>4.8<', '>7.2<'],
          ['>4.8.1<', '>7.2<'],
          ['<sr:ReadActiveImportProfileData>…</sr:ReadActiveImportProfileData>', '<sr:DisableSupply/>'],
        ],
      },
    },
    E54: {
      grade: 'inferred',
      severity: 'warning',
      trigger:
        'A sequenced request to a GSME or GPF has a sensitive response. SMETS1 is treated alike, although its responses are never encrypted (DUIS 1.4.8).',
      example: { file: 'read-profile', context: 'role=GS deviceType=GSME', changes: [inHeader(FIRST)] },
    },
  },
  check(subject, report) {
    const { message, context, document } = subject;
    const { header, id, commandVariant, service } = subject.request ?? {};
    const flag = message.field(header, 'FirstInSequence');
    const first = flag && ['true', '1'].includes(flag.value) ? flag : undefined;
    const preceding = message.field(header, 'PrecedingServiceRequestID');
    const marker = first ?? preceding;
    if (!marker) return;
    const sequenced = { message: 'This puts the request in a sequence', span: nameSpan(marker.element) };

    if (first && preceding) {
      report('E40', nameSpan(preceding.element), {
        message: `The first request of a sequence has no predecessor. Keep FirstInSequence or PrecedingServiceRequestID, not both.${INFERRED}`,
        related: [sequenced],
        fixes: () => [removing(document, preceding.element), removing(document, first.element)],
      });
    }
    if (preceding && id?.value.toUpperCase() === preceding.value.toUpperCase()) {
      report('E41', valueSpan(preceding.element), {
        message: `The request names itself as its predecessor. Give the RequestID of the request before it.${INFERRED}`,
        related: [{ message: 'This is its own RequestID', span: valueSpan(id.element) }],
        fixes: () => [removing(document, preceding.element)],
      });
    }
    if (commandVariant && Number(commandVariant.value) === TRANSFORM && context.generation?.value === 'SMETS2') {
      report('E45', valueSpan(commandVariant.element), {
        message: `A Transform request (Command Variant 4) to a SMETS2+ device${unseenSource(context, 'generation')} cannot be in a sequence. Only SMETS1 critical requests are exempt.`,
        related: [sequenced, ...sourcesOf(subject, ['generation'])],
        fixes: () => [removing(document, first?.element, preceding?.element)],
      });
    }
    if (
      service &&
      failsInAll(
        context,
        service,
        ({ deviceType }) => isGasDevice(deviceType) && hasSensitiveResponse(service.variant, deviceType),
      )
    ) {
      report('E54', nameSpan(marker.element), {
        message: `The response to ${label(service)} is sensitive, so a request to a ${context.deviceType?.value}${unseenSource(context, 'deviceType')} cannot be in a sequence, whatever the generation.${INFERRED}`,
        related: sourcesOf(subject, ['deviceType']),
        fixes: () => [removing(document, first?.element, preceding?.element)],
      });
    }
  },
});
