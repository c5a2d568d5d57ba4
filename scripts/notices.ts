import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fromRoot } from './paths';

/** Bundling drops the libraries' licence files, and their licences require that we pass them on. */
export function writeNotices(bundledFiles: readonly string[]): void {
  const folders = new Set(bundledFiles.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const licence = readdirSync(fromRoot(folder)).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} has no licence file`);
    return `== ${folder.replace(/^.*node_modules\//, '')} ==\n\n${readFileSync(fromRoot(folder, licence), 'utf8')}`;
  });
  writeFileSync(fromRoot('dist/third-party-notices.txt'), notices.join('\n\n'));
}
