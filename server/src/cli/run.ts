import { version } from '../../../package.json';
import { causeOf, closest, didYouMean, list, printable, quote } from '../base/wording';
import { check } from './check';
import { Arguments, EXIT, Failure, type Command, type Terminal } from './command';
import { explain } from './explain';
import { fixtures } from './fixtures';
import { log } from './log';
import { lsp } from './lsp';
import { newRequest } from './new-request';
import { respond } from './respond';
import { schedule } from './schedule';
import { sign } from './sign';

const COMMANDS = new Map<string, Command>(
  Object.entries({ check, log, schedule, new: newRequest, respond, explain, fixtures, sign, lsp }),
);
const HELP_FLAGS = ['--help', '-h'];

/** Returns the exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    return await dispatch(args, terminal);
  } catch (error) {
    terminal.err(`duis: ${printable(causeOf(error))}\n`);
    return error instanceof Failure ? error.status : EXIT.usage;
  }
}

function dispatch([name, ...args]: readonly string[], terminal: Terminal): number | Promise<number> {
  if (name === undefined) {
    terminal.err(overview());
    return EXIT.usage;
  }
  if (name === '--version') return print(terminal, `${version}\n`);
  if (name === 'help' || HELP_FLAGS.includes(name))
    return args[0] ? dispatch([args[0], '--help'], terminal) : print(terminal, overview());
  const command = COMMANDS.get(name);
  if (!command) {
    const help = didYouMean(closest(name, COMMANDS.keys())) || ` Use ${list([...COMMANDS.keys()])}.`;
    throw new Failure(`There is no command ${quote(name)}.${help}`);
  }
  if (args.some((arg) => HELP_FLAGS.includes(arg))) return print(terminal, helpFor(name, command));
  return command.run(new Arguments(args, command.options), terminal);
}

function print(terminal: Terminal, text: string): number {
  terminal.out(text);
  return EXIT.clean;
}

function columns(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join('');
}

function overview(): string {
  const rows = [...COMMANDS].map(([name, { operands, summary }]) => [`duis ${name} ${operands}`, summary] as const);
  return `Checks DUIS messages for what the DCC would reject.\n\n${columns(rows)}\n"duis COMMAND --help" lists a command's options.\nExit status: 0 no errors, 1 errors, 2 bad usage or an unreadable path.\n`;
}

function helpFor(name: string, { operands, summary, options }: Command): string {
  const rows = Object.entries(options).map(([option, { value = '', help }]) => [`--${option} ${value}`, help] as const);
  return `duis ${name} ${operands}\n\n${summary}.\n\n${columns(rows)}`;
}
