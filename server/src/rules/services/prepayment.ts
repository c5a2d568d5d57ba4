import { timeOfDay } from '../../base/time';
import { changingValue } from '../../linter/common-fixes';
import { repeat, set } from '../../linter/example';
import { defineFamily } from '../../linter/rule';
import { inUtc, parseTime } from '../../schema/temporal';
import { hasUnknownChildren, valueSpan } from '../../xml/tree';

const GAS = { deviceType: 'GSME' } as const;
const GAS_DAY = 'UpdatePrepayConfigGas/GasNonDisablementCalendar/DayProfiles/GasNonDisablementDayProfile';
const ACTION = `${GAS_DAY}/TimeStartAction`;
const MIDNIGHT = '00:00:00Z';

/** Midnight in another zone has its own finding, not-utc. */
function isMidnight(text: string): boolean {
  const time = parseTime(text)!;
  return timeOfDay(inUtc(time)) === 0 || timeOfDay(time.local) === 0;
}

export const prepayment = defineFamily({
  title: 'Prepayment',
  codes: {
    'day-start': {
      severity: 'warning',
      clause: '3.8.8.2',
      description: 'The first `StartTime` of a gas non-disablement day is not midnight.',
      srvs: ['2.1'],
      check({ message, content }, report) {
        for (const day of message.find(content, GAS_DAY)) {
          const start = message.field(message.child(day, 'TimeStartAction'), 'StartTime');
          if (!start || hasUnknownChildren(day) || isMidnight(start.value)) continue;
          report(valueSpan(start.element), {
            message: `A gas non-disablement day must say what applies from midnight, so its first StartTime must be ${MIDNIGHT}.`,
            fixes: () => [changingValue(start.element, MIDNIGHT)],
          });
        }
      },
      faulty: [{ context: GAS, changes: [set(`${ACTION}/StartTime`, '00:00:01Z')] }],
      valid: [{ context: GAS, changes: [repeat(ACTION, 2), set(`${ACTION}[2]/StartTime`, '09:00:00Z')] }],
    },
  },
});
