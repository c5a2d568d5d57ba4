import { quote } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import type { Explanation } from '../../../linter/rule';
import { renameElement } from '../../../xml/editing';
import { declarationName, prefixOf } from '../../../xml/namespaces';
import { insert, replace, type Fix, type Span } from '../../../xml/text';
import { attributeNamed, nameSpan, type XmlAttribute, type XmlElement } from '../../../xml/tree';

/** The declaration that is at fault, unless the document binds the right namespace to another prefix. */
function wrongDeclarationOf(element: XmlElement, wanted: string): XmlAttribute | undefined {
  if (prefixOf(element.scope, wanted) !== undefined) return undefined;
  for (let holder: XmlElement | undefined = element; holder; holder = holder.parent) {
    const declaration = attributeNamed(holder, declarationName(element.prefix));
    // A declaration that is right for an ancestor is not mistyped: this element lacks its own.
    if (declaration)
      return holder === element || element.parent?.namespace !== element.namespace ? declaration : undefined;
  }
  return undefined;
}

export function spanOfNamespace(element: XmlElement, wanted: string): Span {
  const declaration = wrongDeclarationOf(element, wanted);
  return declaration && declaration.value !== '' ? declaration.valueSpan : nameSpan(element);
}

export function explainNamespace(ruleContext: RuleContext, element: XmlElement, wanted: string): Explanation {
  const prefix = prefixOf(element.scope, wanted);
  const actual = element.namespace === '' ? 'is in no namespace' : `is in the namespace ${quote(element.namespace!)}`;
  const remedy =
    prefix === undefined
      ? `It must be in ${wanted}`
      : prefix === ''
        ? 'Write it with no prefix'
        : `Write ${prefix}:${element.local}`;
  return {
    message: `${element.local} ${actual}. ${remedy}.`,
    fixes: () => [fixOf(ruleContext, element, wanted, prefix)],
  };
}

function fixOf(
  { document, message }: RuleContext,
  element: XmlElement,
  wanted: string,
  prefix: string | undefined,
): Fix {
  if (prefix !== undefined) {
    const isAlike = (inner: XmlElement): boolean =>
      inner.namespace === element.namespace && message.declarationOf(inner)?.namespace === wanted;
    const withAlike = (outer: XmlElement): XmlElement[] => [
      outer,
      ...outer.children.filter(isAlike).flatMap(withAlike),
    ];
    const edits = withAlike(element).flatMap((one) => renameElement(document, one, one.local, prefix));
    return { title: prefix === '' ? 'Remove the prefix' : `Use the prefix ${prefix}`, edits, applicability: 'safe' };
  }
  const declaration = wrongDeclarationOf(element, wanted);
  const edit = declaration
    ? replace(declaration.valueSpan, wanted)
    : insert(nameSpan(element).end, ` ${declarationName(element.prefix)}="${wanted}"`);
  return { title: `Use the namespace ${wanted}`, edits: [edit], applicability: 'safe' };
}
