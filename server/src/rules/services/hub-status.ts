// Communications Hub Status Update (8.14.1 to 8.14.4).
import { DAY, isoDate, isoInstant, SECOND, startOfDay } from '../../base/time';
import { list, quote } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { changingValue, removing } from '../../linter/common-fixes';
import { sourcesOf } from '../../linter/context-help';
import { instantIn, set } from '../../linter/example';
import { defineFamily, INFERRED, type Definition, type Reporter } from '../../linter/rule';
import { inUtc, parseDateTime } from '../../schema/temporal';
import { valueSpan } from '../../xml/tree';
import { reportNamedDevice } from './named-device';

const WITH_WAN = ['New CHF Install', 'Replacement CHF Install'];
const WITHOUT_WAN = 'CHF Install - no SM WAN';

function notInFuture(name: string, clause: string, srvs: readonly [string, string]): Definition {
  const tomorrow = [set(name, instantIn(1))];
  return {
    clause,
    srvs,
    description: `\`${name}\` is on a future date. A time later today is a warning, unless \`today\` is pinned.`,
    check: (ruleContext, report) => checkNotFuture(ruleContext, report, name),
    faulty: [{ changes: tomorrow }, { from: srvs[1], changes: tomorrow }],
    valid: [{ changes: [set(name, instantIn(0))] }, { from: srvs[1], changes: [set(name, instantIn(-1))] }],
  };
}

export const hubStatus = defineFamily({
  title: 'Hub status updates',
  codes: {
    E081401: {
      clause: '3.8.118.3',
      srvs: ['8.14.1', '8.14.2', '8.14.3', '8.14.4'],
      description: '`DeviceID` is not that of a CHF.',
      check: (ruleContext, report) =>
        reportNamedDevice(
          ruleContext,
          report,
          ({ deviceType }) => deviceType !== 'CHF',
          "A hub status update names the hub by its CHF's ID.",
        ),
      faulty: [
        { context: { deviceType: 'ESME' } },
        { from: '8.14.2', context: { deviceType: 'GPF' } },
        { from: '8.14.3', context: { deviceType: 'PPMID' } },
        { from: '8.14.4', context: { deviceType: 'IHD' } },
      ],
      valid: [{ context: { deviceType: 'CHF' } }],
    },
    E081402: notInFuture('InstallDateTime', '3.8.118.3', ['8.14.1', '8.14.2']),
    E081405: notInFuture('UserRefDateTime', '3.8.120.3', ['8.14.3', '8.14.4']),
    'install-type': {
      clause: '3.8.118.2 and 3.8.119.2',
      severity: 'warning',
      srvs: ['8.14.1', '8.14.2'],
      description: `\`CHFInstallType\` belongs to the other SRV. \`${WITHOUT_WAN}\` is for 8.14.2, and the rest are for 8.14.1.`,
      check: checkInstallType,
      faulty: [
        { changes: [set('CHFInstallType', WITHOUT_WAN)] },
        { from: '8.14.2', changes: [set('CHFInstallType', 'New CHF Install')] },
      ],
      valid: [{ changes: [set('CHFInstallType', 'Replacement CHF Install')] }, { from: '8.14.2' }],
    },
  },
});

function checkNotFuture(ruleContext: RuleContext, report: Reporter, name: string): void {
  const { message, content, context, document, now } = ruleContext;
  const field = message.field(content, name);
  if (!field) return;
  const at = inUtc(parseDateTime(field.value)!);
  const isLaterDay = at >= startOfDay(now) + DAY;
  // DUIS speaks of a future date, and a pinned day has no time to compare with.
  if (at <= now || (!isLaterDay && context.today)) return;
  const explanation = {
    message: `${name} ${field.value} is in the future: ${context.today ? `today is ${isoDate(now)}` : `it is now ${wholeSeconds(now)}`}. It records what has already happened, and may be left out.`,
    related: sourcesOf(ruleContext, ['today']),
    fixes: () => [changingValue(field.element, wholeSeconds(now)), removing(document, field.element)],
  };
  report(valueSpan(field.element), explanation, isLaterDay ? undefined : INFERRED);
}

function wholeSeconds(instant: number): string {
  return isoInstant(instant - (instant % SECOND));
}

function checkInstallType({ message, content, request }: RuleContext, report: Reporter): void {
  const type = message.field(content, 'CHFInstallType');
  const hasWan = request?.service?.variant === '8.14.1';
  const allowed = hasWan ? WITH_WAN : [WITHOUT_WAN];
  if (!type || allowed.includes(type.value)) return;
  report(valueSpan(type.element), {
    message: `${quote(type.value)} is for ${hasWan ? '8.14.2' : '8.14.1'}. This request takes ${list(allowed.map(quote))}.`,
    fixes: () => allowed.map((value) => changingValue(type.element, value)),
  });
}
