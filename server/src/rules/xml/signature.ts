import { enclosedSignatures, realSignatureOf, verdictOn } from '../../crypto/signature';
import { describeVerdict } from '../../crypto/verdict-wording';
import { mutationOf } from '../../linter/mutation';
import { defineFamily, INFERRED } from '../../linter/rule';
import { removeElement } from '../../xml/editing';
import { valueSpan } from '../../xml/tree';

export const signature = defineFamily({
  title: 'Signatures',
  codes: {
    'signature-digest': {
      clause: '3.3',
      severity: 'warning',
      description:
        "The signature's digest no longer matches the content. The finding says when only the whitespace between elements differs. A placeholder, too short or too long to be a digest, is no fault.",
      ...mutationOf('signed-request', [':43<', ':44<']),
    },
    'signature-unverified': {
      grade: 'tool',
      severity: 'warning',
      description:
        "The signature's digest was not verified, because it uses a transform, a digest method or a reference that is not supported. The message is still protected from formatting and `--fix`.",
      ...mutationOf('signed-request', ['xmlenc#sha256', 'xmlenc#ripemd160']),
    },
  },
  check({ message, document }, report) {
    // Broken markup has its own findings, and a template is signed once it is filled in.
    if (message.isTemplate || document.faults.some(({ suspicion }) => !suspicion)) return;
    const own = realSignatureOf(message, message.root);
    const enclosed = message.nameOf(message.root) === 'Request' ? [] : enclosedSignatures(message);
    for (const found of own ? [own, ...enclosed] : enclosed) {
      const { kind } = verdictOn(message, found);
      if (kind === 'holds') continue;
      const isRemovable = kind === 'broken' && found === own;
      report(
        kind === 'unverified' ? 'signature-unverified' : 'signature-digest',
        valueSpan(found.digest.element),
        () => ({
          message: describeVerdict(message, found),
          fixes: () =>
            isRemovable ? [{ title: 'Remove the signature', edits: [removeElement(document, found.element)] }] : [],
        }),
        kind === 'broken' && found !== own ? INFERRED : undefined,
      );
    }
  },
});
