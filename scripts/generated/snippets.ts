import { undatedSnippets } from '../../server/src/features/new-message/snippets';
import { withTabStops } from '../../server/src/generate/write-draft';

/** The editor turns tabs into the document's own indentation. */
const LAYOUT = { lineEnd: '\n', indent: '\t' };
const TODAY = '${CURRENT_YEAR}-${CURRENT_MONTH}-${CURRENT_DATE}';

/** For VS Code's snippet pickers. They have no prefix here, since completion offers each by its own. */
export function snippets(): string {
  const entries = undatedSnippets({ now: 0 }).map(({ description, isWholeFile, write }) => {
    const body = write(withTabStops(), LAYOUT).replace('1970-01-01', TODAY).split('\n');
    return [`DUIS: ${description}`, { description, isFileTemplate: isWholeFile, body }];
  });
  return JSON.stringify(Object.fromEntries(entries), undefined, 2);
}
