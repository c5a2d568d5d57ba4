import { decodeMessage, reportOn, unreadFile, type FileReport } from '../../workspace/file-report';
import { fileProblem, readPlainFile } from '../../workspace/files';
import type { SavedFile } from '../protocol';
import type { Settings } from './settings';
import { pathOf } from './uris';
import type { Workspace } from './workspace';

/** Checks a file as it is saved. Undefined if it is not DUIS; throws if it cannot be read. */
export function checkSaved(
  workspace: Workspace,
  { uri, bytes }: SavedFile,
  settings: Settings,
): FileReport | undefined {
  const path = pathOf(uri) ?? uri;
  const file = decodeMessage(path, bytes === undefined ? read(path) : Buffer.from(bytes, 'base64'));
  const checking = { environment: workspace.environmentOf(uri, settings), log: workspace.log };
  if (file.regions && !settings.embeddedMessages) return undefined;
  if (file.obstacle) return unreadFile(path, file, false, checking);
  return file.isDuis ? reportOn(path, file, checking) : undefined;
}

function read(path: string): Buffer {
  try {
    return readPlainFile(path);
  } catch (error) {
    throw new Error(fileProblem(error), { cause: error });
  }
}
