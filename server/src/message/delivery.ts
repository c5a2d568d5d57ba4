import { inUtc, parseDateTime } from '../schema/temporal';
import type { Delivery } from '../spec/services/modes';
import { FAR_FUTURE } from '../spec/values/instants';
import type { Message } from './message';
import { EXECUTION, type RequestView } from './request';

export function deliveryOf(message: Message, { body, commandVariant }: RequestView): Delivery {
  const execution = message.child(body, EXECUTION);
  const due = parseDateTime(message.valueOf(execution) ?? '');
  const isCancellation = due !== undefined && inUtc(due) === FAR_FUTURE;
  return {
    timing: isCancellation ? 'cancellation' : execution ? 'future-dated' : 'on-demand',
    commandVariant: commandVariant && Number(commandVariant.value),
  };
}
