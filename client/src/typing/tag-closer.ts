// Closes tags as they are typed. It asks the server nothing, so that it keeps up with the keys.
// VS Code refuses an edit made for older text, so one that loses the race with a key does no harm.
import { commands, window, workspace, type TextDocument, type TextDocumentChangeEvent, type TextEditor } from 'vscode';
import { alignEndTag, completeEndTag, endTagAt } from '../../../server/src/features/typing/end-tags';
import { insert } from '../../../server/src/xml/text';
import { isDuis } from '../recognise';
import { Echoes } from './echoes';
import { applyEdits, insertAfterCursors } from './edits';
import { isClosedByAnother, type Trigger } from './other-closers';

/** The text is read again for each cursor. */
const MOST_CURSORS = 200;

interface Keystroke {
  readonly document: TextDocument;
  readonly version: number;
  readonly text: string;
  /** Where it leaves the cursors, in order. */
  readonly offsets: readonly number[];
  /** It ends a tag, or is part of a value that was begun before the end tag could be added. */
  readonly wantsEndTag: boolean;
}

export class TagCloser {
  private keystroke: Keystroke | undefined;
  private readonly echoes = new Echoes();

  changed(event: TextDocumentChangeEvent): void {
    const { document, contentChanges, reason } = event;
    if (contentChanges.length === 0 || document !== window.activeTextEditor?.document) return;
    this.echoes.changed(event);
    const previous = this.keystroke;
    this.keystroke = undefined;
    if (reason !== undefined || contentChanges.length > MOST_CURSORS) return;
    const changes = contentChanges.toSorted((a, b) => a.rangeOffset - b.rangeOffset);
    let shift = 0;
    const offsets = changes.map(({ text, rangeOffset, rangeLength }) => {
      shift += text.length - rangeLength;
      return rangeOffset + rangeLength + shift;
    });
    const { text, rangeOffset } = changes[0]!;
    const goesOn = previous?.document === document && previous.wantsEndTag && previous.offsets[0] === rangeOffset;
    const wantsEndTag = text === '>' || (goesOn && /^[^<>\r\n]$/.test(text));
    this.keystroke = { document, version: document.version, text, offsets, wantsEndTag };
  }

  /** A change counts as typed only once the cursors are seen at its ends. A reload or a fix leaves them elsewhere. */
  async moved(editor: TextEditor): Promise<void> {
    const { document, selections } = editor;
    if (this.keystroke?.document !== document || this.keystroke.version !== document.version) return;
    const { text: typed, offsets, wantsEndTag } = this.keystroke;
    const cursors = selections.map(({ active, isEmpty }) => (isEmpty ? document.offsetAt(active) : -1));
    if (cursors.sort((a, b) => a - b).join() !== offsets.join()) {
      this.keystroke = undefined;
      return;
    }
    if (!(wantsEndTag || typed === '/' || typed.endsWith('>')) || !isDuis(document)) return;

    const text = document.getText();
    if (wantsEndTag && closes(document, '>')) {
      const tags = offsets.map((offset) => insert(offset, endTagAt(text, offset) ?? ''));
      if (tags.some((tag) => tag.text !== '')) {
        this.echoes.expect(document, tags);
        return insertAfterCursors(editor, tags);
      }
    }
    const completes = typed === '/' && closes(document, '/');
    const edits = offsets.flatMap((offset) => (completes ? completeEndTag : alignEndTag)(text, offset));
    if (edits.length === 0) return;
    // The list would go on offering the tag, and take the next Enter.
    await Promise.all([applyEdits(editor, edits), commands.executeCommand('hideSuggestWidget')]);
  }
}

function closes(document: TextDocument, trigger: Trigger): boolean {
  return (
    workspace.getConfiguration('duis', document).get('autoCloseTags', true) && !isClosedByAnother(document, trigger)
  );
}
