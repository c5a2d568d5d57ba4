/**
 * `answered` has the DCC's data, the device's response, or an acknowledgement after which nothing is due. `failed` was ended
 * by an alert, `acknowledged` has more due, and `unsolicited` is a response or an alert with no request.
 */
export const OUTCOMES = ['answered', 'rejected', 'failed', 'acknowledged', 'unanswered', 'unsolicited'] as const;
export type Outcome = (typeof OUTCOMES)[number];
