// The Examples of a Gherkin outline, whose rows fill the <parameters> of its message.
import type { Span } from '../xml/text';

interface Cell extends Span {
  readonly value: string;
}

/** By the name of each column. */
export type OutlineRow = ReadonlyMap<string, Cell>;

const LINE = /[^\r\n]+/g;
const NEXT_SCENARIO = /^\s*(?:Scenario(?: Outline| Template)?|Example|Rule|Feature|Background):/;
const EXAMPLES = /^\s*(?:Examples|Scenarios):/;
const CELL = /\|((?:\\.|[^|\\])*)(?=\|)/g;
const MAX_LINES = 2000;

export function hasOutline(text: string): boolean {
  return /^[ \t]*(?:Examples|Scenarios):/m.test(text) && text.includes('Scenario');
}

/** The rows of every table between this offset and the next scenario. */
export function outlineRowsAfter(text: string, offset: number): OutlineRow[] {
  const rows: OutlineRow[] = [];
  let names: string[] | 'awaited' | undefined;
  LINE.lastIndex = offset;
  for (let match, lines = 0; (match = LINE.exec(text)) && !NEXT_SCENARIO.test(match[0]); lines++) {
    if (!names && lines > MAX_LINES) break;
    if (EXAMPLES.test(match[0])) names = 'awaited';
    if (!names || !match[0].trimStart().startsWith('|')) continue;
    const cells = cellsOf(match[0], match.index);
    if (names === 'awaited') names = cells.map(({ value }) => value);
    else rows.push(new Map(names.flatMap((name, column) => (cells[column] ? [[name, cells[column]]] : []))));
  }
  return rows;
}

function cellsOf(line: string, lineStart: number): Cell[] {
  return [...line.matchAll(CELL)].map(({ 1: padded = '', index }) => {
    const written = padded.trim();
    const start = lineStart + index + 1 + padded.indexOf(written);
    return {
      start,
      end: start + written.length,
      value: written.replace(/\\([|\\n])/g, (_, one: string) => (one === 'n' ? '\n' : one)),
    };
  });
}
