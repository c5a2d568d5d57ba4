// Which messages reach a handler: none before `initialize` or after `shutdown`, and none with a null field.
import {
  ErrorCodes,
  ExitNotification,
  InitializeRequest,
  Message,
  ResponseError,
  ShutdownRequest,
  type Connection,
  type ConnectionOptions,
  type RequestMessage,
} from 'vscode-languageserver';

export type Connect = (options: ConnectionOptions) => Connection;

/** The library lets only a handler answer, so a refused request is sent on to this one. */
const REFUSED = '$/duis/refused';

export function connectWithLifecycle(connect: Connect): Connection {
  let stage: 'new' | 'running' | 'shut down' = 'new';

  const admit = (request: RequestMessage): RequestMessage => {
    const refuse = (code: number, why: string): RequestMessage => ({
      ...request,
      method: REFUSED,
      params: { code, message: `${request.method} is refused: the server ${why}.` },
    });
    if (stage === 'shut down') return refuse(ErrorCodes.InvalidRequest, 'has been shut down');
    if (request.method === InitializeRequest.method) {
      if (stage === 'running') return refuse(ErrorCodes.InvalidRequest, 'is already initialized');
      stage = 'running';
      return { ...request, params: { capabilities: {}, ...withoutNulls(request.params) } };
    }
    if (stage === 'new') return refuse(ErrorCodes.ServerNotInitialized, 'is not initialized yet');
    if (request.method === ShutdownRequest.method) stage = 'shut down';
    return { ...request, params: withoutNulls(request.params) };
  };

  const connection = connect({
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isRequest(message)) return next(admit(message));
        if (!Message.isNotification(message)) return next(message);
        if (stage !== 'running' && message.method !== ExitNotification.method) return undefined;
        const notification = { ...message, params: withoutNulls(message.params) };
        return next(notification);
      },
    },
  });
  connection.onRequest(
    REFUSED,
    ({ code, message }: { code: number; message: string }) => new ResponseError(code, message),
  );
  return connection;
}

/** Many clients write an absent field as null. */
function withoutNulls(params: object | null | undefined): object | undefined {
  if (params === null || params === undefined) return undefined;
  const clean = (value: unknown): unknown => (typeof value === 'object' && value ? withoutNulls(value) : value);
  if (Array.isArray(params)) return params.map(clean);
  return Object.fromEntries(
    Object.entries(params).flatMap(([name, value]) => (value === null ? [] : [[name, clean(value)]])),
  );
}
