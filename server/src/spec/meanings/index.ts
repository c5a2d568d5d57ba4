// What codes, alerts and items mean.
import { ALERTS } from './items/alerts';
import { CALENDARS } from './items/calendars';
import { CONFIGURATION } from './items/configuration';
import type { Item } from './items/glossary';
import { HUBS } from './items/hubs';
import { INVENTORY } from './items/inventory';
import { LOADS } from './items/loads';
import { MESSAGES } from './items/messages';
import { PAYMENT } from './items/payment';
import { SECURITY } from './items/security';

export * from './dcc-alerts';
export * from './device-alerts';
export * from './device-statuses';
export * from './parties';
export * from './purposes';
export * from './response-codes';
export * from './retries';
export * from './s1sp-alerts';
export * from './secure-stages';
export type { Item };

/** By parent and name, as in "sr:Device/DeviceID". */
export const ITEMS: ReadonlyMap<string, Item> = new Map(
  [ALERTS, CALENDARS, CONFIGURATION, HUBS, INVENTORY, LOADS, MESSAGES, PAYMENT, SECURITY]
    .flatMap((glossary) => Object.entries(glossary))
    .flatMap(([parent, [clause, items]]) =>
      Object.entries(items).map(([name, item]): [string, Item] => [
        `${parent}/${name}`,
        typeof item === 'string' ? [clause, item] : item,
      ]),
    ),
);
