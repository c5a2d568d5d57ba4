import type { RuleContext } from '../../context/rule-context';
import { touches, type Span } from '../../xml/text';
import { elementAt, endNameSpan, nameSpan } from '../../xml/tree';

/** The names in an element's two tags, when the offset is in one of them. */
export function linkedTags({ document }: RuleContext, offset: number): Span[] | undefined {
  const element = elementAt(document, offset);
  const end = element && endNameSpan(element, document.text);
  const names = end && [nameSpan(element), end];
  return names?.some((name) => touches(name, offset)) ? names : undefined;
}
