import type { Delivery } from '../duis/modes';
import { CANCEL } from '../duis/instants';
import { parseDateTime } from '../schema/temporal';
import type { Message } from './message';
import { EXECUTION, type RequestView } from './request';

export function deliveryOf(message: Message, { body, commandVariant }: RequestView): Delivery {
  const execution = message.child(body, EXECUTION);
  const isCancellation = parseDateTime(message.valueOf(execution) ?? '')?.utc === Date.parse(CANCEL);
  return {
    timing: isCancellation ? 'cancellation' : execution ? 'future-dated' : 'on-demand',
    commandVariant: commandVariant && Number(commandVariant.value),
  };
}
