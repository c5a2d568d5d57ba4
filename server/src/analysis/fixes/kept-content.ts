// What a fix must not lose: comments, and values that no finding named.
import { DIRECTIVE_START } from '../../recognition/recognise';
import { isWhitespace, skipWhitespace, withPlainCharacters } from '../../xml/characters';
import { XMLNS_NAMESPACE } from '../../xml/namespaces';
import { overlap, type Edit, type Span } from '../../xml/text';
import { contentSpan, type XmlDocument } from '../../xml/tree';

interface Written extends Span {
  readonly text: string;
}

/** The duis comment is left out: it is ours to rewrite. */
function remarksIn({ text, comments }: XmlDocument): Written[] {
  return comments
    .map(({ start, end }) => ({ start, end, text: text.slice(start, end) }))
    .filter((comment) => !DIRECTIVE_START.test(comment.text));
}

function valuesIn({ elements }: XmlDocument): Written[] {
  return elements.flatMap((element) => [
    ...element.attributes
      .filter(({ namespace }) => namespace !== XMLNS_NAMESPACE)
      .map(({ start, end, value }) => ({ start, end, text: value })),
    ...(isWhitespace(withPlainCharacters(element.text))
      ? []
      : [{ ...contentSpan(element), text: element.text.trim() }]),
  ]);
}

/** The same edits, but each puts back the comments that it would have taken away. */
export function keepingComments(document: XmlDocument, edits: readonly Edit[]): readonly Edit[] {
  const { text } = document;
  if (!edits.some(({ start, end }) => text.slice(start, end).includes('<!--'))) return edits;
  const carried = new Set(edits.flatMap((edit) => edit.text.match(/<!--[^]*?-->/g) ?? []));
  const dropped = remarksIn(document).filter((remark) => !carried.has(remark.text));
  return edits.map((edit) => {
    const own = dropped.filter(({ start, end }) => edit.start <= start && end <= edit.end);
    if (own.length === 0) return edit;
    const lead = edit.text === '' ? text.slice(edit.start, skipWhitespace(text, edit.start)) : edit.text;
    return { ...edit, text: lead + own.map((remark) => remark.text).join('') };
  });
}

/** Whether `after` has as many elements as `before`, all its comments, and every value outside the named spans. */
export function keepsContent(before: XmlDocument, after: XmlDocument, named: readonly Span[]): boolean {
  const unnamed = valuesIn(before).filter((value) => !named.some((span) => overlap(span, value)));
  return (
    before.elements.length === after.elements.length &&
    areAllIn(remarksIn(before), remarksIn(after)) &&
    areAllIn(unnamed, valuesIn(after))
  );
}

function areAllIn(wanted: readonly Written[], present: readonly Written[]): boolean {
  const counts = new Map<string, number>();
  for (const { text } of present) counts.set(text, (counts.get(text) ?? 0) + 1);
  for (const { text } of wanted) counts.set(text, (counts.get(text) ?? 0) - 1);
  return [...counts.values()].every((left) => left >= 0);
}
