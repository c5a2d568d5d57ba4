// Quick fixes in duis.config.json.
import { CodeActionKind, type CodeAction, type Range } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { CONFIG_NAME, readConfig } from '../context/config';
import { CODE_NAMES } from '../rules';
import { overlap } from '../xml/text';
import { toDiagnostic, toTextEdits } from './convert';
import type { Workspace } from './workspace';

export function isConfig(uri: string): boolean {
  return uri.endsWith(`/${CONFIG_NAME}`);
}

/** Findings are on the saved config, but an edit must fit the text in the editor, which may be newer. */
function currentText({ documents, projects }: Workspace, uri: string): string | undefined {
  const { fsPath } = URI.parse(uri);
  return documents.get(uri)?.getText() ?? projects.reports().find(({ path }) => path === fsPath)?.text;
}

export function configFixes(workspace: Workspace, uri: string, range: Range): CodeAction[] {
  const document = TextDocument.create(uri, 'jsonc', 0, currentText(workspace, uri) ?? '');
  const selected = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
  return readConfig(document.getText(), CODE_NAMES).problems.flatMap(({ message, span, severity = 'error', fix }) =>
    fix && overlap(span, selected)
      ? {
          title: fix.title,
          kind: CodeActionKind.QuickFix,
          diagnostics: [toDiagnostic(document, { code: 'config', severity, message, span })],
          isPreferred: true,
          edit: { changes: { [uri]: toTextEdits(document, fix.edits) } },
        }
      : [],
  );
}
