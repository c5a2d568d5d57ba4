// What the buttons of the walkthrough do. Each opens an unsaved copy of an example, so that nothing is written unasked.
import { setTimeout as delay } from 'node:timers/promises';
import { commands, Uri, ViewColumn, window, workspace, type TextDocument } from 'vscode';
import { SHOW_SCHEDULE } from '../../server/src/lsp/protocol';
import { openUntitled, unusedName } from './untitled';

const STEPS: ReadonlyMap<unknown, { readonly example: string; readonly command?: string }> = new Map([
  ['mend', { example: 'faulty-schedule' }],
  ['calendar', { example: 'faulty-schedule', command: SHOW_SCHEDULE }],
  ['inventory', { example: 'smets1-inventory' }],
  ['context', { example: 'unknown-sender', command: 'duis.setContext' }],
  ['fixtures', { example: 'valid-schedule', command: 'duis.generateFixtures' }],
]);

const REGISTRATION_TIME = 500;

export class Walkthrough {
  private hasOpened = false;
  private readonly copies = new Map<string, TextDocument>();

  constructor(
    private readonly extensionUri: Uri,
    private readonly extensionId: string,
  ) {}

  async open(): Promise<void> {
    const open = (): Thenable<unknown> =>
      commands.executeCommand('workbench.action.openWalkthrough', `${this.extensionId}#start`);
    await open();
    if (this.hasOpened) return;
    this.hasOpened = true;
    // If no walkthrough has been shown yet, VS Code opens its own before it has read ours.
    await delay(REGISTRATION_TIME);
    const tab = window.tabGroups.activeTabGroup.activeTab;
    if (!tab?.label.startsWith('Walkthrough: ') || tab.label.includes('DUIS')) return;
    await window.tabGroups.close(tab);
    await open();
  }

  async take(name: unknown): Promise<void> {
    const step = STEPS.get(name);
    if (!step) return this.open();
    const copy = await this.showCopy(step.example);
    await commands.executeCommand('setContext', `duis.walkthrough.${String(name)}`, true);
    if (step.command) await commands.executeCommand(step.command, copy.uri);
  }

  private async showCopy(example: string): Promise<TextDocument> {
    const open = this.copies.get(example);
    if (open && !open.isClosed) return (await window.showTextDocument(open, ViewColumn.Active)).document;
    const bytes = await workspace.fs.readFile(
      Uri.joinPath(this.extensionUri, 'client/media/walkthrough', `${example}.xml`),
    );
    const copy = await openUntitled(await unusedName(example), Buffer.from(bytes).toString());
    this.copies.set(example, copy);
    return copy;
  }
}
