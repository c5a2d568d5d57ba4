// DUIS 3.9.15.3 gives only the families of S1SP alert codes. The DCC publishes the codes themselves elsewhere.

/** The first prefix that fits is the code's family. */
export const S1SP_FAMILIES: readonly (readonly [prefix: string, meaning: string])[] = [
  ['S1UT', 'The SMETS1 Service Provider reports on the UTRN of a top-up.'],
  ['S1VE', "The request failed one of the SMETS1 Service Provider's own checks."],
  ['S1CE', 'The SMETS1 Service Provider had a failure of communication.'],
  [
    'S1',
    'The SMETS1 Service Provider reports something other than a UTRN, a failed check or a failure of communication.',
  ],
];
