// All that a panel's page may use. It runs in a browser, so nothing here may need Node.
export { DAY, HOUR, isoDate, isoInstant, SECOND } from '../base/time';
export { count } from '../base/wording';
export type { RunRow } from '../features/schedule/preview';
export type { ScheduleYear } from '../features/schedule/year';
export type { StandingErrors } from '../features/standing-errors';
export type { DayPicture, SeasonPicture, Stretch } from '../features/tariff/picture';
export type { Rate } from '../features/tariff/rates';
export type { PanelTariff, PanelYear } from '../lsp/protocol';
export { readable, WEEKDAYS, withWeekday } from '../spec/values/instants';
export type { Span } from '../xml/text';
