// What the DCC would make of a request, and what else it could answer.
import type { Analysis } from '../../analysis/analysis';
import { isDccCode } from '../../linter/rule';
import { brokenRules } from '../../linter/run';
import { deliveryOf } from '../../message/delivery';
import { REGISTRY } from '../../rules';
import { dccAlert } from '../../spec/codes/dcc-alerts';
import { alertsFor, canGetCode, stageOf, type Sent } from '../../spec/codes/possible-codes';
import { dataShapeOf } from '../../spec/codes/response-shapes';
import { RESPONSE_CODE_MEANINGS } from '../../spec/meanings';
import { label } from '../../spec/services/catalogue';
import { TRANSFORM } from '../../spec/services/command-variants';

export interface Prospects {
  readonly sent: Sent;
  /** The code that the DCC would give at once, or why we cannot write that response. */
  readonly usual: { readonly code: string } | { readonly refusal: string };
  readonly isRejected: boolean;
  /** Every response code, and then every DCC alert, that the request could get. */
  readonly codes: readonly string[];
}

/** DUIS 5.4 lists these, but says that the DCC does not give them. */
const RETIRED = ['E56', 'E080801'];
export const NO_GBCS = 'which is a GBCS payload, and this tool cannot make one';

/** A sentence, if the DCC would send no response at all. */
export function prospectsOf(analysis: Analysis): Prospects | string {
  const { message, request } = analysis;
  if (!request) return 'This is not a request, so there is nothing to answer.';
  if (message.isFragment) return 'This is only a part of a request. Give a whole one, with its header.';
  if (message.isTemplate) return 'This request is a template. Fill in its placeholders first.';
  const broken = brokenRules(analysis, analysis.log, REGISTRY).map(({ code }) => code);
  const invalid = broken.find((code) => /^(xml|schema)-/.test(code));
  if (invalid !== undefined || !request.id || !request.reference || !request.service)
    return `This request is not valid${invalid ? ` (${invalid})` : ''}, so the DCC would send no XML, only an HTTP error. "duis check" shows why.`;

  const sent = sentBy(analysis);
  const rejections = broken.filter(isDccCode).sort((a, b) => stageOf(a) - stageOf(b));
  const usual = rejections[0] === undefined ? successOf(analysis, sent) : { code: rejections[0] };
  const others = message.schema
    .valuesOf('sr:ResponseCode')
    .filter((code) => RESPONSE_CODE_MEANINGS.has(code) && !RETIRED.includes(code) && canGetCode(sent, code))
    .filter((code) => code.startsWith('E') || (code.startsWith('W') && rejections.length === 0));
  const bodies = message.schema.declarations().find(({ name }) => name === 'DCCAlert')!.type;
  const alerts = rejections.length > 0 ? [] : alertsFor(sent).filter((code) => bodies.child(dccAlert(code)!.body));
  const codes = [...new Set([...('code' in usual ? [usual.code] : []), ...rejections, ...others, ...alerts])];
  return { sent, usual, isRejected: rejections.length > 0, codes };
}

function sentBy({ message, request, newSchedule, context, document }: Analysis): Sent {
  const { header, body, service } = request!;
  const inBody = document.elements.filter(({ start }) => body !== undefined && start > body.start && start < body.end);
  const holds = (type: string): boolean => inBody.some((element) => message.declarationOf(element)?.is(type));
  return {
    service: service!,
    scheduled: newSchedule?.scheduled?.request,
    delivery: deliveryOf(message, request!),
    generation:
      context.generation?.value ??
      newSchedule?.scheduled?.only ??
      (service!.isOnSmets1 || service!.kind === 'non-device' ? undefined : 'SMETS2'),
    deviceType: context.deviceType?.value,
    isSequenced:
      message.child(header, 'PrecedingServiceRequestID') !== undefined ||
      /^(true|1)$/.test(message.field(header, 'FirstInSequence')?.value ?? ''),
    has: {
      period: inBody.some(({ local }) => local === 'ReadLogPeriod'),
      certificate: holds('sr:Certificate'),
      device: holds('sr:EUI'),
    },
  };
}

function successOf({ context, parties }: Analysis, { service, delivery, generation }: Sent): Prospects['usual'] {
  const variant = delivery?.commandVariant;
  const due =
    variant === TRANSFORM
      ? 'a pre-command'
      : variant === 2 || variant === 6
        ? 'a command for local delivery'
        : undefined;
  if (due !== undefined && generation !== 'SMETS1') {
    const hint =
      generation === undefined && (variant === TRANSFORM || service.variant === '2.2')
        ? ' If the device is SMETS1, say so with generation=SMETS1.'
        : '';
    return { refusal: `For a SMETS2+ device the DCC answers this ${label(service)} with ${due}, ${NO_GBCS}.${hint}` };
  }
  const hasNone = parties.device !== undefined && context.activeSchedules?.value === 0;
  if (hasNone && (service.variant === '5.2' || service.variant === '5.3'))
    return { code: service.variant === '5.2' ? 'W050201' : 'W050301' };
  return { code: dataShapeOf(service) ? 'I0' : 'I99' };
}
