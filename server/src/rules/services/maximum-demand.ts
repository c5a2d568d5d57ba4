import { isoTime, MINUTE } from '../../base/time';
import { list } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { adding, changingValue } from '../../linter/common-fixes';
import { drop, set } from '../../linter/example';
import { defineFamily, type Definition, type Reporter } from '../../linter/rule';
import { inUtc, parseTime } from '../../schema/temporal';
import { nameSpan, valueSpan } from '../../xml/tree';

const HALF_HOUR = 30 * MINUTE;
const REGISTERS = [
  'MaxDemandActivePowerImportValue',
  'MaxDemandActivePowerExportValue',
  'MaxDemandConfigTimeActivePowerImportValue',
] as const;

export const maximumDemand = defineFamily({
  title: 'Maximum demand (6.18)',
  codes: {
    E061801: onTheHalfHour('StartTime'),
    E061802: onTheHalfHour('EndTime'),
    E061803: {
      clause: '3.8.71.3',
      srvs: ['6.18.2'],
      description: 'The request names none of the three registers to reset.',
      check: checkRegisters,
      faulty: [{ changes: REGISTERS.map(drop) }],
      valid: REGISTERS.map((register) => ({ changes: [...REGISTERS.map(drop), set(register)] })),
    },
  },
});

function onTheHalfHour(name: string): Definition {
  const path = `MaximumDemandTimePeriodSchedule/${name}`;
  return {
    clause: '3.8.70.3',
    srvs: ['6.18.1'],
    description: `The minutes of \`${name}\` are neither 00 nor 30.`,
    check({ message, content }, report) {
      const field = message.fieldAt(content, path);
      if (!field) return;
      const time = parseTime(field.value)!;
      // Only the minutes are judged, and a time in another zone passes if either reading of it does.
      if ([time.local, inUtc(time)].some((one) => Math.floor(one / MINUTE) % 30 === 0)) return;
      const before = Math.floor(inUtc(time) / HALF_HOUR) * HALF_HOUR;
      report(valueSpan(field.element), {
        message: `${name} must be on the hour or the half hour, and this one is ${field.value.slice(0, 5)}.`,
        fixes: () => [before, before + HALF_HOUR].map((one) => changingValue(field.element, `${isoTime(one)}Z`)),
      });
    },
    faulty: [{ changes: [set(path, '17:15:00Z')] }, { changes: [set(path, '17:29:59Z')] }],
    valid: [{ changes: [set(path, '17:30:00Z')] }, { changes: [set(path, '17:00:59Z')] }],
  };
}

function checkRegisters(ruleContext: RuleContext, report: Reporter): void {
  const { message, content } = ruleContext;
  if (!content || !REGISTERS.every((register) => message.lacks(content, register))) return;
  report(nameSpan(content), {
    message: `This names no register to reset. Add at least one of ${list(REGISTERS)}.`,
    fixes: () => REGISTERS.map((register) => adding(ruleContext, content, register)),
  });
}
