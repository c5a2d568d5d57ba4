// Codes that a stored comment or config may still use for a finding that now has another.
export interface Renaming {
  readonly from: string;
  readonly to: string;
  /** The fault that `to` stands for. */
  readonly fault: string;
}

export const RENAMINGS: readonly Renaming[] = [
  { from: 'E41', to: 'E42', fault: 'A request that is its own predecessor' },
];

export function renamingOf(written: string): Renaming | undefined {
  const code = written.toUpperCase();
  return RENAMINGS.find(({ from }) => from === code);
}

export function describeRenaming({ from, to, fault }: Renaming): string {
  return `${fault} is ${to}, not ${from}.`;
}
