import type { RuleContext } from '../../context/rule-context';
import { label, type ServiceRequest } from '../../spec/services/catalogue';
import { allCommandVariantsFor, COMMAND_VARIANTS, suitsSmets1 } from '../../spec/services/command-variants';
import { heading, paragraph, type MarkupBlock } from './blocks';

/** DUIS 2.4 and 1.4.7.5. */
const ON_SMETS1: ReadonlyMap<number, string> = new Map([
  [1, 'The DCC acknowledges the request, and the SMETS1 Service Provider carries it out'],
  [2, 'The DCC makes a UTRN for the amount in pence, which comes in the alert N56 and is not sent to the meter'],
  [3, 'The DCC makes a UTRN for the amount in pence, which comes in the alert N56 and is also sent to the meter'],
  [4, 'The DCC acknowledges the critical request and carries it out, with no pre-command to sign'],
]);

/** This request's own variant first, and then the others that its SRV takes. */
export function describeCommandVariant({ request, context }: RuleContext, written: string): MarkupBlock[] {
  const service = request?.service;
  const generation = context.generation?.value;
  const meaningOf = (variant: number): string | undefined => {
    const [usual, onSmets1] = [COMMAND_VARIANTS.get(variant), smets1Meaning(service, variant)];
    if (!onSmets1 || generation === 'SMETS2') return usual;
    if (generation === 'SMETS1') return onSmets1;
    return variant === 1 ? usual : `${usual}. On SMETS1: ${onSmets1}`;
  };
  const value = Number(written);
  const allowed = service
    ? allCommandVariantsFor(service).filter((one) => generation !== 'SMETS1' || suitsSmets1(service, one))
    : [...COMMAND_VARIANTS.keys()];
  const device = generation === 'SMETS1' && service?.kind !== 'non-device' ? ' for a SMETS1 device' : '';
  const verdict = allowed.includes(value)
    ? `${meaningOf(value)}.`
    : service && `${label(service)} does not take this variant${device}.`;
  const others = allowed.filter((one) => one !== value).map((one) => [String(one), meaningOf(one)!]);
  return [
    heading(COMMAND_VARIANTS.has(value) ? `CommandVariant ${value}` : 'CommandVariant'),
    ...(verdict ? [paragraph(verdict)] : []),
    ...(others.length > 0
      ? [{ head: [allowed.includes(value) ? 'It can also be' : 'It can be', 'Meaning'], rows: others }]
      : []),
  ];
}

function smets1Meaning(service: ServiceRequest | undefined, variant: number): string | undefined {
  return service?.isOnSmets1 && suitsSmets1(service, variant) ? ON_SMETS1.get(variant) : undefined;
}
