// Standard output or error. Node's stream for one is slow to set up, so a file or a pipe is written directly while it can be.
import { fstatSync, writeSync } from 'node:fs';

export class Channel {
  private readonly descriptor: number;
  private stream: NodeJS.WriteStream | undefined;
  private hasFailed = false;

  constructor(
    private readonly name: 'stdout' | 'stderr',
    private readonly onError: (error: NodeJS.ErrnoException) => void,
  ) {
    this.descriptor = name === 'stdout' ? 1 : 2;
  }

  get isTerminal(): boolean {
    // Node opens all three standard descriptors, so this cannot fail.
    return fstatSync(this.descriptor).isCharacterDevice() && process[this.name].isTTY;
  }

  write(text: string | Buffer): void {
    if (this.hasFailed) return;
    let rest = Buffer.from(text);
    try {
      // Only the stream knows a Windows console's encoding.
      const isDirect = !this.stream && process.platform !== 'win32';
      while (isDirect && rest.length > 0) rest = rest.subarray(writeSync(this.descriptor, rest));
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      // A non-blocking pipe that is full is left to the stream, which waits.
      this.hasFailed = error.code !== 'EAGAIN';
      if (this.hasFailed) return this.onError(error);
    }
    if (rest.length > 0) (this.stream ??= process[this.name].on('error', this.onError)).write(rest);
  }
}
