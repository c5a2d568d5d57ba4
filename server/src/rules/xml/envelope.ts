import { list, shorten } from '../../base/wording';
import { mutation } from '../../linter/mutation';
import { defineFamily } from '../../linter/rule';
import { BUILT_IN_EDITIONS } from '../../schema/editions';
import { attributeNamed, nameSpan } from '../../xml/tree';

export const envelope = defineFamily({
  title: 'Editions and fragments',
  codes: {
    edition: {
      grade: 'tool',
      severity: 'information',
      description:
        '`schemaVersion` names an edition that is not built in, so the nearest is used. 5.2 is checked as 5.3, silently.',
      ...mutation(['"5.4"', '"5.9"']),
    },
    fragment: {
      grade: 'tool',
      severity: 'information',
      description: 'The root is a body, such as `CreateSchedule` or `DSPInventory`, so only that part is checked.',
      ...mutation(['<sr:Request…<sr:Body>', ''], ['</sr:Body>…</sr:Request>', '']),
    },
  },
  check({ message }, report) {
    const { root, choice } = message;
    if (!root) return;
    if (message.isFragment) {
      report('fragment', nameSpan(root), {
        message: `This is a ${message.nameOf(root)} on its own, not a whole message. It is checked as far as it goes, against schema ${choice.edition.name}.`,
      });
    }
    const version = choice.exact ? undefined : attributeNamed(root, 'schemaVersion');
    if (version) {
      const known = list(
        BUILT_IN_EDITIONS.map(({ name }) => name),
        'and',
      );
      report('edition', version.valueSpan, {
        message: `Schema ${shorten(version.value.trim())} is checked as ${choice.edition.name}, the nearest of the built-in editions ${known}.`,
      });
    }
  },
});
