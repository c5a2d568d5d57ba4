// What the buttons of the walkthrough do. Each opens an unsaved copy of an example, so that nothing is written unasked.
import { setTimeout as delay } from 'node:timers/promises';
import { commands, Uri, ViewColumn, window, workspace, type TextDocument } from 'vscode';
import { SHOW_SCHEDULE } from '../../server/src/client-entry';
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
    const id = `${this.extensionId}#start`;
    if (!this.hasOpened) {
      this.hasOpened = true;
      // VS Code reads walkthroughs only when one is first mentioned, and until then would open its own instead.
      await commands.executeCommand('welcome.markStepIncomplete', id).then(
        () => delay(REGISTRATION_TIME),
        () => undefined,
      );
    }
    await commands.executeCommand('workbench.action.openWalkthrough', id);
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
