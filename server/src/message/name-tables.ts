// Every table of a request's body whose entries are referred to by number.
import type { XmlElement } from '../xml/tree';
import { nameTablesOf, readCalendar, type Calendar } from './calendar';
import type { Message } from './message';
import { numberedByAttribute, numberedByChild, type NameTable, type Numbered } from './numbered';
import { readTariff } from './tariff';

function readGasNonDisablement(message: Message, body: XmlElement | undefined): Calendar | undefined {
  const [calendar] = message.find(body, 'UpdatePrepayConfigGas/GasNonDisablementCalendar');
  if (!calendar) return undefined;
  const days = message
    .find(calendar, 'DayProfiles/GasNonDisablementDayProfile')
    .map((day) => numberedByChild(message, day, 'GasDayName'));
  return readCalendar(message, days, calendar, message.child(calendar, 'SpecialDays'));
}

/** Those of 2.1 for electricity, or of 6.14.3. */
export function readSpecialDays(message: Message, body: XmlElement | undefined): NameTable | undefined {
  const [prepayment] = message.find(body, '*/ElectricityNonDisablementCalendar/ElectricitySpecialDays');
  const holder = prepayment ?? message.child(body, 'AuxiliaryControllerSpecialDayDefinitions');
  if (!holder) return undefined;
  const numbered = (element: XmlElement): Numbered =>
    numberedByAttribute(message, element, prepayment ? 'index' : 'identifier');
  const uses = message.find(holder.parent, '*/SpecialDaysApplicability');
  const references = prepayment
    ? uses.flatMap((use) => message.find(use, '*')).map((one) => numberedByChild(message, one, 'SpecialDayID'))
    : uses.map(numbered);
  return { noun: 'special day', holder, definitions: message.find(holder, '*').map(numbered), references };
}

export function readNameTables(message: Message, body: XmlElement | undefined): NameTable[] {
  const calendar = readTariff(message, body) ?? readGasNonDisablement(message, body);
  if (calendar) return nameTablesOf(calendar);
  const specialDays = readSpecialDays(message, body);
  return specialDays ? [specialDays] : [];
}
