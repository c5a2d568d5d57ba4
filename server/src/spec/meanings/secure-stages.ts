interface SecureStage {
  readonly stage: string;
  readonly attempts: string;
  readonly alert: string;
}

/** Where a request can fail on Secure's S1SP, from the same guidance note as the expected times. */
export const SECURE_STAGES: readonly SecureStage[] = [
  { stage: 'DCO signature (critical commands only)', attempts: '3 repeats, 30 s apart', alert: 'S1CE20' },
  { stage: 'Certificate look-up in the SMKI repository, when not cached', attempts: '3 repeats', alert: 'S1CE2004' },
  { stage: 'Call to the Secure API', attempts: 'Again at 10 s and 20 s; gives up at 30 s', alert: 'S1CE2004' },
  { stage: 'Device is running 6.23 or 11.3, or is too busy', attempts: 'None', alert: 'S1CE20' },
  {
    stage: 'Delivery to the device',
    attempts: 'Retried for 48 hours; the DSP may have timed out by then and drop the alert',
    alert: 'S1CE20',
  },
  { stage: 'Fetching the response', attempts: '3 tries, at 10, 20 and 30 s', alert: 'S1CE2004' },
];
