import { diffArrays, FILE_HEADERS_ONLY, formatPatch } from 'diff';

/** A diff costs the square of its changes, so a long file is compared this many lines at a time. */
const WINDOW = 400;
const CONTEXT = 3;

/** Each line with its end. */
const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Every line of both texts, after " ", "-" or "+". */
function markedLines(before: readonly string[], after: readonly string[]): string[] {
  const marked: string[] = [];
  for (let [from, to] = [0, 0]; from < before.length || to < after.length;) {
    const changes = diffArrays(before.slice(from, from + WINDOW), after.slice(to, to + WINDOW));
    // Lines after the last common ones may have their match in the next window.
    const settled = changes.findLastIndex(({ added, removed }) => !added && !removed) + 1 || changes.length;
    for (const { added, removed, value } of changes.slice(0, settled)) {
      marked.push(...value.map((line) => (added ? '+' : removed ? '-' : ' ') + line));
      if (!added) from += value.length;
      if (!removed) to += value.length;
    }
  }
  return marked;
}

export function unifiedDiff(path: string, before: string, after: string): string {
  const marked = markedLines(linesOf(before), linesOf(after));
  const hunks: { start: number; end: number }[] = [];
  marked.forEach((line, index) => {
    if (line.startsWith(' ')) return;
    const last = hunks.at(-1);
    const [start, end] = [Math.max(0, index - CONTEXT), index + CONTEXT + 1];
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  });

  let added = 0;
  let removed = 0;
  const written = hunks.map(({ start, end }) => {
    const lines = marked.slice(start, end);
    const [plus = 0, minus = 0] = ['+', '-'].map((mark) => lines.filter((line) => line.startsWith(mark)).length);
    const head = `@@ -${start + 1 - added},${lines.length - plus} +${start + 1 - removed},${lines.length - minus} @@\n`;
    added += plus;
    removed += minus;
    return (
      head + lines.map((line) => (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('')
    );
  });
  return (
    formatPatch(
      { oldFileName: path, newFileName: path, oldHeader: undefined, newHeader: undefined, hunks: [] },
      FILE_HEADERS_ONLY,
    ) + written.join('')
  );
}
