// Marks that look like diagnostics, and stay out of the Problems panel, which lists the original's.
import { MarkdownString, OverviewRulerLane, Range, ThemeColor, window, type Disposable, type TextEditor } from 'vscode';
import { paragraph, toMarkdown, type Requests } from '../../server/src/client-entry';

const STYLES = { error: 'Error wavy', warning: 'Warning wavy', information: 'Info wavy', hint: 'Hint dotted' };

export class Squiggles implements Disposable {
  private readonly types = Object.entries(STYLES).map(([severity, style]) => {
    const [colour, line] = style.split(' ');
    const type = window.createTextEditorDecorationType({
      textDecoration: `underline ${line} var(--vscode-editor${colour}-foreground)`,
      overviewRulerColor: severity === 'hint' ? undefined : new ThemeColor(`editor${colour}.foreground`),
      overviewRulerLane: OverviewRulerLane.Right,
    });
    return { severity, type };
  });

  draw(editor: TextEditor, findings: Requests['duis/formattedFindings'][1]): void {
    const { document } = editor;
    for (const { severity, type } of this.types) {
      const marks = findings
        .filter((finding) => finding.severity === severity)
        .map(({ code, message, span }) => ({
          range: new Range(document.positionAt(span.start), document.positionAt(span.end)),
          hoverMessage: new MarkdownString(toMarkdown([paragraph({ strong: code }, ` ${message}`)])),
        }));
      editor.setDecorations(type, marks);
    }
  }

  dispose(): void {
    for (const { type } of this.types) type.dispose();
  }
}
