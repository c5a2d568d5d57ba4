import type { RuleContext } from '../context/rule-context';
import type { Family, Rule } from './rule';

/** The rules, sorted so that a message meets only those of its own SRV. */
export class Registry {
  readonly codes: ReadonlyMap<string, Rule>;
  readonly names: readonly string[];
  readonly passes: readonly Required<Family>[];
  private readonly byVariant = new Map<string | undefined, readonly Rule[]>();

  constructor(families: readonly Family[]) {
    this.codes = new Map(families.flatMap(({ rules }) => rules.map((rule) => [rule.code, rule] as const)));
    this.names = [...this.codes.keys()];
    this.passes = families.filter((family): family is Required<Family> => family.check !== undefined);
  }

  /** Where the header and the body disagree, the body's rules apply. */
  rulesFor({ request }: RuleContext): readonly Rule[] {
    const variant = (request?.conflictingService ?? request?.service)?.variant;
    let rules = this.byVariant.get(variant);
    if (!rules) {
      rules = [...this.codes.values()].filter(
        ({ srvs, items, check }) => (items ?? check) && (srvs?.includes(variant ?? '') ?? true),
      );
      this.byVariant.set(variant, rules);
    }
    return rules;
  }
}
