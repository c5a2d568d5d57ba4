import { failsInAll } from '../../context/possibilities';
import type { RuleContext } from '../../context/rule-context';
import { CERTIFICATE_PLACEHOLDER, SAMPLE_CERTIFICATE } from '../../generate/samples';
import { adding, removing } from '../../linter/common-fixes';
import { sourcesOf, unseenSource } from '../../linter/context-help';
import { drop, set } from '../../linter/example';
import { defineFamily, INFERRED, type Reporter } from '../../linter/rule';
import { REQUEST_CREDENTIAL } from '../../message/request';
import type { Condition } from '../../spec/parties/situation';
import { label } from '../../spec/services/catalogue';
import { needsCredential, SENSITIVE_VARIANTS } from '../../spec/services/sensitivity';
import { nameSpan } from '../../xml/tree';

const WITHOUT = [drop(REQUEST_CREDENTIAL)];
const WITH = [set(REQUEST_CREDENTIAL, SAMPLE_CERTIFICATE)];

export const credentials = defineFamily({
  title: 'Key-agreement credentials',
  codes: {
    E1006: {
      clause: '3.10.2',
      srvs: SENSITIVE_VARIANTS,
      description:
        '`KAPublicSecurityCredentials` is missing for OU or MDR, or for GT on 4.10; or another role sends it. A former supplier needs it and the current one must not send it, so IS and GS are judged on 4.10 alone. It is a warning on SMETS1.',
      check: checkCredential,
      faulty: [
        { from: '4.8.1', context: { role: 'OU' }, changes: WITHOUT },
        { from: '4.6.1', context: { role: 'MDR' }, changes: WITHOUT },
        { from: '4.10', context: { role: 'GT' }, changes: WITHOUT },
        { from: '4.8.1', context: { role: 'ED' }, changes: WITH },
        { from: '4.17', context: { role: 'GT' }, changes: WITH },
        { from: '4.10', context: { role: 'GS' }, changes: WITH },
        { from: '4.10', context: { role: null, deviceType: 'ESME' }, changes: WITH },
        { from: '4.8.1', context: { role: 'OU', generation: 'SMETS1' }, changes: WITHOUT, inferred: true },
      ],
      valid: [
        { from: '4.8.1', context: { role: 'OU' }, changes: WITH },
        { from: '4.8.1', context: { role: 'GT' }, changes: WITHOUT },
        { from: '4.4.3', context: { role: 'IS' }, changes: WITH },
        { from: '4.10', context: { role: null, deviceType: 'GSME' }, changes: WITH },
        { from: '4.8.1', context: { role: null, deviceType: 'GSME' }, changes: WITH },
      ],
    },
  },
});

function checkCredential(ruleContext: RuleContext, report: Reporter): void {
  const { message, context, content, service, document } = ruleContext;
  const sender = context.role?.value;
  if (!content || !service || (sender && !service.roles.includes(sender))) return;
  // A gas transporter has nothing to read from an electricity meter.
  const possible = ruleContext.possible.filter(({ role, deviceType }) => role !== 'GT' || deviceType !== 'ESME');
  const isNeeded: Condition = ({ role, deviceType }) => needsCredential(service.variant, role, deviceType);
  const mayBeFormerSupplier: Condition = ({ role }) => (role === 'IS' || role === 'GS') && service.variant !== '4.10';
  const credential = message.child(content, REQUEST_CREDENTIAL);
  const isWrong = credential
    ? failsInAll(possible, (situation) => !isNeeded(situation) && !mayBeFormerSupplier(situation))
    : message.lacks(content, REQUEST_CREDENTIAL) && failsInAll(possible, isNeeded);
  if (!isWrong) return;

  // With no role, only 4.10 to an electricity meter is wrong for every sender.
  const key = sender ? 'role' : 'deviceType';
  const sent = `sent ${sender ? `as ${sender}` : 'to an ESME'}${unseenSource(context, key)}`;
  const explanation = {
    message: credential
      ? `${REQUEST_CREDENTIAL} must be left out of ${label(service)} ${sent}: the device needs no key from ${sender ? 'that' : 'any'} role.`
      : `The response to ${label(service)} is sensitive, so a request ${sent} needs ${REQUEST_CREDENTIAL}.`,
    related: sourcesOf(ruleContext, [key]),
    fixes: () => [
      credential
        ? removing(document, credential)
        : adding(ruleContext, content, REQUEST_CREDENTIAL, CERTIFICATE_PLACEHOLDER),
    ],
  };
  report(nameSpan(credential ?? content), explanation, context.generation?.value === 'SMETS1' ? INFERRED : undefined);
}
