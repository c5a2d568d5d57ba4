import { FAMILIES } from '../../server/src/rules';
import { citationOf, type Rule } from '../../server/src/rules/machinery/rule';
import { exampleOf } from './rule-example';

const INTRODUCTION = `# Rules

<!-- Written by "npm run generate" from server/src/rules. -->

A finding has the DCC's own code where there is one. [\`duis.config.json\`](context.md) can give any code another
severity, and \`duis explain CODE\` prints its entry.

Every rule has an evidence grade:

| Grade | Meaning | Highest default severity |
| --- | --- | --- |
| stated | A source gives the condition, and the entry cites it | error, or warning if DUIS gives it no code |
| inferred | The message is plainly senseless, but no source says that it is refused | warning |
| tool | The finding is about the check, and makes no claim about the DCC | error |

A rule of DUIS 5.4 applies to an earlier edition when that edition's XSD lists its code. One fault gives one finding: an
SRV's own code comes before a general one, and authorisation before data validation. A rule that rests on
[context](context.md) is reported when it fails in every context that is still possible.

Each example shows the lines that turn a valid message into one that gives the code. The tests run every one.

No file can show what depends on the DCC's live state, such as whether the user may reach the device, the device's
status, or whether it answers. A clean result does not rule these out.`;

function entry(rule: Rule): string {
  const { code, trigger, grade, severity, clause } = rule;
  const evidence = `${grade}${clause ? ` (${citationOf(clause)})` : ''}`;
  return `### ${code}\n\n${trigger}\n\nSeverity: ${severity}. Evidence: ${evidence}.\n\n${exampleOf(rule)}`;
}

export function ruleReference(): string {
  const sections = FAMILIES.flatMap(({ title, rules }) =>
    rules.length > 0 ? [`## ${title}`, ...rules.map(entry)] : [],
  );
  return [INTRODUCTION, ...sections].join('\n\n');
}
