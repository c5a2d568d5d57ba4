import type { RuleContext } from '../../../context/rule-context';
import type { Reporter } from '../../../linter/rule';
import type { ScheduleView } from '../../../message/schedule';

export const ON_SCHEDULES = { clause: '3.8.43.3', srvs: ['5.1'] } as const;

export function onSchedule(
  check: (ruleContext: RuleContext, schedule: ScheduleView, report: Reporter) => void,
): (ruleContext: RuleContext, report: Reporter) => void {
  return (ruleContext, report) => ruleContext.newSchedule && check(ruleContext, ruleContext.newSchedule, report);
}
