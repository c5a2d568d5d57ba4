import type { RuleContext } from '../../context/rule-context';
import { skipWhitespaceBack } from '../../xml/characters';
import type { Span } from '../../xml/text';

interface Fold extends Span {
  readonly isComment: boolean;
}

/** An element's fold stops before its end tag, which stays visible. */
export function folds({ document }: RuleContext): Fold[] {
  const { elements, comments, text } = document;
  return [
    ...elements.map(({ start, contentEnd }) => ({
      start,
      end: skipWhitespaceBack(text, contentEnd),
      isComment: false,
    })),
    ...comments.map(({ start, end }) => ({ start, end, isComment: true })),
  ];
}
