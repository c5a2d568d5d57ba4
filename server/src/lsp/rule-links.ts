// Links from a finding's code to its entry in the rule reference that is installed with the server.
import { readFileSync } from 'node:fs';
import type { Diagnostic } from 'vscode-languageserver';
import { URI } from 'vscode-uri';

interface Entry {
  /** Counted from 1. */
  readonly line: number;
  readonly anchor: string;
}

export class RuleLinks {
  private entries: ReadonlyMap<string, Entry> | undefined;

  constructor(
    private readonly path: string,
    /** VS Code opens the file in an editor, which goes to a line but knows no anchor. */
    private readonly byLine: boolean,
  ) {}

  link(diagnostic: Diagnostic): Diagnostic {
    const entry = (this.entries ??= entriesIn(this.read())).get(String(diagnostic.code));
    if (!entry) return diagnostic;
    const fragment = this.byLine ? `L${entry.line}` : entry.anchor;
    return { ...diagnostic, codeDescription: { href: URI.file(this.path).with({ fragment }).toString() } };
  }

  private read(): string {
    try {
      return readFileSync(this.path, 'utf8');
    } catch {
      // A copy without its manual still checks.
      return '';
    }
  }
}

/** An entry is a heading, of any level, that starts with its code. */
export function entriesIn(markdown: string): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  let isInExample = false;
  for (const [index, text] of markdown.split(/\r?\n/).entries()) {
    if (text.startsWith('```')) isInExample = !isInExample;
    const [, title, code] = (!isInExample && /^#+ +(`?([\w-]+).*)/.exec(text)) || [];
    if (!title || !code || entries.has(code)) continue;
    const words = title.trim().toLowerCase();
    entries.set(code, { line: index + 1, anchor: words.replace(/[^\w -]/g, '').replaceAll(' ', '-') });
  }
  return entries;
}
