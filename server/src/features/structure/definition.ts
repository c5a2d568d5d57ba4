import { recordsOf } from '../../context/context';
import type { Place } from '../../context/place';
import type { RuleContext } from '../../context/rule-context';
import { readNameTables } from '../../message/name-tables';
import { withNumber } from '../../message/numbered';
import { readTariff, switchesOf } from '../../message/tariff';
import { touches, type Span } from '../../xml/text';

const EUI = /[\dA-F]{2}(?:-[\dA-F]{2}){7}/gi;
const EUI_LENGTH = 23;

interface EuiInText extends Span {
  /** In upper case. */
  readonly eui: string;
}

export function euiAt(text: string, offset: number): EuiInText | undefined {
  const from = Math.max(0, offset - EUI_LENGTH);
  return [...text.slice(from, offset + EUI_LENGTH).matchAll(EUI)]
    .map(({ 0: found, index }) => ({ eui: found.toUpperCase(), start: from + index, end: from + index + EUI_LENGTH }))
    .find((span) => touches(span, offset));
}

/** The day profile, week profile, special day or price that the number at the offset refers to. */
export function referent({ message, request }: RuleContext, offset: number): Span | undefined {
  const tariff = readTariff(message, request?.body);
  const actions = switchesOf(tariff?.days ?? []).flatMap(({ action }) => action ?? []);
  const tables = [
    ...readNameTables(message, request?.body),
    { references: actions.filter(({ kind }) => kind === 'time-of-use'), definitions: tariff?.prices?.timeOfUse ?? [] },
    { references: actions.filter(({ kind }) => kind === 'block'), definitions: tariff?.prices?.blocks ?? [] },
  ];
  for (const { references, definitions: defined } of tables) {
    const reference = references.find(({ number }) => number && touches(number.span, offset));
    if (reference) return withNumber(defined, reference.number?.value)?.number?.span;
  }
  return undefined;
}

/** Where the project learnt of the device whose EUI is at the offset. */
export function definitions({ document, environment }: RuleContext, offset: number): Place[] {
  const records = recordsOf(environment, euiAt(document.text, offset)?.eui ?? '');
  const responses = records.filter(({ origin }) => origin !== 'devices');
  return (responses.length > 0 ? responses : records).map(({ place }) => place);
}
