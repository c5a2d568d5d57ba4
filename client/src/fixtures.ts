import { ProgressLocation, Uri, window, workspace } from 'vscode';
import {
  count,
  SERVICE_REQUESTS,
  type FixtureFile,
  type FixtureFiles,
  type MessageId,
} from '../../server/src/client-entry';
import { askForFolder } from './folder-input';
import { inform } from './notify';
import { defaultFolder } from './places';
import { saveFile } from './save-file';
import type { Server } from './server';

const OVERWRITE = 'Overwrite';
const MAX_LISTED = 20;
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

  if (await write(folder, files))
    inform(`${count(files.length, 'fixture')} written to ${workspace.asRelativePath(folder)}.`);
}

/** A caller that names the folder gets the whole suite, with no question. */
export async function generateSuite(server: Server, givenFolder: unknown): Promise<void> {
  const isGiven = givenFolder instanceof Uri;
  const variants = isGiven ? undefined : await askForServices();
  if (variants?.length === 0) return;
  const folder = isGiven ? givenFolder : await askForFolder('A folder for the suite', defaultFolder(), USUAL_FOLDER);
  if (!folder) return;
  const inProgress = <T>(title: string, work: () => Promise<T>): Thenable<T> =>
    window.withProgress({ location: ProgressLocation.Notification, title }, work);
  const files = filesIn(
    await inProgress('Working out the fixtures', () =>
      server.ask('duis/suite', { folder: folder.toString(), variants }),
    ),
  );
  const [fixtures, place] = [count(files.length - 1, 'fixture'), workspace.asRelativePath(folder)];
  const question = `Write ${count(files.length, 'file')} to ${place}?`;
  const detail = `They are ${fixtures}, in a folder for each SRV, and an index.`;
  if (!isGiven && !(await window.showInformationMessage(question, { modal: true, detail }, 'Write'))) return;
  if (!(await inProgress('Writing the fixtures', () => write(folder, files)))) return;
  inform(`${fixtures} written to ${place}.`);
  await window.showTextDocument(Uri.joinPath(folder, files.at(-1)!.name));
}

/** Empty if the user cancels. */
async function askForServices(): Promise<string[]> {
  const title = 'Which SRVs get fixtures?';
  const [all, some] = [`All ${SERVICE_REQUESTS.length} SRVs`, 'Choose SRVs…'];
  const extent = await window.showQuickPick([all, some], { title });
  const items = SERVICE_REQUESTS.map(({ variant, name }) => ({ variant, label: `${variant} ${name}` }));
  const chosen = extent === some ? await window.showQuickPick(items, { title, canPickMany: true }) : extent && items;
  return (chosen || []).map(({ variant }) => variant);
}

/** False if the user would not have files overwritten. */
async function write(folder: Uri, files: readonly FixtureFile[]): Promise<boolean> {
  const present = new Set<string>();
  for (const inner of new Set(files.map(({ name }) => name.slice(0, name.lastIndexOf('/') + 1)))) {
    const uri = Uri.joinPath(folder, inner);
    const entries = await workspace.fs.stat(uri).then(
      () => workspace.fs.readDirectory(uri),
      () => [],
    );
    for (const [name] of entries) present.add((inner + name).toLowerCase());
  }
  const clashes = files.filter(({ name }) => present.has(name.toLowerCase())).map(({ name }) => name);
  if (clashes.length > 0) {
    const question = `Overwrite ${count(clashes.length, 'file')} in that folder?`;
    const detail = [...clashes.slice(0, MAX_LISTED), ...(clashes.length > MAX_LISTED ? ['…'] : [])].join('\n');
    if ((await window.showWarningMessage(question, { modal: true, detail }, OVERWRITE)) !== OVERWRITE) return false;
  }
  for (const { name, text } of files) await saveFile(Uri.joinPath(folder, name), text);
  return true;
}

async function fixturesFor(server: Server, message: MessageId, folder: Uri): Promise<readonly FixtureFile[]> {
  return filesIn(await server.ask('duis/fixtures', { ...message, folder: folder.toString() }));
}

function filesIn(made: FixtureFiles | null): readonly FixtureFile[] {
  if (!made) throw new Error('Open a DUIS message first.');
  if ('problem' in made) throw new Error(made.problem);
  return made.files;
}
