import { DAY, isoDate } from '../../base/time';
import type { RuleContext } from '../../context/rule-context';
import { changingValue } from '../../linter/common-fixes';
import { reportIfAlways } from '../../linter/context-help';
import { set, type Example } from '../../linter/example';
import { defineFamily, type Reporter } from '../../linter/rule';
import { EXECUTION } from '../../message/request';
import type { Condition } from '../../spec/parties/situation';
import { valueSpan } from '../../xml/tree';

const CLOCK = 'CurrentDateTime';
const FRACTION = /\.\d*[1-9]\d*/;

/** The times that go into an ASN.1 command. DCC's Reference Test Data Set shows which: CS02b, CS06 and GCS28. */
const TIMES: Readonly<Record<string, string>> = {
  '11.3': EXECUTION,
  '6.15.1': EXECUTION,
  '6.23': EXECUTION,
  '6.11': CLOCK,
  '8.1.1': CLOCK,
};

function withFraction(from: string, fraction: string, context: Example['context'] = {}): Example {
  return {
    from,
    context: { generation: 'SMETS2', ...context },
    changes: [set(TIMES[from]!, ({ now }) => `${isoDate(now + DAY)}T09:00:00.${fraction}Z`)],
  };
}

export const wholeSeconds = defineFamily({
  title: 'Fractions of a second',
  codes: {
    'whole-seconds': {
      clause: '2.3',
      severity: 'warning',
      srvs: Object.keys(TIMES),
      description: `A time has a fraction of a second, and goes into an ASN.1 command for a SMETS2+ device: \`${EXECUTION}\` in 6.15.1, 6.23 and 11.3, or a GSME's \`${CLOCK}\` in 6.11 and 8.1.1.`,
      check: checkFraction,
      faulty: [
        withFraction('11.3', '25'),
        withFraction('6.15.1', '01'),
        withFraction('6.23', '123'),
        withFraction('6.11', '5', { deviceType: 'GSME' }),
        withFraction('8.1.1', '5', { deviceType: 'GSME' }),
      ],
      valid: [
        withFraction('11.3', '00'),
        withFraction('11.3', '25', { generation: 'SMETS1' }),
        withFraction('6.11', '5', { deviceType: 'ESME' }),
      ],
    },
  },
});

function checkFraction(ruleContext: RuleContext, report: Reporter): void {
  const { message, content, service } = ruleContext;
  const name = TIMES[service?.variant ?? ''];
  const time = name && message.field(content, name);
  if (!time || !FRACTION.test(time.value)) return;
  const isAsn1: Condition = ({ generation, deviceType }) =>
    generation === 'SMETS2' && (name !== CLOCK || deviceType === 'GSME');
  reportIfAlways(ruleContext, report, isAsn1, () => ({
    span: valueSpan(time.element),
    why: `${name} goes into an ASN.1 command, for which the DCC processes whole seconds only.`,
    fixes: () => [changingValue(time.element, time.value.replace(FRACTION, '.00'))],
  }));
}
