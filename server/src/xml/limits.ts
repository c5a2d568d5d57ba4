export const LIMITS = {
  bytes: 32 * 1024 * 1024,
  depth: 100,
  /** Elements, attributes, comments, processing instructions and faults together; this is what bounds the heap. */
  nodes: 500_000,
  findings: 200,
  /** Each fix is tried out on a copy, which takes too long in a message with more elements. */
  elementsForFixes: 20_000,
  /** What a gzip file may unpack to, and a pipe may give. */
  streamedBytes: 2 * 1024 ** 3,
  exchanges: 200_000,
  loggedMessages: 600_000,
} as const;

export const TOO_LARGE = `The file is larger than ${LIMITS.bytes / 1024 / 1024} MB, the most that is checked. The largest legal DUIS request is about 15 MB.`;
