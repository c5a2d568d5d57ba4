import { digestHolds, realSignatureOf } from '../../message/signature';
import { removeElement } from '../../xml/editing';
import { valueSpan } from '../../xml/tree';
import { defineFamily } from '../machinery/rule';
import { slipIn } from '../machinery/slip';

export const signature = defineFamily({
  title: 'Signatures',
  codes: {
    'signature-digest': {
      clause: '3.3',
      severity: 'warning',
      trigger:
        "The signature's digest no longer matches the content. A placeholder digest, one that is not 32 bytes long, is no fault.",
      ...slipIn('signed-request', [':43<', ':44<']),
    },
  },
  check({ message, document }, report) {
    const found = realSignatureOf(message, message.root);
    if (!found || digestHolds(message, found) !== false) return;
    report('signature-digest', valueSpan(found.digest.element), {
      message:
        'The message was edited after signing: this digest no longer matches its content. Reformatting counts as an edit. Sign it again.',
      fixes: () => [{ title: 'Remove the signature', edits: [removeElement(document, found.element)] }],
    });
  },
});
