// Links from a finding's code to its entry in the rule reference that is installed with the server.
import { readFileSync } from 'node:fs';
import type { Diagnostic } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { OPEN_RULE } from '../protocol';

export class RuleLinks {
  private entries: ReadonlyMap<string, string> | undefined;

  constructor(
    private readonly path: string,
    /** VS Code would open the file as raw Markdown, so our client shows it by a command. */
    private readonly byCommand: boolean,
  ) {}

  link(diagnostic: Diagnostic): Diagnostic {
    const fragment = (this.entries ??= entriesIn(this.read())).get(String(diagnostic.code));
    if (!fragment) return diagnostic;
    const href = this.byCommand
      ? `command:${OPEN_RULE}?${encodeURIComponent(JSON.stringify([fragment]))}`
      : URI.file(this.path).with({ fragment }).toString();
    return { ...diagnostic, codeDescription: { href } };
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

/** The anchor of each code. An entry is a heading, of any level, that starts with its code. */
export function entriesIn(markdown: string): Map<string, string> {
  const entries = new Map<string, string>();
  let isInExample = false;
  for (const text of markdown.split(/\r?\n/)) {
    if (text.startsWith('```')) isInExample = !isInExample;
    const [, title, code] = (!isInExample && /^#+ +(`?([\w-]+).*)/.exec(text)) || [];
    if (!title || !code || entries.has(code)) continue;
    const words = title.trim().toLowerCase();
    entries.set(code, words.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
  }
  return entries;
}
