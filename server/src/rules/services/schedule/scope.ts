import type { Subject } from '../../../context/subject';
import type { ScheduleView } from '../../../message/schedule';
import type { Reporter } from '../../machinery/rule';

export const ON_SCHEDULES = { clause: '3.8.43.3', srvs: ['5.1'] } as const;

export function onSchedule(
  check: (subject: Subject, schedule: ScheduleView, report: Reporter) => void,
): (subject: Subject, report: Reporter) => void {
  return (subject, report) => subject.newSchedule && check(subject, subject.newSchedule, report);
}
