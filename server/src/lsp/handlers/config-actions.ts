// Quick fixes in duis.config.json.
import { CodeActionKind, type Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { CODE_NAMES, CONFIG_NAME, overlap, readConfig } from '../../features';
import { toDiagnostic, toTextEdits } from '../convert';
import type { Offer } from '../edits';

export function isConfig(uri: string): boolean {
  return uri.endsWith(`/${CONFIG_NAME}`);
}

/** Findings are on the saved config, but an edit must fit the text in the editor, which may be newer. */
export function configFixes(document: TextDocument, range: Range): Offer[] {
  const selected = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  return readConfig(document.getText(), CODE_NAMES).problems.flatMap(({ message, span, severity = 'error', fix }) =>
    fix && overlap(span, selected)
      ? {
          title: fix.title,
          kind: CodeActionKind.QuickFix,
          diagnostic: toDiagnostic(document, { code: 'config', severity, message, span }),
          isPreferred: true,
          edits: toTextEdits(document, fix.edits),
        }
      : [],
  );
}
