// Findings on a device that the body names. Only the sender knows the right ID, so they have no fix.
import type { Subject } from '../../context/subject';
import type { Condition } from '../../duis/situation';
import { valueSpan } from '../../xml/tree';
import { reportIfAlways } from '../machinery/context-help';
import type { Reporter } from '../machinery/rule';

export function reportNamedDevice(
  subject: Subject,
  report: Reporter,
  fails: Condition,
  why: string,
  name = 'DeviceID',
): void {
  const id = subject.message.child(subject.content, name);
  if (id) reportIfAlways(subject, report, fails, () => ({ span: valueSpan(id), why }));
}

const isBeyondOtherUser: Condition = ({ role, otherDeviceType }) =>
  role === 'OU' && otherDeviceType !== undefined && otherDeviceType !== 'CAD';

export function reportOtherUser(subject: Subject, report: Reporter, name: string, verb: string): void {
  reportNamedDevice(subject, report, isBeyondOtherUser, `An Other User (OU) may ${verb} only a CAD.`, name);
}
