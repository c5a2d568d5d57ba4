import { shorten, thousands } from '../base/wording';
import { fileNameOf } from '../features';
import type { Terminal } from './command';

const CLEAR_LINE = '\r\x1B[K';
const FIRST_AFTER = 1000;
/** A terminal's line is redrawn; a log gets a new line each time. */
const INTERVAL = { terminal: 200, log: 10_000 };

/** Says on stderr how far a long run has got. A short run says nothing. */
export class Progress {
  private due: number;
  private isShown = false;
  private isOnTerminal: boolean | undefined;

  constructor(private readonly terminal: Terminal) {
    this.due = terminal.clock() + FIRST_AFTER;
  }

  update(done: number, total: number): void {
    this.show(`Checking: ${thousands(done)} of ${thousands(total)} files`);
  }

  /** How far it is through one large file, which is said only on a terminal. */
  within(path: string, words: string): void {
    if (this.terminal.clock() >= this.due && (this.isOnTerminal ??= this.terminal.isTerminal('err')))
      this.show(`${shorten(fileNameOf({ path }), 40)}: ${words}`);
  }

  reading(path: string, characters: number): void {
    this.within(path, `${thousands(Math.round(characters / 1e6))} MB read`);
  }

  private show(line: string): void {
    const { clock, err, isTerminal } = this.terminal;
    if (clock() < this.due) return;
    this.isShown = isTerminal('err');
    err(this.isShown ? CLEAR_LINE + line : `${line}\n`);
    this.due = clock() + (this.isShown ? INTERVAL.terminal : INTERVAL.log);
  }

  clear(): void {
    if (this.isShown) this.terminal.err(CLEAR_LINE);
    this.isShown = false;
  }
}
