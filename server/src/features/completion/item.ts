import type { Edit, Span } from '../../xml/text';
import type { MarkupBlock } from '../hover/blocks';

export interface Completion {
  readonly label: string;
  readonly kind: 'element' | 'value' | 'key' | 'message' | 'snippet';
  /** What it replaces. */
  readonly span: Span;
  readonly text: string;
  readonly isSnippet?: boolean;
  /** What the typed text is matched against, if not the label. */
  readonly filter?: string;
  readonly detail?: string;
  readonly documentation?: readonly MarkupBlock[];
  /** Changes elsewhere that follow from this choice. */
  readonly otherEdits?: readonly Edit[];
  /** It leaves the cursor where there is more to choose. */
  readonly suggestsMore?: boolean;
  /** The rest of the message calls for it. */
  readonly preferred?: boolean;
}

/** What the editor does with inserted text. */
export interface InsertStyle {
  readonly snippets: boolean;
  /** It indents each new line to match the first. */
  readonly reindents: boolean;
}
