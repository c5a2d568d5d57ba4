import { applySafeFixes, encode, type Analysis } from '../features';
import type { MessageFile } from '../workspace/file-report';

interface FixOutcome {
  readonly applied: number;
  /** The whole file, if any fix was applied. */
  readonly result?: { readonly text: string; readonly bytes: Buffer };
  /** Why fixes that exist were not applied. */
  readonly heldBack?: string;
}

/** Writes nothing. */
export function fixedFile(bytes: Buffer, file: MessageFile, analysis: Analysis): FixOutcome {
  const { result, applied, heldBack } = applySafeFixes(analysis);
  if (applied === 0) return { applied, heldBack };

  if (file.isCompressed) return { applied: 0, heldBack: 'it is compressed' };
  const { text } = result.document;
  const fixed = encode(text, file);
  if (!fixed || !encode(file.text, file)?.equals(bytes))
    return { applied: 0, heldBack: 'it cannot be saved in its own encoding without loss' };
  return { applied, result: { text, bytes: fixed }, heldBack };
}
