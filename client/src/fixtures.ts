import { Uri, window, workspace } from 'vscode';
import { count } from '../../server/src/xml/wording';
import { inform } from './notify';
import type { Server } from './server';

const OVERWRITE = 'Overwrite';

export async function generateFixtures(server: Server, uri: string, givenFolder: unknown): Promise<void> {
  const folder = givenFolder instanceof Uri ? givenFolder : await chooseFolder(Uri.parse(uri));
  const made = folder && (await server.ask('duis/fixtures', { uri, folder: folder.toString() }));
  if (!folder || !made) return;
  if ('problem' in made) throw new Error(made.problem);

  await workspace.fs.createDirectory(folder);
  const present = new Set((await workspace.fs.readDirectory(folder)).map(([name]) => name.toLowerCase()));
  const clashes = made.files.filter(({ name }) => present.has(name.toLowerCase())).map(({ name }) => name);
  if (clashes.length > 0) {
    const question = `Overwrite ${count(clashes.length, 'file')} in that folder?`;
    if (
      (await window.showWarningMessage(question, { modal: true, detail: clashes.join('\n') }, OVERWRITE)) !== OVERWRITE
    )
      return;
  }
  for (const { name, text } of made.files) await workspace.fs.writeFile(Uri.joinPath(folder, name), Buffer.from(text));
  inform(`${count(made.files.length, 'fixture')} written to ${workspace.asRelativePath(folder)}.`);
}

async function chooseFolder(source: Uri): Promise<Uri | undefined> {
  const defaultUri = source.scheme === 'untitled' ? undefined : Uri.joinPath(source, '..');
  const options = {
    canSelectFiles: false,
    canSelectFolders: true,
    defaultUri,
    title: 'A folder for the fixtures',
    openLabel: 'Write here',
  };
  return (await window.showOpenDialog(options))?.[0];
}
