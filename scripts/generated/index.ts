import { format, resolveConfig } from 'prettier';
import { fromRoot } from '../paths';
import { configHints, configSchema } from './config-schema';
import { pinnedFindings } from './pinned-findings';
import { ruleReference } from './rule-reference';
import { snippets } from './snippets';

/** Files that follow from the engine, and are committed so that they can be read without a build. */
export const GENERATED: Readonly<Record<string, () => string>> = {
  'docs/rules.md': ruleReference,
  'test/rules/pinned-findings.txt': pinnedFindings,
  'snippets/duis.json': snippets,
  'syntaxes/duis.config.schema.json': configSchema,
  'syntaxes/duis.config.hints.json': configHints,
};

export async function generate(name: string): Promise<string> {
  if (name.endsWith('.txt')) return GENERATED[name]!();
  return format(GENERATED[name]!(), { ...(await resolveConfig(fromRoot(name))), filepath: name });
}
