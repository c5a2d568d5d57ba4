// A duis comment in the syntax of the language around a message, such as "// duis: expect=E050103".
import { lineEndOf } from '../xml/editing';
import { insert, type Edit, type Span } from '../xml/text';

const HOST_COMMENT =
  /^([ \t]*)(?:\/\/+|#+|--|\/?\*+|'|;+)[ \t]*(duis[ \t]*:(?:[ \t]*\w+[ \t]*=[^\r\n]*?)?)[ \t]*(?:\*\/)?\r?$/gim;
const MAX_LINES_BETWEEN = 20;
const STARTS_TEST = /^\s*(?:(?:async )?def |Scenario|Example:|(?:it|test)\s*[("']|@Test\b|\[(?:Fact|Test)\w*\])/;

const EXTENSIONS: Readonly<Record<string, string>> = {
  '//': 'java kt kts scala groovy cs js jsx mjs cjs ts tsx go rs swift dart php c cpp h',
  '#': 'py rb feature yaml yml sh bash ps1 psm1 pl toml tf',
  '--': 'sql lua',
};

/** Undefined for a file with no line comments, such as JSON or a log. */
export function lineCommentFor(path: string): string | undefined {
  const extension = /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
  return Object.keys(EXTENSIONS).find((mark) => EXTENSIONS[mark]!.split(' ').includes(extension));
}

/** From "duis:" to the end of the last such comment in `lead`, unless another test starts between it and the message. */
export function hostCommentIn(lead: string): Span | undefined {
  const match = [...lead.matchAll(HOST_COMMENT)].at(-1);
  if (!match) return undefined;
  const { 0: line, 1: margin = '', 2: body = '', index } = match;
  const between = lead.slice(index + line.length).split('\n');
  const endsBlock = (one: string): boolean => /^\s*(?:\}|end\b)/.test(one) && one.search(/\S/) <= margin.length;
  const startsTests = between.filter((one) => STARTS_TEST.test(one)).length;
  if (between.length > MAX_LINES_BETWEEN || between.some(endsBlock) || startsTests > 1) return undefined;
  const start = index + line.indexOf(body);
  return { start, end: start + body.length };
}

/** What opens a string, a here-document or a YAML block, with nothing but space between it and the message. */
const OPENER = /(?:"""\w*|'''|```\w*|["'`]|<<[-~<]?["']?\w+["']?|: *[|>][-+]?)(?:\s|\\[nrt]|\\\r?\n)*$/;
const LOOK_BACK = 400;

/** Puts a comment above the statement that holds the message. Undefined where that line may itself be inside a string. */
export function writeHostComment(file: string, messageStart: number, comment: string): Edit | undefined {
  const from = Math.max(0, messageStart - LOOK_BACK);
  const opener = OPENER.exec(file.slice(from, messageStart));
  if (!opener) return undefined;
  const lineAt = (offset: number): number => (offset === 0 ? 0 : file.lastIndexOf('\n', offset - 1) + 1);
  let line = lineAt(from + opener.index);
  if (line > 0 && file.slice(line, from + opener.index).trim() === '') line = lineAt(line - 1);
  while (/\\\r?\n$/.test(file.slice(Math.max(0, line - 3), line))) line = lineAt(line - 1);
  const isInString = ['"""', "'''"].some((quotes) => file.slice(0, line).split(quotes).length % 2 === 0);
  const margin = /^[ \t]*/.exec(file.slice(line))![0];
  return isInString ? undefined : insert(line, margin + comment + lineEndOf(file));
}
