import { citationOf, type Family, type Rule } from '../../server/src/linter/rule';
import { CHAPTERS, CODES } from '../../server/src/rules';
import { RESPONSE_CODE_MEANINGS } from '../../server/src/spec/meanings';
import { exampleOf } from './rule-example';

const INTRODUCTION = `# Rules

<!-- Written by "npm run generate" from server/src/rules. -->

A finding has the DCC's own code where there is one. [\`duis.config.json\`](context.md) can give any code another
severity, and \`duis explain CODE\` prints its entry.

Every rule has an evidence grade:

| Grade | Meaning | Highest default severity |
| --- | --- | --- |
| stated | A source gives the condition, and the entry cites it | error if the DCC has a code for it or the message is invalid, and otherwise usually a warning |
| inferred | The message is plainly senseless, but no source says that it is refused | warning |
| tool | The finding is about the check, and makes no claim about the DCC | error |

A rule of DUIS 5.4 applies to an earlier edition when that edition's XSD lists its code. One fault gives one finding: an
SRV's own code comes before a general one, and authorisation before data validation. A rule that rests on
[context](context.md) is reported when it fails in every context that is still possible.

Each example shows the lines that matter in a message that gives the code, then the finding, and then the corrected
lines. The tests run every one.`;

const LIVE = 'Codes that only the live DCC can give';

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const link = (heading: string): string => `[${heading}](#${anchorOf(heading)})`;

function entry(rule: Rule): string {
  const { code, description, grade, severity, clause } = rule;
  const evidence = `${grade}${clause ? ` (${citationOf(clause)})` : ''}`;
  return `#### ${code}\n\n${description}\n\nSeverity: ${severity}. Evidence: ${evidence}.\n\n${exampleOf(rule)}`;
}

function contents(chapter: string, families: readonly Family[]): string {
  const lines = families.map(({ title, rules }) => `  - ${title}: ${rules.map(({ code }) => link(code)).join(', ')}`);
  return [`- **${link(chapter)}**`, ...lines].join('\n');
}

function liveCodes(): string {
  const rows = [...RESPONSE_CODE_MEANINGS]
    .filter(([code]) => !code.startsWith('I') && !CODES.has(code))
    .map(([code, [clause, meaning]]) => `| ${code} | ${meaning} | ${clause} |`);
  const introduction =
    "These depend on the DCC's own records, on other requests or on the network, so a clean result does not rule them out.";
  return [`## ${LIVE}`, '', introduction, '', '| Code | Meaning | Clause |', '| --- | --- | --- |', ...rows].join('\n');
}

export function ruleReference(): string {
  const chapters = Object.entries(CHAPTERS).map(
    ([title, families]) => [title, families.filter(({ rules }) => rules.length > 0)] as const,
  );
  const sections = chapters.flatMap(([chapter, families]) => [
    `## ${chapter}`,
    ...families.flatMap(({ title, rules }) => [...(title === chapter ? [] : [`### ${title}`]), ...rules.map(entry)]),
  ]);
  const list = [...chapters.map((chapter) => contents(...chapter)), `- **${link(LIVE)}**`].join('\n');
  return [INTRODUCTION, '## Contents', list, ...sections, liveCodes()].join('\n\n');
}
