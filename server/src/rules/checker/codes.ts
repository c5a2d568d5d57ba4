import { mutation } from '../../linter/mutation';
import { defineFamily } from '../../linter/rule';
import { LIMITS } from '../../xml/limits';

const from = 'create-schedule';

/** Findings about the check itself, which the machinery and the front ends report. */
export const checker = defineFamily({
  title: 'The check itself',
  codes: {
    directive: {
      grade: 'tool',
      severity: 'warning',
      description:
        'The `duis` comment has an unknown key, value or code, or is inside the root. A code under its old name, `E41` for `E42`, is only information.',
      ...mutation(['role=', 'rolle=']),
    },
    'expect-unmet': {
      grade: 'tool',
      severity: 'error',
      description: 'The `duis` comment expects a code that does not fire.',
      faulty: [{ from, context: { expect: 'E050103' } }],
      valid: [{ from, context: { expect: 'E050108', activeSchedules: 99 } }],
    },
    config: {
      grade: 'tool',
      severity: 'error',
      description:
        '`duis.config.json`, or a file that it names, cannot be used. The finding is on the config, and checking goes on. A code under its old name is only information.',
      faulty: [{ from, config: '{ "role": "supplier" }' }],
      valid: [{ from, config: '{ "role": "IS" }' }],
    },
    'not-duis': {
      grade: 'tool',
      severity: 'error',
      description:
        'A file that is named outright on the command line holds no DUIS message. If it only mentions DUIS, this is information.',
      ...mutation(['<!-- duis…</sr:Request>', '<project/>']),
    },
    'not-checked': {
      grade: 'tool',
      severity: 'information',
      description:
        'A message inside another file is not the one that will be sent: it is cut off, has `...` for a part, is built by joining strings, comes from an XSLT, or has lines that a log has wrapped or mixed up. It is a warning for a file that cannot be unpacked, or that only the command line can read in pieces, and for a message on which one of our rules failed.',
      ...mutation(['<sr:Request xmlns', '<log><sr:Request xmlns'], ['</sr:Request>', '</log>']),
    },
    'too-many-findings': {
      grade: 'tool',
      severity: 'information',
      description: `A file has more than ${LIMITS.findings} findings. The most severe are shown, and this counts the rest.`,
      ...mutation(['<sr:Body>', `<sr:Body>${'&'.repeat(LIMITS.findings + 1)}`]),
    },
  },
});
