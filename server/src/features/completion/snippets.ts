import { valuesOf } from '../../context/context';
import type { RuleContext } from '../../context/rule-context';
import { asPlainText, withTabStops } from '../../generate/write-draft';
import { layoutOf } from '../../xml/editing';
import { STANDARD_DECLARATION } from '../../xml/markup';
import type { Span } from '../../xml/text';
import { allSnippets } from '../new-message/snippets';
import { isProlog, SNIPPET_PREFIX } from './beginning';
import type { Completion, InsertStyle } from './item';

/** `typed` is the word that `span` held. A whole message is offered only where the file has none. */
export function completeSnippet(
  { document, context, now }: RuleContext,
  span: Span,
  typed: string,
  style: InsertStyle,
): Completion[] {
  const isEmpty = isProlog(document.text);
  const isBegun = SNIPPET_PREFIX.startsWith(typed) && (typed !== '' || isEmpty);
  if (!isBegun && !typed.startsWith(SNIPPET_PREFIX)) return [];
  const layout = layoutOf(document);
  const isFirst = /^\uFEFF?$/.test(document.text.slice(0, span.start));
  return allSnippets({ now, context: valuesOf(context) })
    .filter(({ isWholeFile }) => isEmpty || !isWholeFile)
    .map(({ prefix, description, write }) => {
      const text = write(style.snippets ? withTabStops() : asPlainText, layout);
      return {
        label: prefix,
        kind: 'snippet',
        detail: description,
        span,
        text: isFirst ? text : text.replace(STANDARD_DECLARATION + layout.lineEnd, ''),
        isSnippet: style.snippets,
      };
    });
}
