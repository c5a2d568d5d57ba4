// Each exchange as plain data, for the lenses, the outline, the panel and `duis log`.
import type { Cause } from '../../analysis/log-analysis';
import { resolveContext, type Environment } from '../../context/context';
import type { Place } from '../../context/place';
import type { Conversation } from '../../conversation/conversation';
import type { Entry, EntryKind } from '../../conversation/entry';
import type { Exchange } from '../../conversation/exchange';
import type { Outcome } from '../../conversation/outcomes';
import { expectedTimeFor } from '../../spec/services/expected-times';
import { modesOf } from '../../spec/services/modes';
import { firstSentence, meaningOfCode } from '../hover/code-meaning';

type MessageKind = 'request' | 'acknowledgement' | 'response' | 'run' | 'alert';

export interface ExchangeRow {
  readonly requestId?: string;
  readonly srv?: string;
  readonly srvName?: string;
  readonly device?: string;
  /** In ISO 8601, in UTC. */
  readonly sentAt?: string;
  readonly outcome: Outcome;
  readonly code?: string;
  /** What the DCC means by a code that is not plain success. */
  readonly meaning?: string;
  readonly seconds?: number;
  /** Secure's 95% figure. */
  readonly expectedSeconds?: number;
  readonly deviceFailed?: boolean;
  readonly cause?: Cause;
  readonly messages: readonly { readonly kind: MessageKind; readonly place: Place }[];
  /** Which of the messages is the request, or else the only one. */
  readonly subject: number;
  /** Which of them decided the outcome. */
  readonly decider?: number;
}

const MESSAGE_KINDS: Readonly<Partial<Record<EntryKind, MessageKind>>> = {
  request: 'request',
  acknowledgement: 'acknowledgement',
  run: 'run',
  'dcc-alert': 'alert',
  'device-alert': 'alert',
};

export function rowsOf(
  conversation: Conversation,
  environmentOf: (entry: Entry) => Environment,
  causes: ReadonlyMap<Entry, Cause>,
): ExchangeRow[] {
  return conversation.exchanges.map((exchange) => {
    const { request, verdict } = exchange;
    const { outcome, decider } = verdict;
    const entries = conversation.entriesOf(exchange);
    const subject = request ?? entries[0]!;
    const service = subject.service ?? entries.find((entry) => entry.service && entry.kind !== 'run')?.service;
    const { sentAt, seconds } = conversation.timingOf(exchange);
    return {
      requestId: subject.requestId,
      srv: service?.variant,
      srvName: service?.name,
      device: subject.device ?? entries.find(({ device }) => device)?.device,
      sentAt: sentAt === undefined ? undefined : isoOrNothing(sentAt),
      outcome,
      code: decider?.alertCode ?? decider?.responseCode,
      meaning: decider && meaningOf(decider),
      seconds,
      expectedSeconds: request && expectedSecondsOf(exchange, conversation, environmentOf(request)),
      deviceFailed: decider?.deviceFailed || undefined,
      cause: entries.map((entry) => causes.get(entry)).findLast(Boolean),
      messages: entries.map(({ kind, place }) => ({ kind: MESSAGE_KINDS[kind] ?? 'response', place })),
      subject: entries.indexOf(subject),
      decider: decider && entries.indexOf(decider),
    };
  });
}

/** The XSD allows years that a Date cannot hold. */
function isoOrNothing(instant: number): string | undefined {
  return new Date(instant).toJSON() ?? undefined;
}

function meaningOf({ kind, alertCode, responseCode }: Entry): string | undefined {
  const meaning =
    alertCode === undefined
      ? responseCode?.startsWith('I') === false && meaningOfCode('response', responseCode)
      : meaningOfCode(kind === 'dcc-alert' ? 'dcc-alert' : 'device-alert', alertCode);
  return meaning ? firstSentence(meaning) : undefined;
}

function expectedSecondsOf(
  exchange: Exchange,
  conversation: Conversation,
  environment: Environment,
): number | undefined {
  const request = exchange.request!;
  const { service, delivery, device, comment = {} } = request;
  if (!service || delivery?.timing !== 'on-demand' || !modesOf(service, 'SMETS1', delivery).includes('on-demand'))
    return undefined;
  const history = conversation.historyOf(request);
  const { generation, deviceType } = resolveContext(comment, { ...environment, history }, { device });
  const isSmets1 = generation?.value === 'SMETS1' || exchange.entries.some(({ isFromSmets1 }) => isFromSmets1);
  return isSmets1 && deviceType ? expectedTimeFor(service.variant, deviceType.value)?.seconds : undefined;
}
