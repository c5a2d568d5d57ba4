import type { RuleContext } from '../../context/rule-context';
import { removing } from '../../linter/common-fixes';
import { repeat, set, type Change } from '../../linter/example';
import { defineFamily, type Reporter } from '../../linter/rule';
import { isWhole, type Numbered } from '../../message/numbered';
import { WEEKDAYS } from '../../spec/values/instants';
import { valueSpan, type XmlElement } from '../../xml/tree';
import { firstDescent, firstRepeat, sortElements } from './numbering/renumber';

/** By SRV, the schedules that list days of the week. */
const SCHEDULES: Readonly<Record<string, string>> = {
  '6.14.2': 'ALCSHCALCSConnectionSchedule',
  '6.14.3': 'AuxiliaryControllerSchedule',
  '2.1': 'UpdatePrepayConfigElectricity/ElectricityNonDisablementCalendar/ElectricityNonDisablementSchedule',
};

function onDays(from: string, first: string, second: string): { from: string; changes: Change[] } {
  const path = `${SCHEDULES[from]}/DaysOfWeekApplicability/DayOfWeekApplicability`;
  return { from, changes: [set(`${path}/DayOfWeekID`, first), repeat(path, 2), set(`${path}[2]/DayOfWeekID`, second)] };
}

export const loadControl = defineFamily({
  title: 'Load control and non-disablement schedules',
  codes: {
    'weekday-order': {
      severity: 'warning',
      clause: '3.8.8.2; 3.8.65.2; 3.8.66.2',
      description: 'A `DaysOfWeekApplicability` lists a day twice, or its days are not in the order of the week.',
      srvs: Object.keys(SCHEDULES),
      check(ruleContext, report) {
        const { message, content, service } = ruleContext;
        const path = SCHEDULES[service?.variant ?? ''];
        if (path)
          for (const holder of message.find(content, `${path}/DaysOfWeekApplicability`))
            checkDays(ruleContext, holder, report);
      },
      faulty: [
        onDays('6.14.2', 'Friday', 'Monday'),
        onDays('6.14.3', 'Monday', 'Monday'),
        onDays('2.1', 'Sunday', 'Saturday'),
      ],
      valid: [
        onDays('6.14.2', 'Monday', 'Friday'),
        onDays('6.14.3', 'Monday', 'Tuesday'),
        onDays('2.1', 'Saturday', 'Sunday'),
      ],
    },
  },
});

function checkDays({ message, document }: RuleContext, holder: XmlElement, report: Reporter): void {
  const days = message.children(holder, 'DayOfWeekApplicability').map((element): Numbered => {
    const day = message.field(element, 'DayOfWeekID');
    return { element, number: day && { value: WEEKDAYS.indexOf(day.value), span: valueSpan(day.element) } };
  });
  if (!isWhole(message, holder, days)) return;
  const nameOf = ({ number }: Numbered): string => WEEKDAYS[number!.value]!;
  const [first, again] = firstRepeat(days) ?? [];
  if (first && again)
    return report(again.number!.span, {
      message: `${nameOf(again)} is listed already. Each day may be listed once.`,
      related: [{ message: 'It is first listed here', span: first.number!.span }],
      fixes: () => [{ ...removing(document, again.element), title: `Remove the second ${nameOf(again)}` }],
    });
  const [earlier, later] = firstDescent(days) ?? [];
  if (earlier && later)
    report(later.number!.span, {
      message: `${nameOf(later)} comes after ${nameOf(earlier)}. The days must be in order, from Monday to Sunday.`,
      fixes: () => [{ title: 'Sort the days', edits: sortElements(document, days) }],
    });
}
