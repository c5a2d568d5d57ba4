// Asks for a folder that need not exist, which VS Code's simple folder dialog refuses.
import { homedir } from 'node:os';
import { isAbsolute } from 'node:path';
import { FileType, ThemeIcon, Uri, window } from 'vscode';
import { typeOnDisk } from './places';

export function askForFolder(title: string, base: Uri, proposal: string): Promise<Uri | undefined> {
  const input = window.createInputBox();
  input.title = title;
  input.value = proposal;
  input.prompt = `A new or existing folder, relative to ${base.fsPath}.`;
  input.buttons = [{ iconPath: new ThemeIcon('folder-opened'), tooltip: 'Browse' }];
  return new Promise<Uri | undefined>((resolve) => {
    input.onDidChangeValue(() => (input.validationMessage = undefined));
    input.onDidAccept(async () => {
      const written = input.value.trim();
      const folder = folderAt(base, written);
      const type = await typeOnDisk(folder);
      if (written === '') input.validationMessage = 'Name a folder, or type . for this one.';
      else if (type !== undefined && type & FileType.File) input.validationMessage = 'That is a file, not a folder.';
      else resolve(folder);
    });
    input.onDidTriggerButton(() => {
      const options = {
        title,
        defaultUri: base,
        canSelectFiles: false,
        canSelectFolders: true,
        openLabel: 'Write here',
      };
      resolve(window.showOpenDialog(options).then((chosen) => chosen?.[0]));
    });
    input.onDidHide(() => resolve(undefined));
    input.show();
  }).finally(() => input.dispose());
}

function folderAt(base: Uri, written: string): Uri {
  const path = written.replace(/^~(?=$|[\\/])/, homedir);
  return isAbsolute(path) ? Uri.file(path) : Uri.joinPath(base, path);
}
