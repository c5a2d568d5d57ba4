// A hover as data. All text is escaped when it is rendered, so nothing from a file can become markup.
import { printable } from '../../base/wording';

export type Inline = string | { readonly strong: string } | { readonly code: string };

export type MarkupBlock =
  | { readonly paragraph: readonly Inline[] }
  | { readonly bullets: readonly (readonly Inline[])[] }
  | { readonly head: readonly string[]; readonly rows: readonly (readonly Inline[])[] };

export function paragraph(...inlines: Inline[]): MarkupBlock {
  return { paragraph: inlines };
}

export function heading(text: string, ...rest: Inline[]): MarkupBlock {
  return paragraph({ strong: text }, ...rest);
}

/** For our own descriptions, in which backticks mark code. */
export function prose(text: string): MarkupBlock {
  return paragraph(...text.split('`').map((part, index) => (index % 2 === 1 ? { code: part } : part)));
}

function escapeMarkdown(text: string): string {
  // The last three alternatives keep a bare address from becoming a link.
  return printable(text).replace(/[\\`*_[\]<>#|~&$]|:(?=\/\/)|(?<=www)\.|@/gi, '\\$&');
}

function inlineMarkdown(inline: Inline): string {
  if (typeof inline === 'string') return escapeMarkdown(inline);
  if ('strong' in inline) return `**${escapeMarkdown(inline.strong)}**`;
  return /[`|]/.test(inline.code) ? escapeMarkdown(inline.code) : `\`${printable(inline.code)}\``;
}

/** VS Code sets table cells almost touching. Other editors show this as it is written. */
export const VS_CODE_CELL_GAP = '&emsp;';

export function toMarkdown(blocks: readonly MarkupBlock[], cellGap = ''): string {
  const line = (inlines: readonly Inline[]): string => inlines.map(inlineMarkdown).join('');
  const row = (cells: readonly Inline[]): string => `| ${cells.map(inlineMarkdown).join(`${cellGap} | `)} |`;
  const write = (block: MarkupBlock): string[] => {
    if ('paragraph' in block) return [line(block.paragraph)];
    if ('bullets' in block) return block.bullets.map((item) => `- ${line(item)}`);
    return [row(block.head), `|${' :-- |'.repeat(block.head.length)}`, ...block.rows.map(row)];
  };
  return blocks.map((block) => write(block).join('\n')).join('\n\n');
}

function inlineText(inline: Inline): string {
  return printable(typeof inline === 'string' ? inline : 'strong' in inline ? inline.strong : inline.code);
}

export function toPlainText(blocks: readonly MarkupBlock[]): string {
  const write = (block: MarkupBlock): string[] => {
    if ('paragraph' in block) return [block.paragraph.map(inlineText).join('')];
    if ('bullets' in block) return block.bullets.map((item) => `- ${item.map(inlineText).join('')}`);
    const rows = [block.head, ...block.rows].map((cells) => cells.map(inlineText));
    const widths = block.head.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0)));
    return rows.map((cells) =>
      cells
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('  ')
        .trimEnd(),
    );
  };
  return blocks.map((block) => write(block).join('\n')).join('\n\n');
}

export function withText(blocks: readonly MarkupBlock[], change: (text: string) => string): MarkupBlock[] {
  const inline = (one: Inline): Inline =>
    typeof one === 'string'
      ? change(one)
      : 'strong' in one
        ? { strong: change(one.strong) }
        : { code: change(one.code) };
  return blocks.map((block) => {
    if ('paragraph' in block) return { paragraph: block.paragraph.map(inline) };
    if ('bullets' in block) return { bullets: block.bullets.map((item) => item.map(inline)) };
    return { ...block, rows: block.rows.map((row) => row.map(inline)) };
  });
}
