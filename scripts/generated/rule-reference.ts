import { RULES } from '../../server/src/rules';
import { CHECKER_CODES } from '../../server/src/rules/checker/codes';
import type { CodeDescription, Example } from '../../server/src/rules/machinery/rule';

const INTRODUCTION = `# Rules

<!-- Written by "npm run generate" from server/src/rules. -->

A finding has the DCC's own code where there is one. [\`duis.config.json\`](context.md) can give any code another
severity, and \`duis explain CODE\` prints its entry.

The full DUIS text is not among the sources, so every rule has an evidence grade:

| Grade | Meaning | Highest default severity |
| --- | --- | --- |
| stated | Read in MP192's legal text v0.2, DCC's Secure guidance note, the published XSDs or Smart DCC's request matrix, or required of all XML | error |
| code unconfirmed | The message is plainly wrong, and the XSD lists the code, but their pairing was not read in a source | error |
| inferred | The condition itself was not read in a source | warning |
| tool | The finding is about the check, and makes no claim about the DCC | error |

Each example is a change to a valid file in \`examples/\` that gives the code; \`…\` stands for any text. The tests run
every one.

No file can show what depends on the DCC's live state: whether the user exists and may reach the device (E1, E3, E4),
the device's existence, status and type (E5, E11, E19), the web service and local delivery (E13, E17), or whether the
device answers (E20, E21). Checks that belong to one SRV are made for 5.1 and 8.2 only. A clean result does not rule
these out.`;

function code(text: string): string {
  const [, head = '', unit = '', repeats = ''] = /^(.*?)(.{1,3}?)(\2{20,})$/.exec(text) ?? [];
  if (unit !== '') return `${code(head)} and ${repeats.length / unit.length + 1} times ${code(unit)}`;
  // Markdown drops a blank at the start of a code span.
  return `\`${text.replace(/^ /, '␣')}\``;
}

function describeExample({ file, context, changes = [], config }: Example): string {
  const steps = [
    ...(context ? [`declare ${code(context)}`] : []),
    ...changes.map(([from, to]) => (to === '' ? `remove ${code(from)}` : `change ${code(from)} to ${code(to)}`)),
    ...(config ? [`put ${code(config)} in \`duis.config.json\``] : []),
  ];
  return `in \`${file}.xml\`, ${steps.join('; ')}.`;
}

export function ruleReference(): string {
  const families = [...RULES, { title: 'The check itself', codes: CHECKER_CODES }];
  const sections = families.flatMap(({ title, codes }) => [
    `## ${title}`,
    ...Object.entries<CodeDescription>(codes).map(
      ([name, { trigger, grade, severity, example }]) =>
        `### ${name}\n\n${trigger}\n\n- Severity: ${severity}. Evidence: ${grade}.\n- Example: ${describeExample(example)}`,
    ),
  ]);
  return [INTRODUCTION, ...sections].join('\n\n');
}
