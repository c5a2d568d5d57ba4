import type { Connection } from 'vscode-languageserver';
import { assign, CONTEXT_KEY_NAMES, DEFAULT_LENS_RUNS, type ContextLayer } from '../../features';
import { showMessage } from '../show-message';
import { workingUri } from './revisions';

export interface Settings {
  readonly context: ContextLayer;
  readonly lensRuns: number;
  readonly autoCloseTags: boolean;
  readonly embeddedMessages: boolean;
}

const MAX_LENS_RUNS = 12;

function property(holder: unknown, name: string): unknown {
  return typeof holder === 'object' && holder !== null ? (holder as Record<string, unknown>)[name] : undefined;
}

/** The editor's `duis` settings, which may differ from one folder to the next. */
export class SettingsStore {
  private byDocument = new Map<string, Promise<Settings>>();
  private readonly reported = new Set<string>();
  /** From an editor that cannot be asked. */
  private pushed: unknown;

  constructor(
    private readonly connection: Connection,
    private readonly canAsk: boolean,
  ) {}

  async of(uri: string): Promise<Settings> {
    const cache = this.byDocument;
    if (!cache.has(uri)) cache.set(uri, this.fetch(uri));
    const settings = await cache.get(uri)!;
    // They may have changed while the editor was answering.
    return cache === this.byDocument ? settings : this.of(uri);
  }

  changed(settings: unknown): void {
    this.pushed = property(settings, 'duis');
    this.byDocument = new Map();
  }

  forget(uri: string): void {
    this.byDocument.delete(uri);
  }

  async fetch(uri: string): Promise<Settings> {
    const section: unknown = this.canAsk
      ? await this.connection.workspace
          .getConfiguration({ scopeUri: workingUri(uri), section: 'duis' })
          .catch(() => undefined)
      : this.pushed;
    const context: ContextLayer = {};
    for (const key of CONTEXT_KEY_NAMES) {
      const value = property(section, key) ?? '';
      const bad =
        value === '' ? undefined : assign(context, key, typeof value === 'string' ? value : JSON.stringify(value));
      if (bad && !this.reported.has(bad.problem)) {
        this.reported.add(bad.problem);
        showMessage(this.connection, 'warning', `The setting duis.${key} is not used. ${bad.problem}`);
      }
    }
    const runs = Math.floor(Number(property(property(section, 'lens'), 'runs')));
    return {
      context,
      lensRuns: runs >= 1 ? Math.min(runs, MAX_LENS_RUNS) : DEFAULT_LENS_RUNS,
      autoCloseTags: property(section, 'autoCloseTags') !== false,
      embeddedMessages: property(section, 'embeddedMessages') !== false,
    };
  }
}
