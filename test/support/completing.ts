import assert from 'node:assert/strict';
import type { Environment } from '../../server/src/context/context';
import { complete } from '../../server/src/features/completion';
import type { Completion } from '../../server/src/features/completion/item';
import { applyEdits, replace } from '../../server/src/xml/text';
import { codes, atCursor, expandSnippet } from './engine';

export const itemsAt = (marked: string, environment?: Partial<Environment>) =>
  complete(...atCursor(marked, environment), { snippets: true, reindents: false });

export function accepted(marked: string, { span, text, otherEdits = [] }: Completion) {
  return applyEdits(marked.replace('|', ''), [replace(span, expandSnippet(text)), ...otherEdits]);
}

export function accept(marked: string, label: string, environment?: Partial<Environment>) {
  const item = itemsAt(marked, environment).find((one) => one.label === label);
  assert.ok(item, `${label} is not offered in:\n${marked}`);
  return accepted(marked, item);
}

export const snippetsAt = (marked: string, clock?: number) =>
  itemsAt(marked, clock ? { clock } : {}).filter(({ kind }) => kind === 'snippet');
export const faultsIn = (text: string, clock?: number) =>
  codes(text, clock ? { clock } : {}).filter((label) => /error|warning/.test(label));
