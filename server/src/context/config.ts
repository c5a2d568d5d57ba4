// Reads duis.config.json. A part that is wrong is reported and left out, and the rest still holds.
import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { closest, didYouMean, list, quote, sameButForCase } from '../base/wording';
import { hyphenatedEui, isEui } from '../spec/parties/devices';
import { replace, type Fix, type Span } from '../xml/text';
import type { Word } from './directive';
import { assign, CONTEXT_KEY_NAMES, DEVICE_KEYS, type ContextKey, type ContextLayer } from './keys';
import { describeRenaming, renamingOf, type Renaming } from './renamed-codes';

export const CONFIG_NAME = 'duis.config.json';
export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];
export const LEVELS = [...SEVERITIES, 'off'] as const;

export function isErrorOrWarning({ severity }: { readonly severity: Severity }): boolean {
  return severity === 'error' || severity === 'warning';
}

interface ConfigProblem {
  readonly message: string;
  readonly span: Span;
  /** An error, unless it says otherwise. */
  readonly severity?: Severity;
  readonly fix?: Fix;
}

interface PartyEntry {
  readonly values: ContextLayer;
  readonly span: Span;
}

export interface Config {
  readonly defaults: ContextLayer;
  /** Both by upper-case EUI. */
  readonly users: Map<string, PartyEntry>;
  readonly devices: Map<string, PartyEntry>;
  readonly levels: Map<string, (typeof LEVELS)[number]>;
  readonly inventory: Word[];
  readonly include: Word[];
  readonly exclude: Word[];
  readonly certificates: Word[];
  schema: Word | undefined;
  readonly problems: ConfigProblem[];
}

/** The keys that take a list of globs, each with an example. */
export const GLOB_KEYS = {
  inventory: 'responses/*.xml',
  include: '**/*.feature',
  exclude: 'archive/**',
  certificates: 'certificates/*.pem',
} as const;
type GlobKey = keyof typeof GLOB_KEYS;

export const CONFIG_KEYS: readonly string[] = [
  '$schema',
  ...CONTEXT_KEY_NAMES,
  'users',
  'devices',
  'rules',
  ...Object.keys(GLOB_KEYS),
  'schema',
];

/** The value tells a misspelt "role" from a misspelt "rules". */
function keysTaking(value: Node): readonly string[] {
  if (value.type === 'object') return ['users', 'devices', 'rules'];
  return CONTEXT_KEY_NAMES.filter((key) => !assign({}, key, String(value.value ?? value.type)));
}

function spanOf({ offset, length }: Pick<Node, 'offset' | 'length'>): Span {
  return { start: offset, end: offset + length };
}

export function readConfig(text: string, knownCodes: readonly string[]): Config {
  const reader = new ConfigReader(knownCodes);
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors[0]) {
      const cause = printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      reader.report(errors[0], `This is not valid JSON (${cause}), so none of ${CONFIG_NAME} is used.`);
    } else if (tree) {
      reader.read(tree);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    reader.report({ offset: 0, length: 1 }, `${CONFIG_NAME} is nested too deeply to be read.`);
  }
  return reader.config;
}

class ConfigReader {
  readonly config: Config = {
    defaults: {},
    users: new Map(),
    devices: new Map(),
    levels: new Map(),
    inventory: [],
    include: [],
    exclude: [],
    certificates: [],
    schema: undefined,
    problems: [],
  };

  constructor(private readonly knownCodes: readonly string[]) {}

  report(node: Pick<Node, 'offset' | 'length'>, message: string): undefined {
    this.config.problems.push({ message, span: spanOf(node) });
  }

  read(tree: Node): void {
    const { config } = this;
    for (const [name, value] of this.properties(tree, CONFIG_NAME)) {
      const key = this.oneOf(name, CONFIG_KEYS, `a key of ${CONFIG_NAME}`, keysTaking(value));
      if (key === 'users') this.readParties(value, key, (layer, role) => this.readValue(layer, 'role', role));
      else if (key === 'devices') this.readParties(value, key, (layer, device) => this.readDevice(layer, device));
      else if (key === 'rules') this.readLevels(value);
      else if (key !== undefined && key in GLOB_KEYS) this.readGlobs(value, key as GlobKey);
      else if (key === 'schema') config.schema = this.word(value, '"schema" must be the path of an XSD.');
      else if (key !== undefined && key !== '$schema') this.readValue(config.defaults, key as ContextKey, value);
    }
  }

  private properties(node: Node, what: string): [name: Node, value: Node][] {
    if (node.type !== 'object') return this.report(node, `${what} must be an object: { … }.`) ?? [];
    return (node.children ?? []).map(({ children }) => children as [Node, Node]);
  }

  private oneOf<T extends string>(
    node: Node,
    allowed: readonly T[],
    what: string,
    likeliest: readonly string[] = [],
  ): T | undefined {
    const text = String(node.value ?? node.type);
    const found = sameButForCase(text, allowed) as T | undefined;
    const suggestion = closest(text, likeliest) ?? closest(text, allowed);
    return (
      found ??
      this.report(
        node,
        `${quote(text)} is not ${what}.${suggestion ? didYouMean(suggestion) : ` Use ${list(allowed)}.`}`,
      )
    );
  }

  private word(node: Node, problem: string): Word | undefined {
    return node.type === 'string' && node.value !== ''
      ? { ...spanOf(node), text: String(node.value) }
      : this.report(node, problem);
  }

  private readValue(layer: ContextLayer, key: ContextKey, node: Node): void {
    const text =
      key === 'mp192' && node.type === 'boolean' ? (node.value ? 'on' : 'off') : String(node.value ?? node.type);
    const bad = assign(layer, key, text);
    if (bad) this.report(node, bad.problem);
  }

  private readParties(
    node: Node,
    key: 'users' | 'devices',
    readParty: (layer: ContextLayer, value: Node) => void,
  ): void {
    for (const [name, value] of this.properties(node, `"${key}"`)) {
      const eui = String(name.value).toUpperCase();
      const values: ContextLayer = {};
      readParty(values, value);
      if (!isEui(eui))
        this.report(
          name,
          `${quote(eui)} is not an EUI: eight pairs of hex digits joined by hyphens.${didYouMean(hyphenatedEui(eui))}`,
        );
      else if (this.config[key].has(eui))
        this.report(name, `${eui} is listed twice in "${key}". The first entry is used.`);
      else this.config[key].set(eui, { values, span: spanOf(name) });
    }
  }

  private readDevice(layer: ContextLayer, node: Node): void {
    for (const [name, value] of this.properties(node, 'A device')) {
      const key = this.oneOf(name, DEVICE_KEYS, 'a key of a device');
      if (key) this.readValue(layer, key, value);
    }
  }

  private readLevels(node: Node): void {
    const entries = this.properties(node, '"rules"');
    const written = entries.map(([name]) => String(name.value).toUpperCase());
    for (const [name, value] of entries) {
      const renaming = renamingOf(String(name.value));
      const code = renaming
        ? this.follow(renaming, name, written.includes(renaming.to))
        : this.oneOf(name, this.knownCodes, 'a code that is checked');
      const level = this.oneOf(value, LEVELS, 'a severity');
      if (code && level) this.config.levels.set(code, level);
      // The old name may be a code in its own right too.
      if (renaming && level) this.config.levels.set(renaming.from, level);
    }
  }

  /** The code that an entry under an old name applies to, if any. */
  private follow(renaming: Renaming, name: Node, isSuperseded: boolean): string | undefined {
    const { to } = renaming;
    const span = spanOf(name);
    const outcome = isSuperseded ? `${to} has an entry too, so remove this one.` : `This entry is applied to ${to}.`;
    this.config.problems.push({
      message: `${describeRenaming(renaming)} ${outcome}`,
      span,
      severity: 'information',
      fix: isSuperseded ? undefined : { title: `Change to ${to}`, edits: [replace(span, `"${to}"`)] },
    });
    return isSuperseded ? undefined : to;
  }

  private readGlobs(node: Node, key: GlobKey): void {
    const problem = `"${key}" must be a list of globs, such as ["${GLOB_KEYS[key]}"].`;
    const globs = node.type === 'array' ? (node.children ?? []) : [node];
    this.config[key].push(...globs.flatMap((glob) => this.word(glob, problem) ?? []));
  }
}
