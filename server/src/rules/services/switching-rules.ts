// The limit on a tariff's switching rules, and ways to get under it.
import { isoTime, MINUTE } from '../../base/time';
import { count } from '../../base/wording';
import type { RuleContext } from '../../context/rule-context';
import { draftOf, type Draft } from '../../generate/draft';
import { draftWriter, prefixesInside } from '../../generate/write-draft';
import type { Change } from '../../linter/example';
import { INFERRED, type Reporter } from '../../linter/rule';
import { dayReferencesOf, daysInUse } from '../../message/calendar';
import { withNumber } from '../../message/numbered';
import { readTariff, switchesOf, type TariffDay, type TariffSwitch, type TariffView } from '../../message/tariff';
import { inUtc, parseTime } from '../../schema/temporal';
import { insertChild, removeElement } from '../../xml/editing';
import type { Fix } from '../../xml/text';
import { nameSpan } from '../../xml/tree';
import { isUnambiguous, renumber, setNumber } from './numbering/renumber';

export const MAX_SWITCHING_RULES = 200;

export function checkSwitchingRules(ruleContext: RuleContext, report: Reporter): void {
  const tariff = readTariff(ruleContext.message, ruleContext.content);
  const switches = switchesOf(tariff?.days ?? []);
  const firstOver = switches[MAX_SWITCHING_RULES];
  if (!tariff || !firstOver) return;
  const used = daysInUse(tariff);
  const isSure = switchesOf(used).length > MAX_SWITCHING_RULES;
  const counted = isSure ? '' : ', if those of unused days count';
  const explanation = {
    message: `The tariff has ${count(switches.length, 'switching rule')} (ProfileSchedule)${counted}. At most ${MAX_SWITCHING_RULES} are allowed, and this is the first too many.`,
    fixes: () => [...removingDays(ruleContext, tariff, used), ...removingSwitches(ruleContext, tariff)],
  };
  report(nameSpan(firstOver.element), explanation, isSure ? undefined : INFERRED);
}

/** Equal for two actions only if they are certainly the same. */
function actionKey({ action, element }: TariffSwitch): string {
  return action?.number ? `${action.kind} ${action.number.value}` : `unknown ${element.index}`;
}

function dayKey({ switches }: TariffDay): string {
  return switches.map((one) => `${one.time?.value ?? one.element.index} ${actionKey(one)}`).join();
}

/** Leaves what is charged as it was. */
function removingDays({ document }: RuleContext, tariff: TariffView, used: readonly TariffDay[]): Fix[] {
  const references = dayReferencesOf(tariff);
  if (!isUnambiguous(tariff.days, references)) return [];
  const keys = used.map(dayKey);
  const kept = used.filter((_, place) => keys.indexOf(keys[place]!) === place);
  if (kept.length === 0 || switchesOf(kept).length > MAX_SWITCHING_RULES) return [];
  const spare = tariff.days.filter((day) => !kept.includes(day));
  const keptKeys = [...new Set(keys)];
  const edits = [
    ...spare.map(({ element }) => removeElement(document, element)),
    ...renumber(kept, []),
    ...references.flatMap((one) => setNumber(one, keptKeys.indexOf(dayKey(withNumber(used, one.number?.value)!)) + 1)),
  ];
  return [{ title: `Remove ${count(spare.length, 'unused or duplicate day profile')}`, edits }];
}

/** Those that switch to what is in force already. */
function idleSwitches({ switches }: TariffDay): TariffSwitch[] {
  const times = switches.map(({ time }) => (time ? inUtc(parseTime(time.value)!) : NaN));
  if (!times.every((time, place) => time > (times[place - 1] ?? -Infinity))) return [];
  return switches.filter((one, place) => place > 0 && actionKey(one) === actionKey(switches[place - 1]!));
}

function removingSwitches({ document }: RuleContext, { days }: TariffView): Fix[] {
  const excess = switchesOf(days).length - MAX_SWITCHING_RULES;
  const idle = days.flatMap(idleSwitches);
  const last = days.flatMap(({ switches }) => switches.slice(1)).slice(-excess);
  const [title, removed] =
    idle.length >= excess
      ? [`Remove ${count(idle.length, 'switching rule')} to the rate already in force`, idle]
      : [`Remove the last ${count(excess, 'switching rule')}, which changes the tariff`, last];
  return [{ title, edits: removed.map(({ element }) => removeElement(document, element)) }];
}

const SWITCHES_A_DAY = 48;

/** For examples: adds days of half-hourly switches until the tariff has `total`, and may put them into its first week. */
export function withSwitchingRules(total: number, use: 'used' | 'unused' = 'used'): Change {
  return ({ message, document, content, now }) => {
    const tariff = readTariff(message, content);
    const model = tariff?.days[0]?.element;
    if (tariff?.fuel !== 'electricity' || !model?.parent) return undefined;
    const holder = model.parent;
    const declaration = message.declarationOf(model)!;
    const switchAt = (slot: number): Draft =>
      draftOf(declaration.type.child('ProfileSchedule')!, {
        now,
        settled: { StartTime: `${isoTime(slot * 30 * MINUTE)}Z`, TOUTariffAction: '1' },
      });
    const lacking = total - switchesOf(tariff.days).length;
    return Array.from({ length: Math.ceil(lacking / SWITCHES_A_DAY) }, (_, place) => {
      const name = tariff.days.length + place + 1;
      const day = draftOf(declaration, { now, settled: { DayName: String(name) } });
      const length = Math.min(SWITCHES_A_DAY, lacking - place * SWITCHES_A_DAY);
      const children = [day.children[0]!, ...Array.from({ length }, (_, slot) => switchAt(slot))];
      const weekday = use === 'used' ? tariff.weeks[0]?.days[place + 1] : undefined;
      return [
        insertChild(document, holder, undefined, draftWriter({ ...day, children }, prefixesInside(message, holder))),
        ...(weekday ? setNumber(weekday, name) : []),
      ];
    }).flat();
  };
}
