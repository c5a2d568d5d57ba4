import { setTimeout as delay } from 'node:timers/promises';
import { commands, EventEmitter, window, type Uri } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { ANALYSED, SHOW_FORMATTED, WANTS_FORMATTED, type Requests } from '../../server/src/client-entry';
import { Connection, type Channels } from './connection';
import { traceView } from './trace';

export const RESTART_SERVER = 'duis.restartServer';
const MAX_CRASHES = 5;
/** Milliseconds: how long a crash is held against the server, and how long stopping waits for a start to end. */
const CRASH_MEMORY = 3 * 60_000;
const START_PATIENCE = 3000;

/** The user has already been told of it. */
export class ServerFailure extends Error {}

interface Run {
  readonly client: LanguageClient;
  readonly ready: Promise<LanguageClient>;
}

/** The language server, which starts only when something needs it. */
export class Server {
  private readonly analysed = new EventEmitter<string>();
  /** Fires with a document's URI when its findings have been worked out again. */
  readonly onAnalysed = this.analysed.event;
  private readonly started = new EventEmitter<void>();
  /** Fires for each new process, which knows nothing that an earlier one was told. */
  readonly onStarted = this.started.event;
  private readonly failed = new EventEmitter<void>();
  readonly onFailed = this.failed.event;
  private run: Run | undefined;
  /** While it is set nothing starts the server, or each keystroke would. */
  private failure: ServerFailure | undefined;
  private stopping: Promise<void> = Promise.resolve();
  private crashes: number[] = [];
  private channels: Channels | undefined;

  constructor(private readonly extensionUri: Uri) {}

  get isStarted(): boolean {
    return this.run !== undefined;
  }

  get hasFailed(): boolean {
    return this.failure !== undefined;
  }

  start(): Promise<LanguageClient> {
    return this.failure ? Promise.reject(this.failure) : (this.run ??= this.launch()).ready;
  }

  /** Lets the next need start a server that has failed. */
  allowRetry(): void {
    if (this.failure) this.crashes = [];
    this.failure = undefined;
  }

  async restart(): Promise<void> {
    this.allowRetry();
    void this.stop();
    await this.start();
  }

  async ask<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
  ): Promise<Requests[Method][1] | null> {
    return (await this.start()).sendRequest(method, params);
  }

  stop(): Promise<void> {
    const { run, stopping } = this;
    this.run = undefined;
    return run ? (this.stopping = stopping.then(() => end(run))) : stopping;
  }

  async dispose(): Promise<void> {
    await this.stop();
    this.channels?.traceOutputChannel.dispose();
    this.channels?.outputChannel.dispose();
  }

  private launch(): Run {
    const isCurrent = (): boolean => this.run?.client === client;
    let hasStarted = false;
    const client: LanguageClient = new Connection(this.extensionUri, (this.channels ??= createChannels()), () => {
      if (hasStarted && isCurrent()) this.recover();
    });
    client.onNotification(ANALYSED, ({ uri }: { uri: string }) => this.analysed.fire(uri));
    client.onNotification(
      WANTS_FORMATTED,
      ({ uri }: { uri: string }) => void commands.executeCommand(SHOW_FORMATTED, uri),
    );
    const ready = this.stopping
      .then(() => client.start())
      .then(
        () => {
          hasStarted = true;
          this.started.fire();
          return client;
        },
        () => {
          const failure = new ServerFailure('The DUIS server could not start, so nothing is being checked.');
          if (isCurrent()) this.fail(failure);
          throw failure;
        },
      );
    return { client, ready };
  }

  private recover(): void {
    const now = Date.now();
    this.crashes = [...this.crashes.filter((time) => now - time < CRASH_MEMORY), now];
    if (this.crashes.length < MAX_CRASHES) this.restart().catch(() => undefined);
    else this.fail(new ServerFailure('The DUIS server keeps stopping, so nothing is being checked.'));
  }

  private fail(failure: ServerFailure): void {
    this.failure = failure;
    void this.stop();
    this.failed.fire();
    void window.showErrorMessage(failure.message, 'Restart Server', 'Show Log').then((choice) => {
      if (choice === 'Restart Server') void commands.executeCommand(RESTART_SERVER);
      else if (choice) this.channels?.outputChannel.show();
    });
  }
}

/** One pair serves every process, so that the log of a crash outlives it. */
function createChannels(): Channels {
  const outputChannel = window.createOutputChannel('DUIS', { log: true });
  return { outputChannel, traceOutputChannel: traceView(outputChannel) };
}

/** The library refuses to stop a server that is hung or still starting, but it does then kill the process. */
async function end({ client, ready }: Run): Promise<void> {
  await Promise.race([ready, delay(START_PATIENCE)]).catch(() => undefined);
  await client.dispose().catch(() => undefined);
}
