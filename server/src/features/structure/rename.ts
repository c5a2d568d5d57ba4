import { quote } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { endOfName } from '../../xml/characters';
import { nameOf } from '../../xml/names';
import { qualify } from '../../xml/namespaces';
import { replace, touches, type Edit, type Span } from '../../xml/text';
import { elementAt, nameSpan } from '../../xml/tree';

export interface Renaming {
  /** What the user is asked to change: the name after the prefix, or all of it when the cursor is in the prefix. */
  readonly span: Span;
  to(name: string): { readonly edits: readonly Edit[] } | { readonly refusal: string };
}

/** For the element in one of whose names the offset lies. */
export function renamingAt({ document }: RuleContext, offset: number): Renaming | undefined {
  const { text } = document;
  const element = elementAt(document, offset);
  if (!element) return undefined;
  const names = [nameSpan(element)];
  const endName = element.contentEnd + 2;
  if (element.form === 'paired') names.push({ start: endName, end: endOfName(text, endName) });
  const whole = names.find((name) => touches(name, offset));
  if (!whole) return undefined;
  const localStart = whole.start + text.slice(whole.start, whole.end).indexOf(':') + 1;
  const keepsPrefix = offset >= localStart;
  return {
    span: keepsPrefix ? { start: localStart, end: whole.end } : whole,
    to(typed) {
      const name = typed.trim();
      if (name === '' || endOfName(name, 0) < name.length || !nameOf(name).isWellFormed)
        return { refusal: `Not renamed: ${quote(name)} is not an XML name.` };
      const qname = keepsPrefix && !name.includes(':') ? qualify(element.prefix, name) : name;
      return { edits: names.map((span) => replace(span, qname)) };
    },
  };
}
