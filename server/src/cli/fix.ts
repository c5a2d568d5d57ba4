import { applyCertainFixes } from '../features/fixes';
import { replaceContent } from '../host/files';
import type { Analysis } from '../rules/analysis';
import { encode, type DecodedFile } from '../xml/encoding';
import { writing } from './session';

export interface FixOutcome {
  readonly applied: number;
  /** Why fixes that exist were not applied. */
  readonly heldBack?: string;
}

export function fixFile(path: string, bytes: Buffer, file: DecodedFile, analysis: Analysis): FixOutcome {
  const { result, applied, heldBack } = applyCertainFixes(analysis);
  if (applied === 0) return { applied, heldBack };

  const fixed = encode(result.document.text, file);
  if (!fixed || !encode(file.text, file)?.equals(bytes))
    return { applied: 0, heldBack: 'it cannot be saved in its own encoding without loss' };
  writing(path, () => replaceContent(path, fixed));
  return { applied, heldBack };
}
