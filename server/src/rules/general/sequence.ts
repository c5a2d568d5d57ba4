import { list } from '../../base/wording';
import { withGasRolesOnGas } from '../../context/possibilities';
import type { RuleContext } from '../../context/rule-context';
import { changingValue, removing } from '../../linter/common-fixes';
import { reportIfAlways, sourcesOf, unseenSource } from '../../linter/context-help';
import { drop, instantIn, set, type Change } from '../../linter/example';
import { defineFamily, INFERRED, type Report, type Reporter } from '../../linter/rule';
import type { Field } from '../../message/message';
import { EXECUTION, PRECEDING } from '../../message/request';
import { isGasDevice } from '../../spec/parties/devices';
import type { Condition } from '../../spec/parties/situation';
import { label } from '../../spec/services/catalogue';
import { allCommandVariantsFor, LOCAL_DELIVERY, meansAmount, TRANSFORM } from '../../spec/services/command-variants';
import { SEEN_ENCRYPTED_ON_GAS, SENSITIVE_VARIANTS } from '../../spec/services/sensitivity';
import { isGasRole } from '../../spec/services/suitability';
import type { Fix } from '../../xml/text';
import { nameSpan, valueSpan, type XmlElement } from '../../xml/tree';
import { asSignedPreCommand, withVariant } from './changes';

const FLAG = 'FirstInSequence';

const FIRST = set(`/Header/${FLAG}`, 'true');
const NOT_FIRST = set(`/Header/${FLAG}`, 'false');
const AFTER_ANOTHER = set(`/Header/${PRECEDING}`, ({ request }) =>
  request?.id?.value.replace(/\d+$/, (counter) => (/^0*1$/.test(counter) ? '2' : '1')),
);
const after = (rewritten: (id: string) => string): Change =>
  set(`/Header/${PRECEDING}`, ({ request }) => request?.id && rewritten(request.id.value));
const OWN_PREDECESSOR = [drop(`/Header/${FLAG}`), after((id) => id)];
const TOMORROW = set(EXECUTION, instantIn(1));
/** A critical request can be in a sequence only if its device is SMETS1, or may be. */
const ANY_GENERATION = { generation: null };

export const sequence = defineFamily({
  title: 'Sequences',
  codes: {
    E40: {
      clause: '3.2.5',
      description: 'A request is both first in its sequence and has a predecessor.',
      supersedes: ['E45', 'E54'],
      faulty: [{ from: '4.1.1', changes: [FIRST, AFTER_ANOTHER] }],
      valid: [{ from: '4.1.1', changes: [NOT_FIRST, AFTER_ANOTHER] }],
      attempts: () => [{ context: ANY_GENERATION, changes: [FIRST, AFTER_ANOTHER] }],
    },
    E42: {
      clause: '3.2.5',
      description:
        'A request names itself as its predecessor. It is a warning when the two IDs differ in letter case. In a log, the request that closes a longer loop gets it as a warning.',
      supersedes: ['E45', 'E53', 'E54'],
      faulty: [
        { from: '4.1.1', changes: OWN_PREDECESSOR },
        { from: '4.1.1', changes: [after((id) => id.toLowerCase())], inferred: true },
      ],
      valid: [{ from: '4.1.1', changes: [AFTER_ANOTHER] }],
      attempts: () => [{ context: ANY_GENERATION, changes: OWN_PREDECESSOR }],
    },
    E45: {
      clause: '2.6.4',
      description:
        'A sequenced request has a Command Variant other than 1 or 5, or 4 on SMETS1. So a non-device request, or one for local delivery, cannot be in a sequence.',
      faulty: [
        { from: '7.2', context: { generation: 'SMETS2' }, changes: [FIRST] },
        { from: '8.2', changes: [AFTER_ANOTHER] },
        { from: '4.1.1', changes: [withVariant(2), FIRST] },
      ],
      valid: [
        { from: '7.2', context: { generation: 'SMETS1' }, changes: [FIRST] },
        { from: '7.2', changes: [withVariant(5), asSignedPreCommand(), FIRST] },
        { from: '8.2', changes: [NOT_FIRST] },
      ],
    },
    E53: {
      clause: '2.6.4',
      description:
        'A future-dated request that the DSP holds is in a sequence, and is not its first. It is a warning on SMETS1 for an SRV that a SMETS2+ device would hold.',
      faulty: [
        { from: '4.1.1', changes: [AFTER_ANOTHER, TOMORROW] },
        { from: '1.6', context: { generation: 'SMETS1' }, changes: [AFTER_ANOTHER, TOMORROW], inferred: true },
      ],
      valid: [
        { from: '4.1.1', changes: [FIRST, TOMORROW] },
        { from: '1.6', changes: [withVariant(5), asSignedPreCommand(), AFTER_ANOTHER, TOMORROW] },
      ],
    },
    E54: {
      clause: '2.6.4',
      description: `A sequenced request to a GSME or GPF has an encrypted response: ${list(SENSITIVE_VARIANTS)}. SMETS1 is treated alike. It is a warning for ${list(SEEN_ENCRYPTED_ON_GAS, 'and')}, which only DCC's test data shows to be encrypted.`,
      faulty: [
        { from: '4.8.1', context: { deviceType: 'GSME' }, changes: [FIRST] },
        { from: '4.8.1', context: { role: 'GS' }, changes: [FIRST] },
        { from: '4.6.1', context: { deviceType: 'GPF', generation: 'SMETS1' }, changes: [AFTER_ANOTHER] },
        { from: '4.1.1', context: { deviceType: 'GSME' }, changes: [FIRST], inferred: true },
      ],
      valid: [{ from: '4.8.1', context: { deviceType: 'ESME' }, changes: [FIRST] }],
      attempts: () => [{ context: { deviceType: 'GPF' }, changes: [FIRST] }],
    },
  },
  check(ruleContext, report) {
    const { message, request, document } = ruleContext;
    const flag = message.field(request?.header, FLAG);
    const first = flag && ['true', '1'].includes(flag.value) ? flag : undefined;
    const preceding = message.field(request?.header, PRECEDING);
    const marker = (first ?? preceding)?.element;
    if (!marker) return;
    const place = { first, preceding, marker, leaving: () => [removing(document, first?.element, preceding?.element)] };
    checkPredecessor(ruleContext, place, report);
    checkCommandVariant(ruleContext, place, (...finding) => report('E45', ...finding));
    checkFutureDating(ruleContext, place, (...finding) => report('E53', ...finding));
    checkEncryption(ruleContext, place, (...finding) => report('E54', ...finding));
  },
});

/** A request's place in a sequence. */
interface Place {
  readonly first: Field | undefined;
  readonly preceding: Field | undefined;
  /** Whichever of the two is there. */
  readonly marker: XmlElement;
  readonly leaving: () => Fix[];
}

function checkPredecessor(
  { request, document, environment }: RuleContext,
  { first, preceding }: Place,
  report: Report<'E40' | 'E42'>,
): void {
  if (!preceding) return;
  if (first) {
    report('E40', nameSpan(preceding.element), {
      message: `The first request of a sequence has no predecessor. Keep ${FLAG} or ${PRECEDING}, not both.`,
      related: [{ message: 'This makes it the first', span: nameSpan(first.element) }],
      fixes: () => [removing(document, preceding.element), removing(document, first.element)],
    });
  }
  const loop = environment.history?.loop;
  if (loop) {
    const message = `The sequence is a loop: this predecessor, on line ${loop.start.line}, leads back to this request.`;
    const related = [{ message: 'The predecessor', place: loop }];
    return report('E42', valueSpan(preceding.element), { message, related }, { severity: 'warning' });
  }
  const { id } = request!;
  if (id?.value.toUpperCase() !== preceding.value.toUpperCase()) return;
  const explanation = {
    message: 'The request names itself as its predecessor. Give the RequestID of the request before it.',
    related: [{ message: 'This is its own RequestID', span: valueSpan(id.element) }],
    fixes: () => [removing(document, preceding.element)],
  };
  report('E42', valueSpan(preceding.element), explanation, id.value === preceding.value ? undefined : INFERRED);
}

function checkCommandVariant(ruleContext: RuleContext, { marker, leaving }: Place, report: Reporter): void {
  const { commandVariant, service, conflictingService } = ruleContext.request!;
  if (!service || conflictingService) return;
  if (service.kind === 'non-device') {
    const message = `${label(service)} is a non-device request, and only requests to devices can be in a sequence.`;
    return report(nameSpan(marker), { message, fixes: leaving });
  }
  const value = Number(commandVariant?.value);
  // One that the SRV does not take has its own finding.
  if (!commandVariant || !allCommandVariantsFor(service).includes(value)) return;
  const span = valueSpan(commandVariant.element);
  if (LOCAL_DELIVERY.includes(value)) {
    const remote = value < TRANSFORM ? '1' : '5';
    const remedy = meansAmount(service, value, ruleContext.context.generation?.value)
      ? 'Take it out of the sequence: on SMETS1, Command Variant 1 would read the amount in UTRN as a real UTRN'
      : `Use ${remote}`;
    report(span, {
      message: `A request for local delivery (Command Variant ${value}) cannot be in a sequence. ${remedy}.`,
      related: [{ message: 'This puts the request in a sequence', span: nameSpan(marker) }],
      fixes: () => [changingValue(commandVariant.element, remote), ...leaving()],
    });
  } else if (value === TRANSFORM) {
    const isSmets2: Condition = ({ generation }) => generation === 'SMETS2';
    const why =
      'A Transform request (Command Variant 4) can be in a sequence on SMETS1 alone. On SMETS2+, sequence its Signed Pre-Command.';
    reportIfAlways(ruleContext, report, isSmets2, () => ({ span, why, fixes: leaving }));
  }
}

function checkFutureDating(ruleContext: RuleContext, { first, preceding }: Place, report: Reporter): void {
  const { message, request, document, context } = ruleContext;
  const { service, body, conflictingService, commandVariant } = request!;
  const execution = message.child(body, EXECUTION);
  if (!service || conflictingService || !execution || !preceding || first) return;
  const isAlwaysHeld = service.futureDating === 'DSP';
  // One that SMETS1 does not take at all is E60 or E61, and is never held.
  const isHeldForSmets1 =
    context.generation?.value === 'SMETS1' &&
    service.isOnSmets1 &&
    [1, TRANSFORM].includes(Number(commandVariant?.value));
  if (!isAlwaysHeld && !isHeldForSmets1) return;
  const where = isAlwaysHeld ? '' : ` for a SMETS1 device${unseenSource(context, 'generation')}`;
  const explanation = {
    message: `The DSP holds a future-dated ${label(service)}${where}, so it can only be the first of a sequence.`,
    related: [
      { message: 'This gives it a predecessor', span: nameSpan(preceding.element) },
      ...sourcesOf(ruleContext, isAlwaysHeld ? [] : ['generation']),
    ],
    fixes: () => [removing(document, execution), removing(document, preceding.element)],
  };
  report(nameSpan(execution), explanation, isAlwaysHeld ? undefined : INFERRED);
}

function checkEncryption(ruleContext: RuleContext, { marker, leaving }: Place, report: Reporter): void {
  const { service } = ruleContext.request!;
  const isStated = SENSITIVE_VARIANTS.includes(service?.variant ?? '');
  if (!service || !(isStated || SEEN_ENCRYPTED_ON_GAS.includes(service.variant))) return;
  const likely = withGasRolesOnGas(ruleContext.possible);
  const isForGas: Condition = (situation) =>
    isGasDevice(situation.deviceType) || (isGasRole(situation.role) && !likely.includes(situation));
  reportIfAlways(ruleContext, report, isForGas, () => ({
    span: nameSpan(marker),
    why: `A gas device encrypts its response to ${label(service)}, so the request cannot be in a sequence, whatever the generation.`,
    fixes: leaving,
    cap: isStated ? undefined : INFERRED,
  }));
}
