// Tells a fault from a feature that the message's own edition does not have yet.
import type { RuleContext } from '../../../context/rule-context';
import { rootNamed } from '../../../message/message';
import { BUILT_IN_EDITIONS } from '../../../schema/editions';
import type { SchemaFault } from '../../../schema/faults';
import { validate } from '../../../schema/validate';
import { replace, type Fix } from '../../../xml/text';
import { attributeNamed, type XmlElement } from '../../../xml/tree';

interface LaterEdition {
  /** Follows a name, as in "Connectivity needs schema 5.4 or later, and …". */
  readonly reason: string;
  readonly fixes: readonly Fix[];
}

type Acceptance = readonly { readonly name: string; readonly accepts: (element: XmlElement) => boolean }[];

const acceptances = new WeakMap<RuleContext, Acceptance>();

function acceptanceOf(ruleContext: RuleContext): Acceptance {
  const { message, document } = ruleContext;
  const own = BUILT_IN_EDITIONS.indexOf(message.choice.edition);
  const acceptance =
    acceptances.get(ruleContext) ??
    (own < 0 ? [] : BUILT_IN_EDITIONS.slice(own + 1)).map((edition) => {
      const schema = edition.schema(message.mp192);
      const { faults, declarations } = validate(document, schema, rootNamed(schema, document.root!.local));
      const faulty = new Set(faults.map((fault) => fault.element));
      return {
        name: edition.name,
        accepts: (element: XmlElement) => !!declarations[element.index] && !faulty.has(element),
      };
    });
  acceptances.set(ruleContext, acceptance);
  return acceptance;
}

export function laterEditionFor(
  ruleContext: RuleContext,
  { element }: Pick<SchemaFault, 'element'>,
): LaterEdition | undefined {
  const version = attributeNamed(ruleContext.document.root!, 'schemaVersion');
  const later = version && acceptanceOf(ruleContext).find(({ accepts }) => accepts(element));
  if (!later) return undefined;
  return {
    reason: `needs schema ${later.name} or later, and this message declares ${version.value.trim()}`,
    fixes: [{ title: `Change schemaVersion to ${later.name}`, edits: [replace(version.valueSpan, later.name)] }],
  };
}
