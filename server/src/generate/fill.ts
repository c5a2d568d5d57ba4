// A draft from plain data, in the schema's order. An item that this edition lacks is left out.
import type { Declaration } from '../schema/schema';
import type { Draft } from './draft';

/** A function drafts the element itself. */
export type Content = string | Items | ((declaration: Declaration) => Draft);

export interface Items {
  readonly [name: string]: Content | readonly Content[] | undefined | false;
}

export function fill(declaration: Declaration, content: Content): Draft {
  if (typeof content === 'function') return content(declaration);
  if (typeof content === 'string') return { declaration, attributes: [], value: { text: content }, children: [] };
  const attributes = declaration.type.attributes.flatMap(({ name }): Draft['attributes'] => {
    const text = content[name];
    return typeof text === 'string' ? [[name, { text, settled: true }]] : [];
  });
  const children = declaration.type.children.flatMap((child) =>
    [content[child.name] || []].flat().map((one) => fill(child, one)),
  );
  return { declaration, attributes, value: undefined, children };
}

/** The same draft, with a new value wherever `valueFor` gives one. */
export function withValues(draft: Draft, valueFor: (declaration: Declaration) => string | undefined): Draft {
  const text = draft.value && valueFor(draft.declaration);
  return {
    ...draft,
    value: text === undefined ? draft.value : { text },
    children: draft.children.map((child) => withValues(child, valueFor)),
  };
}
