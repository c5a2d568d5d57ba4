import { Disposable, EventEmitter, LogLevel, workspace, type LogOutputChannel } from 'vscode';

const SETTING = 'duis.trace.server';

function levelOfSetting(): LogLevel {
  return workspace.getConfiguration().get(SETTING, 'off') === 'off' ? LogLevel.Info : LogLevel.Trace;
}

/**
 * The language client traces only to a channel at the level Trace. This view of `output` takes its level from the
 * setting instead, and writes each trace as an ordinary line.
 */
export function traceView(output: LogOutputChannel): LogOutputChannel {
  const levels = new EventEmitter<LogLevel>();
  const listener = workspace.onDidChangeConfiguration(
    (change) => change.affectsConfiguration(SETTING) && levels.fire(levelOfSetting()),
  );
  return {
    ...output,
    get logLevel() {
      return levelOfSetting();
    },
    onDidChangeLogLevel: levels.event,
    trace: (message) => output.appendLine(message),
    dispose: () => void Disposable.from(listener, levels).dispose(),
  };
}
