import type { RuleContext } from '../../context/rule-context';
import { algorithmOf } from '../../crypto/digest-method';
import { enclosedSignatures, realSignatureOf, type RealSignature } from '../../crypto/signature';
import { isExclusive, serialsOf, verdictOnValue } from '../../crypto/signature-value';
import { ALGORITHMS, faultsOfSigner } from '../../crypto/signer';
import { describeValueVerdict } from '../../crypto/verdict-wording';
import { rewrite, set, type Example } from '../../linter/example';
import { defineFamily, INFERRED, type Report } from '../../linter/rule';
import { attributeNamed, nameSpan, valueSpan, type XmlElement } from '../../xml/tree';

const config = '{ "certificates": ["*.pem"] }';
const REQUEST: Example = { from: 'signing/request', config };
const RESPONSE: Example = { from: 'signing/response', config };
const FORGING = [set('/Signature/SignatureValue', `${'Zm9yZ2Vk'.repeat(10)}AAAAAA==`)];

export const signer = defineFamily({
  title: 'Signatures, with `certificates` in the config',
  codes: {
    E100: {
      clause: '3.2.3',
      description:
        "A request fails authentication: the certificate that it names does not match its signature value, is not the originator's, or is out of date. The DCC also gives this for a revoked certificate or the wrong connection, which no file shows.",
      faulty: [
        { ...REQUEST, changes: FORGING },
        { ...REQUEST, context: { today: '2200-01-01' } },
        { ...REQUEST, context: { today: '2020-01-01' } },
      ],
      valid: [REQUEST],
    },
    E65: {
      clause: '3.2.3',
      description:
        'The request was signed with a certificate that is not for signing XML: its remote party role must be xmlSign.',
      faulty: [{ from: 'signing/supplier-key', config, context: { expect: null } }],
      valid: [REQUEST],
    },
    'signature-invalid': {
      clause: '3.3',
      description:
        "A response's signature was not made with the key of the certificate that it names. The certificate's dates are not checked for a response. For a message that a response encloses, this is a warning.",
      faulty: [{ ...RESPONSE, changes: FORGING }],
      valid: [RESPONSE, { ...RESPONSE, context: { today: '2200-01-01' } }],
    },
    'signature-parameters': {
      clause: '3.3; 3.2.3',
      severity: 'warning',
      description:
        "A request's signature has other algorithms or another `Reference` than DUIS fixes, or does not name its certificate in exactly one `X509IssuerSerial`.",
      faulty: [
        { ...REQUEST, changes: [rewrite('<ds:KeyInfo>…</ds:KeyInfo>', '')] },
        { ...REQUEST, changes: [rewrite('ecdsa-sha256', 'ecdsa-sha384')] },
      ],
      valid: [REQUEST],
    },
    'signature-unknown': {
      grade: 'tool',
      severity: 'information',
      description:
        "None of the config's `certificates` has the serial number that a signature names, so its value was not verified.",
      faulty: [{ ...REQUEST, changes: [set('/Signature/KeyInfo/X509Data/X509IssuerSerial/X509SerialNumber', '1')] }],
      valid: [REQUEST],
    },
  },
  check(ruleContext, report) {
    const { message, request, parties, now } = ruleContext;
    const signers = ruleContext.environment.project?.signers;
    if (!signers || message.isTemplate) return;
    const own = realSignatureOf(message, message.root);
    if (own && request) checkParameters(ruleContext, own, report);
    for (const signature of [own ?? [], request ? [] : enclosedSignatures(message).slice(0, 1)].flat()) {
      const verdict = verdictOnValue(message, signature, signers);
      if (verdict.kind === 'unverified') continue;
      const explanation = { message: describeValueVerdict(verdict) };
      if (verdict.kind === 'unknown') report('signature-unknown', valueSpan(verdict.serial.element), explanation);
      else if (verdict.kind === 'refuted')
        report(
          request ? 'E100' : 'signature-invalid',
          valueSpan(verdict.value.element),
          explanation,
          signature === own ? undefined : INFERRED,
        );
      else if (request)
        for (const fault of faultsOfSigner(verdict.signer, parties.user, now))
          report(fault.code, valueSpan(verdict.serial.element), fault);
    }
  },
});

function checkParameters(
  { message }: RuleContext,
  signature: RealSignature,
  report: Report<'signature-parameters'>,
): void {
  const { element, reference } = signature;
  const complain = (at: XmlElement, wanted: string): void =>
    report('signature-parameters', nameSpan(at), { message: `DUIS fixes how a request is signed: ${wanted}.` });
  const transforms = message.find(reference, 'Transforms/Transform');
  const fixed = [
    [message.child(reference.parent, 'CanonicalizationMethod'), ALGORITHMS.canonicalisation],
    [message.child(reference.parent, 'SignatureMethod'), ALGORITHMS.signature],
    [transforms[0], ALGORITHMS.transform],
    [message.child(reference, 'DigestMethod'), ALGORITHMS.digest],
  ] as const;
  for (const [holder, wanted] of fixed) {
    const algorithm = algorithmOf(holder);
    if (holder && (isExclusive(algorithm) ? ALGORITHMS.canonicalisation : algorithm) !== wanted)
      complain(holder, `this Algorithm is ${wanted}`);
  }
  if (transforms.length !== 1) complain(transforms[1] ?? reference, 'there is one Transform, enveloped-signature');
  if (attributeNamed(reference, 'URI')?.value !== '' || message.children(reference.parent, 'Reference').length > 1)
    complain(reference, 'there is one Reference, with URI=""');
  if (serialsOf(message, signature).length !== 1 || message.find(element, 'KeyInfo/X509Data').length !== 1)
    complain(
      message.child(element, 'KeyInfo') ?? element,
      'KeyInfo names the certificate in one X509Data, with one X509IssuerSerial',
    );
}
