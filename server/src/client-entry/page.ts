// All that a panel's page may use. It runs in a browser, so nothing here may need Node.
export { DAY, HOUR, isoDate, isoInstant, SECOND } from '../base/time';
export { count, thousands } from '../base/wording';
export type { Place } from '../context/place';
export type { Outcome } from '../conversation/outcomes';
export type { ExchangeFilter } from '../features/conversation/filter';
export type { ExchangeRow } from '../features/conversation/rows';
export { describeSeconds, describeSubject, EXPECTED_TIME_NOTE } from '../features/conversation/wording';
export type { RunRow } from '../features/schedule/preview';
export type { ScheduleYear } from '../features/schedule/year';
export type { StandingErrors } from '../features/standing-errors';
export type { DayPicture, SeasonPicture, Stretch } from '../features/tariff/picture';
export type { Rate } from '../features/tariff/rates';
export type { PanelConversation, PanelTariff, PanelYear } from '../lsp/protocol';
export { readable, WEEKDAYS, withWeekday } from '../spec/values/instants';
export type { Span } from '../xml/text';
