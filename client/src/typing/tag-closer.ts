// Closes tags as they are typed. It asks the server nothing, so that it keeps up with the keys.
// VS Code refuses an edit made for older text, so one that loses the race with a key is made again at the next pause.
import { setTimeout as delay } from 'node:timers/promises';
import { commands, window, workspace, type TextDocument, type TextDocumentChangeEvent, type TextEditor } from 'vscode';
import {
  alignEndTag,
  completeEndTag,
  endTagAt,
  insert,
  nextStep,
  withoutRetypedName,
  type Step,
} from '../../../server/src/client-entry';
import { isDuis } from '../recognise';
import { Echoes } from './echoes';
import { applyEdits, insertAfterCursors } from './edits';
import { Marks } from './marks';
import { isClosedByAnother, type Trigger } from './other-closers';

/** The text is read again for each cursor. */
const MAX_CURSORS = 200;
const MAX_STEPS = 1000;
/** Milliseconds to wait after an edit has lost the race with a key. */
const PAUSE = 30;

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
  private readonly marks = new Marks();
  private isCatchingUp = false;

  changed(event: TextDocumentChangeEvent): void {
    const { document, contentChanges, reason } = event;
    if (contentChanges.length === 0 || document !== window.activeTextEditor?.document) return;
    this.echoes.changed(event);
    this.marks.changed(event);
    const previous = this.keystroke;
    this.keystroke = undefined;
    if (reason !== undefined || contentChanges.length > MAX_CURSORS) return;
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
    const { document } = editor;
    if (this.keystroke?.document !== document || this.keystroke.version !== document.version) return;
    const { text: typed, offsets, wantsEndTag } = this.keystroke;
    const cursors = cursorsOf(editor);
    // VS Code may first report where the cursor was before the key.
    if (cursors[0] === offsets[0]! - typed.length && typed !== '') return;
    if (cursors.join() !== offsets.join()) {
      this.keystroke = undefined;
      this.marks.drop(offsets[0]);
      return;
    }
    if (this.marks.in(document).length > 0) return this.catchUp(editor);
    if (!(wantsEndTag || typed === '/' || typed.endsWith('>')) || !isDuis(document)) return;

    const text = document.getText();
    if (wantsEndTag && offsets.length > 1 && closes(document, '>')) {
      const tags = offsets.map((offset) => insert(offset, endTagAt(text, offset) ?? ''));
      if (tags.some((tag) => tag.text !== '')) {
        await insertAfterCursors(editor, tags);
        return;
      }
    }
    const completes = typed === '/' && closes(document, '/');
    const edits = offsets.flatMap((offset) =>
      completes ? completeEndTag(text, offset) : [...withoutRetypedName(text, offset), ...alignEndTag(text, offset)],
    );
    if (edits.length === 0) return;
    // The list would go on offering the tag, and take the next Enter.
    await Promise.all([applyEdits(editor, edits), commands.executeCommand('hideSuggestWidget')]);
  }

  /** For a single cursor. It makes one edit at a time, until nothing is left or the typist goes on. */
  private async catchUp(editor: TextEditor): Promise<void> {
    if (this.isCatchingUp) return;
    const { document } = editor;
    if (!isDuis(document)) return this.marks.clear();
    this.isCatchingUp = true;
    try {
      let cursor = this.cursorAfterKey(editor);
      for (let steps = 0; steps < MAX_STEPS && cursor !== undefined; steps++) {
        const { version } = document;
        const step = nextStep({
          text: document.getText(),
          cursor,
          marks: this.marks.in(document),
          indent: indentOf(editor),
          closesOn: (key) => closes(document, key),
        });
        if (step === 'waiting') return;
        if (!step) return this.marks.clear();
        const isMade = await this.take(editor, step, cursor);
        if (isMade && document.version === version + 1) {
          // Until the next key, VS Code reports a cursor that stayed before an insertion as after it.
          if (!step.staysBefore) cursor = singleCursorOf(editor);
        } else {
          await delay(PAUSE);
          cursor = this.cursorAfterKey(editor);
        }
      }
    } finally {
      this.isCatchingUp = false;
    }
  }

  /** The cursor is reported a moment after the text. Until then it is unknown, and an edit at it would move it back. */
  private cursorAfterKey(editor: TextEditor): number | undefined {
    const cursor = singleCursorOf(editor);
    const isReported = this.keystroke?.version === editor.document.version && this.keystroke.offsets[0] === cursor;
    return isReported ? cursor : undefined;
  }

  private async take(editor: TextEditor, { edits, staysBefore }: Step, cursor: number): Promise<boolean> {
    if (staysBefore) {
      this.echoes.expect(editor.document, edits);
      return insertAfterCursors(editor, edits);
    }
    const isAtCursor = edits.some(({ end }) => end === cursor);
    const [isMade] = await Promise.all([
      applyEdits(editor, edits),
      isAtCursor && commands.executeCommand('hideSuggestWidget'),
    ]);
    return isMade;
  }
}

/** In order. A selection that is not empty counts as -1. */
function cursorsOf({ document, selections }: TextEditor): number[] {
  return selections.map(({ active, isEmpty }) => (isEmpty ? document.offsetAt(active) : -1)).sort((a, b) => a - b);
}

function singleCursorOf({ document, selections, selection }: TextEditor): number | undefined {
  return selections.length === 1 && selection.isEmpty ? document.offsetAt(selection.active) : undefined;
}

function closes(document: TextDocument, trigger: Trigger): boolean {
  return (
    workspace.getConfiguration('duis', document).get('autoCloseTags', true) && !isClosedByAnother(document, trigger)
  );
}

function indentOf({ options: { insertSpaces, tabSize } }: TextEditor): string {
  return insertSpaces ? ' '.repeat(Number(tabSize)) : '\t';
}
