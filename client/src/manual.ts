// The extension's page can link only to the web and show only pictures from it, so a command opens the packaged manual.
import { commands, Uri, window } from 'vscode';

const PAGES = [
  { file: 'editor.md', label: 'In the editor', description: 'Features, commands, settings' },
  { file: 'context.md', label: 'Context and configuration', description: 'The comment, duis.config.json, editions' },
  { file: 'rules.md', label: 'Rules', description: 'Every code, with its trigger, evidence and an example' },
  { file: 'schedules.md', label: 'Schedules and expected times', description: 'Recurrence, MP192, the panel' },
  { file: 'reading.md', label: 'Reading a message', description: 'Hovers, hints, tariffs, responses' },
  { file: 'embedded.md', label: 'Messages inside other files', description: 'Projects, tests, templates' },
  { file: 'logs.md', label: 'Logs', description: 'Which requests failed, and why' },
  { file: 'responses.md', label: 'Responses', description: "The DCC's answer to a request, and a mock DCC" },
  { file: 'fixtures.md', label: 'Fixtures', description: 'Files that are faulty on purpose' },
  { file: 'signing.md', label: 'Signatures', description: 'Signing, verifying, and what protects a signed file' },
  { file: 'command-line.md', label: 'Command line and CI', description: 'The same checks outside the editor' },
];

export async function openManual(extensionUri: Uri): Promise<void> {
  const page = await window.showQuickPick(PAGES, { title: 'DUIS manual', matchOnDescription: true });
  if (page) await commands.executeCommand('markdown.showPreview', Uri.joinPath(extensionUri, 'docs', page.file));
}

export async function openRule(extensionUri: Uri, anchor: unknown): Promise<void> {
  const entry = Uri.joinPath(extensionUri, 'docs', 'rules.md').with({
    fragment: typeof anchor === 'string' ? anchor : '',
  });
  await commands.executeCommand('markdown.showPreview', entry);
}
