// The bodies that have one branch for electricity and one for gas.
import type { XmlElement } from '../xml/tree';
import type { Message } from './message';

export type Fuel = 'electricity' | 'gas';

interface FuelBranch {
  readonly element: XmlElement;
  readonly fuel: Fuel;
}

type Branches = readonly [electricity: string, gas: string];

const PRICES: Branches = ['PriceElements/ElectricityPriceElements', 'PriceElements/GasPriceElements'];

const FUEL_BRANCHES: ReadonlyMap<string, readonly Branches[]> = new Map([
  ['UpdateImportTariffPrimaryElement', [['ElecTariffElements', 'GasTariffElements'], PRICES]],
  ['UpdatePricePrimaryElement', [PRICES]],
  ['UpdatePrepayConfiguration', [['UpdatePrepayConfigElectricity', 'UpdatePrepayConfigGas']]],
  ['UpdateDebt', [['ElecDebtRecovery1', 'GasDebtRecovery1']]],
  ['SetDeviceConfigurationImportMPxN', [['ImportMPANs', 'ImportMPRN']]],
]);

export function fuelBranchesOf(message: Message, body: XmlElement | undefined): FuelBranch[] {
  return (FUEL_BRANCHES.get(message.nameOf(body) ?? '') ?? []).flatMap(([electricity, gas]) => [
    ...message.find(body, electricity).map((element): FuelBranch => ({ element, fuel: 'electricity' })),
    ...message.find(body, gas).map((element): FuelBranch => ({ element, fuel: 'gas' })),
  ]);
}

/** Undefined when the body does not say, or mixes the two. */
export function fuelOf(message: Message, body: XmlElement | undefined): Fuel | undefined {
  const [first, ...others] = fuelBranchesOf(message, body);
  return others.every(({ fuel }) => fuel === first?.fuel) ? first?.fuel : undefined;
}

export function fuelOfBranch(body: string | undefined, name: string): Fuel | undefined {
  const isNamed = (path: string): boolean => path.split('/').at(-1) === name;
  const branches = FUEL_BRANCHES.get(body ?? '')?.find((pair) => pair.some(isNamed));
  return branches && (isNamed(branches[0]) ? 'electricity' : 'gas');
}

/** The name of the same part for the other fuel. */
export function otherBranchOf({ element, fuel }: FuelBranch): string {
  const [own, other] = fuel === 'gas' ? [1, 0] : [0, 1];
  const pairs = [...FUEL_BRANCHES.values()].flat().map((pair) => pair.map((path) => path.split('/').at(-1)!));
  return pairs.find((pair) => pair[own] === element.local)?.[other] ?? element.local;
}

export function meterFor(fuel: Fuel): 'ESME' | 'GSME' {
  return fuel === 'gas' ? 'GSME' : 'ESME';
}
