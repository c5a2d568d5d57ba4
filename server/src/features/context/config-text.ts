// Writes context into duis.config.json: a first one for a message, or one value into one that exists.
import { findNodeAtLocation, modify, parseTree } from 'jsonc-parser';
import { CONTEXT_KEYS, DEVICE_KEYS, type ContextKey } from '../../context/keys';
import { SAMPLE_DCC, SAMPLE_DEVICE, SAMPLE_USER } from '../../generate/samples';
import { lineEndOf } from '../../xml/editing';
import type { Edit } from '../../xml/text';
import type { ContextReport } from './report';

const isDeviceKey = (key: ContextKey): boolean => DEVICE_KEYS.some((one) => one === key);

/** What the message does not say is left as a commented example, so that no finding rests on a guess. */
export function seededConfig(report: ContextReport | null): string {
  const valueOf = (key: ContextKey): string | undefined => report?.parts.find((part) => part.key === key)?.value;
  const entry = (name: string, value: string | undefined, example: string): string =>
    `${value === undefined ? '// ' : ''}"${name}": "${value ?? example}",`;
  const trait = (key: ContextKey, example?: string): string[] => {
    const value = valueOf(key);
    const choices = CONTEXT_KEYS[key].choices?.join(', ');
    const comment = `// ${CONTEXT_KEYS[key].meaning}${choices ? ` One of ${choices}.` : ''}`;
    return (value ?? example) ? [comment, entry(key, value, example ?? '')] : [];
  };
  const examples: Partial<Record<ContextKey, string>> = { generation: 'SMETS1', deviceType: 'ESME' };
  const block = (opener: string, lines: readonly string[], closer = '},'): string[] => [
    opener,
    ...lines.map((line) => line && `  ${line}`),
    closer,
  ];
  const sections = [
    [
      `// The role of each originator: ${CONTEXT_KEYS.role.choices!.join(', ')}.`,
      ...block('"users": {', [entry(report?.user ?? SAMPLE_USER, report?.user && valueOf('role'), 'IS')]),
    ],
    [
      '// What is known of each device.',
      ...block(
        '"devices": {',
        block(
          `"${report?.device ?? SAMPLE_DEVICE}": {`,
          DEVICE_KEYS.flatMap((key) => trait(key, examples[key])),
        ),
      ),
    ],
    trait('broker', SAMPLE_DCC),
    trait('mp192', 'on'),
    [
      '// Pins the date for every file here. Without it, dates are checked against the clock.',
      entry('today', undefined, valueOf('today') ?? '2027-01-15'),
    ],
    [
      '// Saved Read Inventory and Read Schedule responses to learn devices from, such as "responses/*.xml".',
      '"inventory": [],',
    ],
    ['// Logs and tests for Check Workspace and "duis check" to search too, such as "**/*.log".', '"include": [],'],
    ['// Another severity for a code, or "off", such as "not-utc": "error".', '"rules": {}'],
  ];
  return `${block('{', sections.flatMap((lines) => ['', ...lines]).slice(1), '}').join('\n')}\n`;
}

/** A role goes under its user and a trait under its device, where the message names them. An empty value removes the key. */
export function configEdits(text: string, { user, device }: ContextReport, key: ContextKey, value: string): Edit[] {
  const typed = key === 'activeSchedules' ? Number(value) : value;
  const own = key === 'role' && user ? ['users', user] : isDeviceKey(key) && device ? ['devices', device, key] : [key];
  // An EUI may be written there in either case.
  const path = own.map((step) => new RegExp(`"(${step})"`, 'i').exec(text)?.[1] ?? step);
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: lineEndOf(text) };
  const change = (at: string[]): Edit[] =>
    modify(text, at, value === '' ? undefined : typed, { formattingOptions }).map(({ offset, length, content }) => ({
      start: offset,
      end: offset + length,
      text: content,
    }));
  const isThere = findNodeAtLocation(parseTree(text) ?? { type: 'null', offset: 0, length: 0 }, path) !== undefined;
  return change(value === '' && !isThere ? [key] : path);
}
