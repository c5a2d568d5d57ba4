// An editor sends text, which no longer shows that a file's bytes contradict its declaration.
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { XmlFault } from '../../features';
import { decodeMessage } from '../../workspace/file-report';
import { readPlainFile } from '../../workspace/files';
import { pathOf } from './uris';

export class SavedEncodings {
  private readonly faults = new Map<string, { readonly fault: XmlFault; readonly written: string }>();

  read(document: TextDocument): void {
    this.forget(document.uri);
    const path = pathOf(document.uri);
    if (path === undefined) return;
    try {
      const { fault } = decodeMessage(path, readPlainFile(path));
      if (fault && fault.span.end <= document.getText().length)
        this.faults.set(document.uri, { fault, written: textAt(document, fault) });
    } catch {
      // Not saved yet, or gone: there are no bytes to judge.
    }
  }

  /** The fault stands until the text that it points at is edited. */
  faultIn(document: TextDocument): XmlFault | undefined {
    const saved = this.faults.get(document.uri);
    return saved && textAt(document, saved.fault) === saved.written ? saved.fault : undefined;
  }

  forget(uri: string): void {
    this.faults.delete(uri);
  }
}

function textAt(document: TextDocument, { span }: XmlFault): string {
  return document.getText().slice(span.start, span.end);
}
