import { LIMITS } from '../../xml/limits';
import type { CodeDescription } from '../machinery/rule';

/** Findings about the check itself, which no rule reports. */
export const CHECKER_CODES = {
  directive: {
    grade: 'tool',
    severity: 'warning',
    trigger: 'The `duis` comment has an unknown key, value or code, or is inside the root.',
    example: { file: 'create-schedule', changes: [['role=', 'rolle=']] },
  },
  'expect-unmet': {
    grade: 'tool',
    severity: 'error',
    trigger: 'The `duis` comment expects a code that does not fire.',
    example: { file: 'create-schedule', context: 'expect=E050103' },
  },
  config: {
    grade: 'tool',
    severity: 'error',
    trigger:
      '`duis.config.json`, or a file that it names, cannot be used. The finding is on the config, and checking goes on.',
    example: { file: 'create-schedule', config: '{ "role": "supplier" }' },
  },
  'not-duis': {
    grade: 'tool',
    severity: 'error',
    trigger: 'A file that is named outright on the command line is not a DUIS message.',
    example: { file: 'create-schedule', changes: [['<!-- duis…</sr:Request>', '<project/>']] },
  },
  'too-many-findings': {
    grade: 'tool',
    severity: 'information',
    trigger: `A file has more than ${LIMITS.findings} findings. The most severe are shown, and this counts the rest.`,
    example: { file: 'create-schedule', changes: [['<sr:Body>', `<sr:Body>${'&'.repeat(LIMITS.findings + 1)}`]] },
  },
} satisfies Record<string, CodeDescription>;
