// What every command is, and how its arguments are read.
import { parseArgs } from 'node:util';
import { closest, didYouMean, list, quote, sameButForCase, shorten } from '../base/wording';
import { assign, type ContextKey, type ContextLayer } from '../features';

export interface Terminal {
  readonly clock: () => number;
  readonly out: (text: string | Buffer) => void;
  readonly err: (text: string) => void;
  readonly isTerminal: (stream: 'out' | 'err') => boolean;
  readonly allowsColour: boolean;
}

export const EXIT = { clean: 0, errors: 1, usage: 2 } as const;

/** Ends a command with one line on stderr. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.usage,
  ) {
    super(message);
  }
}

interface Option {
  /** What the help calls its value; left out for a switch. */
  readonly value?: string;
  readonly help: string;
}

export interface Command {
  readonly operands: string;
  readonly summary: string;
  readonly options: Readonly<Record<string, Option>>;
  run(args: Arguments, terminal: Terminal): number | Promise<number>;
}

export const CONTEXT_OPTIONS: Readonly<Record<string, Option & { readonly key: ContextKey }>> = {
  role: { key: 'role', value: 'R', help: "The sender's role: IS, ES, GS, ED, GT, RSA, MDR or OU" },
  generation: { key: 'generation', value: 'G', help: "The device's generation: SMETS1 or SMETS2" },
  'device-type': { key: 'deviceType', value: 'T', help: "The device's type, such as ESME or GSME" },
  gbcs: { key: 'gbcs', value: 'V', help: "The device's GBCS version, such as 2.0 or 4.1" },
  'esme-variant': { key: 'esmeVariant', value: 'V', help: "An ESME's variant, such as A, B or AD" },
  'han-variant': { key: 'hanVariant', value: 'single|dual', help: 'Whether a hub is single or dual band' },
  'device-status': { key: 'deviceStatus', value: 'STATUS', help: "The device's status in the inventory" },
  'other-device-type': {
    key: 'otherDeviceType',
    value: 'T',
    help: 'The type of a second device, as in a join or 8.11',
  },
  broker: { key: 'broker', value: 'EUI', help: "The EUI of the DCC's Access Control Broker" },
  today: { key: 'today', value: 'DATE', help: 'The date to check against, as YYYY-MM-DD' },
  'active-schedules': { key: 'activeSchedules', value: 'N', help: 'Active schedules that the user owns on the device' },
  mp192: { key: 'mp192', value: 'on|off', help: 'Whether the endpoint supports MP192' },
};

export class Arguments {
  readonly operands: string[] = [];
  private readonly given = new Map<string, string>();

  constructor(args: readonly string[], options: Command['options']) {
    const types = Object.entries(options).map(
      ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
    );
    const { tokens } = parseArgs({ args: [...args], options: Object.fromEntries(types), strict: false, tokens: true });
    for (const token of tokens) {
      if (token.kind === 'positional') this.operands.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value } = token;
      if (!Object.hasOwn(options, name)) {
        const meant = closest(name, Object.keys(options));
        throw new Failure(
          `There is no option ${shorten(rawName.split('\n')[0]!)}.${didYouMean(meant && `--${meant}`) || ' Try --help.'}`,
        );
      }
      const wanted = options[name]!.value;
      if (wanted && (value === undefined || value.startsWith('--')))
        throw new Failure(`${rawName} needs a value: ${rawName} ${wanted}.`);
      if (!wanted && value !== undefined) throw new Failure(`${rawName} takes no value.`);
      this.given.set(name, value ?? '');
    }
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  text(name: string): string | undefined {
    return this.given.get(name);
  }

  /** The first choice is the default. */
  choice<T extends string>(name: string, choices: readonly T[]): T {
    const text = this.text(name) ?? choices[0]!;
    const chosen = sameButForCase(text, choices) as T | undefined;
    if (!chosen) throw new Failure(`--${name} must be ${list(choices)}, not ${quote(text)}.`);
    return chosen;
  }

  number(name: string, least: number, most = Infinity): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Failure(
      `--${name} must be a whole number, ${most === Infinity ? `${least} or more` : `from ${least} to ${most}`}, not ${quote(text)}.`,
    );
  }

  context(): ContextLayer {
    const layer: ContextLayer = {};
    for (const [name, { key }] of Object.entries(CONTEXT_OPTIONS)) {
      const bad = this.has(name) ? assign(layer, key, this.text(name)!) : undefined;
      if (bad) throw new Failure(`--${name}: ${bad.problem}`);
    }
    return layer;
  }

  onlyOperand(what: string): string {
    if (this.operands.length !== 1)
      throw new Failure(
        `Give one ${what}${this.operands.length > 1 ? `, not ${this.operands.length}` : ''}. Try --help.`,
      );
    return this.operands[0]!;
  }
}
