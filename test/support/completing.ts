import assert from 'node:assert/strict';
import type { Surroundings } from '../../server/src/context/context';
import { complete } from '../../server/src/features/completion';
import type { Completion } from '../../server/src/features/completion/item';
import { applyEdits, replace } from '../../server/src/xml/text';
import { atCursor, expandSnippet } from './engine';

export const itemsAt = (marked: string, surroundings?: Partial<Surroundings>) =>
  complete(...atCursor(marked, surroundings), { snippets: true, reindents: false });

export function accepted(marked: string, { span, text, otherEdits = [] }: Completion) {
  return applyEdits(marked.replace('|', ''), [replace(span, expandSnippet(text)), ...otherEdits]);
}

export function accept(marked: string, label: string, surroundings?: Partial<Surroundings>) {
  const item = itemsAt(marked, surroundings).find((one) => one.label === label);
  assert.ok(item, `${label} is not offered in:\n${marked}`);
  return accepted(marked, item);
}
