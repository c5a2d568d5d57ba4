// Findings on a device that the body names. Only the sender knows the right ID, so they have no fix.
import type { RuleContext } from '../../context/rule-context';
import { reportIfAlways } from '../../linter/context-help';
import type { Reporter } from '../../linter/rule';
import type { Condition } from '../../spec/parties/situation';
import { valueSpan } from '../../xml/tree';

export function reportNamedDevice(
  ruleContext: RuleContext,
  report: Reporter,
  fails: Condition,
  why: string,
  name = 'DeviceID',
): void {
  const id = ruleContext.message.child(ruleContext.content, name);
  if (id) reportIfAlways(ruleContext, report, fails, () => ({ span: valueSpan(id), why }));
}

const isBeyondOtherUser: Condition = ({ role, otherDeviceType }) =>
  role === 'OU' && otherDeviceType !== undefined && otherDeviceType !== 'CAD';

export function reportOtherUser(ruleContext: RuleContext, report: Reporter, name: string, verb: string): void {
  reportNamedDevice(ruleContext, report, isBeyondOtherUser, `An Other User (OU) may ${verb} only a CAD.`, name);
}
