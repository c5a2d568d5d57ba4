interface CacheLimits {
  /** It starts afresh once it holds this many. */
  readonly maxEntries: number;
  /** A longer text is worked out each time. */
  readonly maxLength: number;
}

/** For a pure function of texts that recur. `work` must keep no slice of its text, which would keep a whole file alive. */
export function memoize<Result>(
  work: (text: string) => Result,
  { maxEntries, maxLength }: CacheLimits,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length > maxLength) return work(text);
    let result = results.get(text);
    if (result === undefined) {
      result = work(text);
      if (results.size === maxEntries) results.clear();
      results.set(asPropertyName(text), result);
    }
    return result;
  };
}

/** V8 keeps one copy of each property name. Unlike a slice, it does not keep a whole file alive. */
export function asPropertyName(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0]!;
}

/** A copy, since a string that is cut from a file would keep the whole file in memory. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
