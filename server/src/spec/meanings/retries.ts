// How the DCC retries a command in each mode of operation, and how it says that it has given up (DUIS 2.10).
import type { Mode } from '../services/modes';

interface Retries {
  readonly title: string;
  readonly retries: string;
  readonly failure?: string;
  /** The alert that is left out when the S1SP has reported the failure with N55 (DUIS 1.4.11.5). */
  readonly replacedOnSmets1?: string;
  readonly clause: string;
}

const THREE_PERIODS =
  'The DCC retries for 2 hours, pauses for 2 hours, then retries for the target response time plus 60 minutes.';
const WHEN_DUE = 'N11 comes if it times out, and N7 if it no longer passes the checks when it falls due.';

export const RETRIES: Readonly<Record<Mode, Retries>> = {
  'on-demand': {
    title: 'On demand',
    retries: 'The DCC retries at least once, within a period that it sets and DUIS does not give.',
    failure: 'N12 comes if the command could not be sent, and N13 if no response came.',
    replacedOnSmets1: 'N13',
    clause: '2.10.1, 2.10.3',
  },
  'held-by-device': {
    title: 'Future dated, held by the device',
    retries: THREE_PERIODS,
    failure:
      'N12 comes if the command could not be sent, N13 if the device did not acknowledge it, and N10 if the device is silent when it falls due.',
    clause: '2.10.1, 2.10.4',
  },
  'held-by-dsp': {
    title: 'Future dated, held by the DSP',
    retries: THREE_PERIODS,
    failure: WHEN_DUE,
    replacedOnSmets1: 'N11',
    clause: '2.10.1, 2.10.5',
  },
  scheduled: {
    title: 'Each scheduled run',
    retries: THREE_PERIODS,
    failure: WHEN_DUE,
    replacedOnSmets1: 'N11',
    clause: '2.10.1, 2.10.6',
  },
  cancellation: {
    title: 'Cancelling a request that the DSP holds',
    retries: 'The DCC drops that request, or answers E52 if it holds none.',
    clause: '2.6.3.2, 3.2.5',
  },
  transform: {
    title: 'Transform, for SMETS2+',
    retries: 'The pre-command comes straight back. Retries start only once it is signed and sent.',
    clause: '2.10.2',
  },
  local: {
    title: 'Local delivery',
    retries: 'The DCC sends no command to the device, so it retries none.',
    clause: '2.6.1, 2.10.1',
  },
  'non-device': {
    title: 'Non-device request',
    retries: 'The DCC answers in the same call, and reports a failure by the response code.',
    clause: '2.10.2',
  },
};
