import { thousands } from '../base/wording';
import type { Terminal } from './command';

const CLEAR_LINE = '\r\x1B[K';
const FIRST_AFTER = 1000;
/** A terminal's line is redrawn; a log gets a new line each time. */
const INTERVAL = { terminal: 200, log: 10_000 };

/** Says on stderr how far a long run has got. A short run says nothing. */
export class Progress {
  private due: number;
  private isShown = false;

  constructor(private readonly terminal: Terminal) {
    this.due = terminal.clock() + FIRST_AFTER;
  }

  update(done: number, total: number): void {
    const { clock, err, isTerminal } = this.terminal;
    if (clock() < this.due) return;
    const line = `Checking: ${thousands(done)} of ${thousands(total)} files`;
    this.isShown = isTerminal('err');
    err(this.isShown ? CLEAR_LINE + line : `${line}\n`);
    this.due = clock() + (this.isShown ? INTERVAL.terminal : INTERVAL.log);
  }

  clear(): void {
    if (this.isShown) this.terminal.err(CLEAR_LINE);
    this.isShown = false;
  }
}
