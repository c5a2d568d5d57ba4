// What follows a typed ">" or "</". Each offset is the cursor's, after the keystroke.
import { endOfName, skipWhitespace } from '../../xml/characters';
import { insert, replace, type Edit } from '../../xml/text';
import { outdentEndTag } from './indentation';
import { lacksEndTag, openElementAt } from './open-elements';

/** The end tag for the start tag before the cursor. A quick typist may have begun the value already. */
export function endTagAt(text: string, offset: number): string | undefined {
  const element = openElementAt(text, offset);
  if (!element || /[<>\r\n]/.test(text.slice(element.contentStart, offset))) return undefined;
  // The tag is being put around a value that is there already.
  if (/[^\s<]/.test(text.charAt(offset))) return undefined;
  return lacksEndTag(text, element) ? `</${element.qname}>` : undefined;
}

/** Completes and outdents the end tag. If the element's own comes next, the cursor steps over that one. */
export function completeEndTag(text: string, offset: number): Edit[] {
  const start = offset - 2;
  if (!text.startsWith('</', start) || endOfName(text, offset) > offset) return [];
  const element = openElementAt(text, start);
  if (!element) return [];
  const rest = `${element.qname}>`;
  const next = skipWhitespace(text, offset);
  const isNext = text.startsWith(`</${rest}`, next) && !lacksEndTag(text.slice(0, start) + text.slice(offset), element);
  const end = isNext ? next + 2 + rest.length : offset + Number(text[offset] === '>');
  return [
    ...outdentEndTag(text, start, element),
    insert(offset, rest),
    ...(end > offset ? [replace({ start: offset, end }, '')] : []),
  ];
}

/** For an end tag that was typed in full. */
export function alignEndTag(text: string, offset: number): Edit[] {
  const start = text.lastIndexOf('<', offset - 1);
  const element = text[start + 1] === '/' ? openElementAt(text, start) : undefined;
  return element && text.slice(start, offset) === `</${element.qname}>` ? outdentEndTag(text, start, element) : [];
}

/** "</" has completed the tag, and the typist has gone on with its name. */
export function withoutRetypedName(text: string, offset: number): Edit[] {
  const start = text.lastIndexOf('<', offset - 1);
  const [, name = '', again = ''] = /^<\/([\w:.-]+>)(\1|>)$/.exec(text.slice(start, offset)) ?? [];
  return name === '' ? [] : [replace({ start: offset - again.length, end: offset }, '')];
}
