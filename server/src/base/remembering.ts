export interface Memory {
  /** It starts afresh once it holds this many. */
  readonly most: number;
  /** A longer text is worked out each time. */
  readonly longest: number;
}

/** For a pure function of texts that recur. `work` must keep no slice of its text, which would keep a whole file alive. */
export function remembering<Result>(
  work: (text: string) => Result,
  { most, longest }: Memory,
): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (text.length > longest) return work(text);
    let result = results.get(text);
    if (result === undefined) {
      result = work(text);
      if (results.size === most) results.clear();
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
