// Changes to a request that the examples of several general rules make.
import { SAMPLE_DEVICE, SAMPLE_USER } from '../../generate/samples';
import { set, type Change } from '../../linter/example';
import { writeGbcsCommand } from '../../spec/gbcs/gbcs-header';
import { SIGNED_PRE_COMMAND } from '../../spec/services/command-variants';

export const withVariant = (value: number): Change => set('/Header/CommandVariant', String(value));

/** The default message code is the SRV's own. */
export function asSignedPreCommand(messageCode?: string): Change {
  return set(`/Body/${SIGNED_PRE_COMMAND}/GBCSPayload`, ({ service }) => {
    const code = messageCode ?? service?.messageCodes[0];
    return code && writeGbcsCommand(SAMPLE_USER, SAMPLE_DEVICE, code);
  });
}
