import { Uri, window, workspace } from 'vscode';
import type { Fixture } from '../../server/src/features/fixtures';
import type { MessageId } from '../../server/src/lsp/protocol';
import { count } from '../../server/src/xml/wording';
import { askForFolder } from './folder-input';
import { inform } from './notify';
import { defaultFolder } from './places';
import type { Server } from './server';

const OVERWRITE = 'Overwrite';
const USUAL_FOLDER = 'fixtures';

export async function generateFixtures(server: Server, message: MessageId, givenFolder: unknown): Promise<void> {
  const source = Uri.parse(message.uri);
  const base = source.scheme === 'untitled' ? defaultFolder() : Uri.joinPath(source, '..');
  const proposed = givenFolder instanceof Uri ? givenFolder : Uri.joinPath(base, USUAL_FOLDER);
  // This comes first, so that a source which gives no fixtures is refused before any question.
  const forProposed = await fixturesFor(server, message, proposed);
  const folder =
    givenFolder instanceof Uri ? givenFolder : await askForFolder('A folder for the fixtures', base, USUAL_FOLDER);
  if (!folder) return;
  // Another folder may have another config.
  const files = folder.toString() === proposed.toString() ? forProposed : await fixturesFor(server, message, folder);

  await workspace.fs.createDirectory(folder);
  const present = new Set((await workspace.fs.readDirectory(folder)).map(([name]) => name.toLowerCase()));
  const clashes = files.filter(({ name }) => present.has(name.toLowerCase())).map(({ name }) => name);
  if (clashes.length > 0) {
    const question = `Overwrite ${count(clashes.length, 'file')} in that folder?`;
    if (
      (await window.showWarningMessage(question, { modal: true, detail: clashes.join('\n') }, OVERWRITE)) !== OVERWRITE
    )
      return;
  }
  for (const { name, text } of files) await workspace.fs.writeFile(Uri.joinPath(folder, name), Buffer.from(text));
  inform(`${count(files.length, 'fixture')} written to ${workspace.asRelativePath(folder)}.`);
}

async function fixturesFor(server: Server, message: MessageId, folder: Uri): Promise<readonly Fixture[]> {
  const made = await server.ask('duis/fixtures', { ...message, folder: folder.toString() });
  if (!made) throw new Error('Open a DUIS message first.');
  if ('problem' in made) throw new Error(made.problem);
  return made.files;
}
