import type { RuleContext } from '../../context/rule-context';
import { mutation } from '../../linter/mutation';
import { defineFamily, type Definition } from '../../linter/rule';
import { NAMESPACES } from '../../schema/model';
import { declarationName } from '../../xml/namespaces';
import { insert, type Fix } from '../../xml/text';
import { nameSpan, type XmlFault, type XmlFaultCode } from '../../xml/tree';

function illFormed(description: string, change: readonly [string, string]): Definition {
  return { clause: 'XML 1.0', description, ...mutation(change) };
}

/** The text may be well-formed, and we decline to read it. */
function refused(description: string, change: readonly [string, string]): Definition {
  return { grade: 'tool', severity: 'error', description, ...mutation(change) };
}

const CODES: Record<XmlFaultCode, Definition> = {
  'xml-tag': illFormed('A tag is unfinished, unclosed or closes the wrong element.', [
    '</sr:DeviceID>',
    '</sr:DeviceId>',
  ]),
  'xml-syntax': illFormed('An attribute, comment or CDATA section is malformed, or something lies outside the root.', [
    '"5.4"',
    '5.4',
  ]),
  'xml-character': illFormed('A character that XML forbids there: a bare `&`, a smart quote, a control character.', [
    '"5.4"',
    '“5.4”',
  ]),
  'xml-namespace': illFormed('A prefix is not declared, or a namespace declaration is illegal.', [
    'xmlns:sr=',
    'xmlns:s=',
  ]),
  'xml-declaration': illFormed('The XML declaration is malformed, or is not the very first thing.', [
    '<?xml',
    ' <?xml',
  ]),
  'xml-encoding': illFormed(
    'The bytes contradict the declared encoding. It is a warning when they can be read as declared, but look like UTF-8.',
    ['UTF-8', 'UTF-16'],
  ),
  'xml-doctype': refused(
    'The message has a DOCTYPE, whose entities are never expanded or fetched. Nothing else is checked.',
    ['<sr:Request', '<!DOCTYPE a><sr:Request'],
  ),
  'xml-limit': refused('The file is past a limit of size, depth or number of nodes. Nothing else is checked.', [
    '<sr:Body>',
    `<sr:Body>${'<a>'.repeat(100)}`,
  ]),
};

export const wellFormed = defineFamily({
  title: 'Well-formed XML',
  codes: CODES,
  check(ruleContext, report) {
    const { document, encodingFault, message } = ruleContext;
    for (const fault of encodingFault ? [encodingFault, ...document.faults] : document.faults) {
      // A body is cut from below the element that declared its prefixes.
      if (fault.prefix !== undefined && message.isFragment && namespaceMeantBy(ruleContext, fault.prefix)) continue;
      const explanation = { message: fault.message, fixes: () => fixesFor(ruleContext, fault) };
      report(fault.code, fault.span, explanation, fault.suspicion ? { severity: 'warning' } : undefined);
    }
  },
});

function namespaceMeantBy({ document, message }: RuleContext, prefix: string): string | undefined {
  const user = document.elements.find((element) => element.prefix === prefix && message.declarationOf(element));
  return message.declarationOf(user)?.namespace ?? NAMESPACES.get(prefix);
}

function fixesFor(ruleContext: RuleContext, { fix, prefix }: XmlFault): Fix[] {
  if (prefix === undefined) return fix ? [fix] : [];
  const { root } = ruleContext.document;
  const namespace = namespaceMeantBy(ruleContext, prefix);
  if (!root || namespace === undefined) return [];
  const edits = [insert(nameSpan(root).end, ` ${declarationName(prefix)}="${namespace}"`)];
  return [{ title: `Declare the prefix ${prefix}`, edits, applicability: 'safe' }];
}
