// Pairs the tags of conditions, loops and macros.
import type { Span } from '../xml/text';
import type { Token } from './scan';

export interface TemplateBlock extends Span {
  readonly opener: Token;
  /** Its opening, each `else`, and its closing. */
  readonly tags: readonly Token[];
  /** What lies between the tags. */
  readonly branches: readonly Span[];
}

const MAX_DEPTH = 50;

/** Inner blocks come first. A tag that has no partner is in none. */
export function blocksOf(tokens: readonly Token[]): TemplateBlock[] {
  const blocks: TemplateBlock[] = [];
  const open: Token[][] = [];
  for (const token of tokens) {
    const { role } = token;
    if (role === 'section' || role === 'definition' || role === 'call') open.push([token]);
    else if (role === 'else') open.at(-1)?.push(token);
    else if (role === 'close' && open.length > 0) {
      const tags = [...open.pop()!, token];
      const branches = tags.slice(1).map((tag, index) => ({ start: tags[index]!.end, end: tag.start }));
      if (open.length < MAX_DEPTH)
        blocks.push({ start: tags[0]!.start, end: token.end, opener: tags[0]!, tags, branches });
    }
  }
  return blocks;
}
