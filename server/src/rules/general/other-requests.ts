// What a request breaks only together with others.
import type { RuleContext } from '../../context/rule-context';
import { type Change, type Example } from '../../linter/example';
import { defineFamily } from '../../linter/rule';
import { PRECEDING } from '../../message/request';
import { replace } from '../../xml/text';
import { valueSpan } from '../../xml/tree';

/** Writes the request once for each row, with that counter, and with that of its predecessor if the row has one. */
function logged(...rows: (readonly [counter: number, predecessor?: number])[]): Change {
  return ({ document: { text, root }, request }) => {
    const parties = request!.id!.value.replace(/\d+$/, '');
    const copies = rows.map(([counter, predecessor]) => {
      const link = predecessor === undefined ? '' : `\n    <sr:${PRECEDING}>${parties}${predecessor}</sr:${PRECEDING}>`;
      return text.slice(root!.start, root!.end).replace(/\d+(<\/sr:RequestID>)/, `${counter}$1${link}`);
    });
    return [replace(root!, copies.join('\n'))];
  };
}

const inLog = (...changes: Change[]): Example => ({ from: '4.1.1', fileName: 'adapter.log', changes });

/** Makes the last request of a log a different one, with the same ID. */
const LAST_FOR_LOCAL_DELIVERY: Change = ({ document: { text } }: RuleContext) => {
  const start = text.lastIndexOf('1</sr:CommandVariant>');
  return [replace({ start, end: start + 1 }, '2')];
};

export const otherRequests = defineFamily({
  title: 'Several requests in a log',
  codes: {
    E41: {
      clause: '3.2.5',
      severity: 'warning',
      needsHistory: true,
      description:
        'Two requests in a log name the same predecessor, and the log shows no rejection of the first. (A request that is its own predecessor is E42.)',
      faulty: [inLog(logged([1], [2, 1], [3, 1]))],
      valid: [inLog(logged([1], [2, 1], [3, 2]))],
    },
    E44: {
      clause: '3.2.5; 2.6.4',
      severity: 'warning',
      needsHistory: true,
      description:
        "A request's predecessor is nowhere in its log, and the device has not answered the request. A predecessor may come after its successor.",
      faulty: [inLog(logged([1], [3, 2]))],
      valid: [inLog(logged([3, 2], [2]))],
    },
    E55: {
      clause: '3.2.5',
      severity: 'warning',
      needsHistory: true,
      description:
        'A request in a log has the `RequestID` of a different one that is still open. The same request logged twice is no fault, and nor is a Transform request with its Signed Pre-Command.',
      faulty: [inLog(logged([1], [1]), LAST_FOR_LOCAL_DELIVERY)],
      valid: [inLog(logged([1], [2]), LAST_FOR_LOCAL_DELIVERY), inLog(logged([1], [1]))],
    },
  },
  check({ environment: { history }, message, request }, report) {
    if (!history || !request?.id) return;
    const { duplicate, sibling, lacksPredecessor } = history;
    if (duplicate)
      report('E55', valueSpan(request.id.element), {
        message: `A different request, on line ${duplicate.start.line}, has this RequestID and is still open. Give each request its own counter.`,
        related: [{ message: 'The request that is still open', place: duplicate }],
      });
    const preceding = message.field(request.header, PRECEDING);
    if (preceding && sibling)
      report('E41', valueSpan(preceding.element), {
        message: `The request on line ${sibling.start.line} has this predecessor too. A request can have only one successor.`,
        related: [{ message: 'The other successor', place: sibling }],
      });
    if (preceding && lacksPredecessor)
      report('E44', valueSpan(preceding.element), {
        message:
          'No request with this ID is in the log. Unless it was sent, the DCC drops this request when the Wait Period ends.',
      });
  },
});
