// A level of nesting too many or too few. The fixes move what is written, and lose none of it.
import { shorten } from '../../../base/wording';
import type { RuleContext } from '../../../context/rule-context';
import type { Explanation } from '../../../linter/rule';
import type { NoWrapperFault } from '../../../schema/faults';
import { layoutAt, lineBreak, marginAt } from '../../../xml/editing';
import { qualify } from '../../../xml/namespaces';
import { replace, type Fix } from '../../../xml/text';
import type { XmlElement } from '../../../xml/tree';

/** Changes the margin of each line that starts with a tag. A value's own lines are left as they are. */
function withMargin(markup: string, from: string, to: string): string {
  return markup.replace(/(>[ \t]*[\r\n]+)([ \t]*)(?=<)/g, (whole, lineEnd: string, margin: string) =>
    margin.startsWith(from) ? lineEnd + to + margin.slice(from.length) : whole,
  );
}

export function explainNoWrapper({ document }: RuleContext, { element, last, wrapper }: NoWrapperFault): Explanation {
  const fixes = (): Fix[] => {
    const [outer, layout] = layoutAt(document, element);
    const inner = outer + (layout.indent ?? '');
    const span = { start: element.start, end: last.end };
    const qname = qualify(element.parent!.prefix, wrapper.name);
    const content =
      lineBreak(inner, layout) +
      withMargin(document.text.slice(span.start, span.end), outer, inner) +
      lineBreak(outer, layout);
    return [{ title: `Wrap in ${wrapper.name}`, edits: [replace(span, `<${qname}>${content}</${qname}>`)] }];
  };
  const what =
    element === last ? `${element.local} belongs` : `The elements from ${element.local} to ${last.local} belong`;
  return { message: `${what} inside ${wrapper.name}, which is missing.`, fixes };
}

export function explainExtraWrapper({ document: { text } }: RuleContext, element: XmlElement): Explanation {
  const name = shorten(element.local);
  const fixes = (): Fix[] => {
    const [inner = '', outer = ''] = [element.children[0]!, element].map(({ start }) => marginAt(text, start));
    const content = withMargin(text.slice(element.contentStart, element.contentEnd).trim(), inner, outer);
    return [{ title: `Remove the ${name} tags`, edits: [replace(element, content)] }];
  };
  return {
    message: `${element.parent!.local} has no element ${name}: what it holds belongs directly in ${element.parent!.local}.`,
    fixes,
  };
}
