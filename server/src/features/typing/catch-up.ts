// A quick typist outruns the edits that close tags, and may type an end tag that was added already. This mends both.
// A mark is the offset just after a typed ">" or "/". Each step changes nothing once it has been made.
import { skipWhitespace } from '../../xml/characters';
import { lineEndOf, marginAt, marginOfLine } from '../../xml/editing';
import { insert, replace, type Edit } from '../../xml/text';
import type { XmlElement } from '../../xml/tree';
import { alignEndTag, completeEndTag, endTagAt, withoutRetypedName } from './end-tags';
import { alignStartTag } from './indentation';
import { lacksEndTag, openElementAt } from './open-elements';

interface Typing {
  readonly text: string;
  readonly cursor: number;
  readonly marks: readonly number[];
  /** One level of indentation. */
  readonly indent: string;
  /** Which keys close tags. Another extension may see to either. */
  readonly closesOn: (key: '>' | '/') => boolean;
}

export interface Step {
  readonly edits: readonly Edit[];
  /** It is one insertion, which the cursor must stay before. */
  readonly staysBefore?: boolean;
}

const END_TAG = /<\/([\w:.-]+)>/y;

/** The next thing to mend. `waiting` while a tag or a line is half typed, and undefined when all is well. */
export function nextStep(typing: Typing): Step | 'waiting' | undefined {
  const { text, cursor, marks } = typing;
  const isInTag = text.lastIndexOf('<', cursor - 1) > text.lastIndexOf('>', cursor - 1);
  if (isInTag && !text.endsWith('</', cursor)) return 'waiting';
  for (const mark of marks) {
    const edits = mendAt(typing, mark);
    if (edits.length > 0) return { edits };
  }
  if (isInTag) return 'waiting';
  return mendAfterCursor(typing) ?? (marginAt(text, cursor) === undefined ? undefined : 'waiting');
}

function mendAt({ text, cursor, marks, indent, closesOn }: Typing, mark: number): Edit[] {
  if (text[mark - 1] === '/') return closesOn('/') ? completeEndTag(text, mark) : [];
  const retyped = withoutRetypedName(text, mark);
  if (retyped.length > 0) return retyped;
  // A line that was begun before the one above it was mended may have that line's old margin.
  const start = text.lastIndexOf('<', mark - 1);
  const aligned = [...alignEndTag(text, mark), ...(marks[0]! < start ? alignStartTag(text, start, indent) : [])];
  if (aligned.length > 0 || !closesOn('>')) return aligned;
  // A value whose line the typist has left.
  const value = /^[^<>\r\n]*[^<>\s][^<>\r\n]*(?=[\r\n])/.exec(text.slice(mark, cursor))?.[0];
  const element = value === undefined ? undefined : openElementAt(text, mark);
  const isLeft = element?.contentStart === mark && text.slice(mark, cursor).includes('<') && !endTagFollows(text, mark);
  return isLeft ? [insert(mark + value!.length, `</${element.qname}>`)] : [];
}

function endTagFollows(text: string, offset: number): boolean {
  return text.startsWith('</', text.indexOf('<', offset));
}

function endTagNameAt(text: string, offset: number): string | undefined {
  END_TAG.lastIndex = offset;
  return END_TAG.exec(text)?.[1];
}

/** Makes the end tags that follow the cursor match the elements that are open at it. */
function mendAfterCursor({ text, cursor, marks, closesOn }: Typing): Step | undefined {
  const closed = marks.map((mark) => endTagNameAt(text, text.lastIndexOf('<', mark - 1)));
  let open = openElementAt(text, cursor);
  for (let at = cursor; ;) {
    const next = skipWhitespace(text, at);
    const name = endTagNameAt(text, next);
    const end = next + `</${name}>`.length;
    if (name !== undefined && !isOpen(open, name) && closed.includes(name))
      return { edits: [replace({ start: at, end }, '')] };
    if (!open) return undefined;
    const isNew = closesOn('>') && marks.includes(open.contentStart) && lacksEndTag(text, open);
    if (isNew) return closing(text, open, at, at === cursor);
    if (name !== open.qname) return undefined;
    [at, open] = [end, open.parent];
  }
}

function isOpen(innermost: XmlElement | undefined, name: string): boolean {
  return innermost !== undefined && (innermost.qname === name || isOpen(innermost.parent, name));
}

function closing(text: string, element: XmlElement, at: number, staysBefore: boolean): Step | undefined {
  const content = text.slice(element.contentStart, at);
  if (/[^\s<]/.test(text.charAt(at))) return undefined;
  const margin = content.includes('\n') ? lineEndOf(text) + marginOfLine(text, element.start) : '';
  const tag = /[<\n]/.test(content) ? `${margin}</${element.qname}>` : endTagAt(text, at);
  return tag === undefined ? undefined : { edits: [insert(at, tag)], staysBefore };
}
