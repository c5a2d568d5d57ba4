import { namespaceOfRoot, NAMESPACES } from '../../schema/model';
import { namespaceValueAt } from './beginning';
import type { Completion } from './item';

/** Read from the text, since a tag with an open quote has no attributes in the tree. Undefined anywhere else. */
export function completeNamespace(text: string, offset: number): Completion[] | undefined {
  const value = namespaceValueAt(text.slice(0, offset));
  if (!value) return undefined;
  const { prefix, local, isOfRoot, mark, typed } = value;
  const namespace = isOfRoot ? namespaceOfRoot(local) : NAMESPACES.get(prefix);
  if (!namespace) return [];
  const rest = new RegExp(`^[^\\s"'<>]*(?=${mark})`).exec(text.slice(offset))?.[0];
  const span = { start: offset - typed.length, end: offset + (rest?.length ?? 0) };
  return [{ label: namespace, kind: 'value', span, text: rest === undefined ? namespace + mark : namespace }];
}
