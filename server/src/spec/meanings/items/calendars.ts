// Dates, and the calendars that switch a tariff (SRV 1.1) or hold off disconnection (SRV 2.1).
import type { Glossary } from './glossary';

const [PRIMARY, SECONDARY, PREPAY] = ['3.8.1.2', '3.8.2.2', '3.8.8.2'];
const EITHER_ELEMENT = `${PRIMARY}; ${SECONDARY}`;

// prettier-ignore
const [YEAR, MONTH, DAY, WEEKDAY] = [
  { SpecifiedYear: 'The year, in four digits.', NonSpecifiedYear: 'A wildcard: any year.' },
  { SpecifiedMonth: 'The month: 1 is January and 12 is December.', NonSpecifiedMonth: 'A wildcard: any month.' },
  { SpecifiedDayOfMonth: 'The day of the month, by its number.' },
  { SpecifiedDayOfWeek: 'The day of the week: 1 is Monday and 7 is Sunday.', NonSpecifiedDayOfWeek: 'A wildcard: any day of the week.' },
];
const ANY_DAY = 'A wildcard: any day of the month.';
const partOfDate = (part: string): string => `The ${part}, or a wildcard that makes the date recur.`;

const TABLE = {
  DayProfiles: 'The kinds of day that the weeks and the special days choose from.',
  WeekProfiles: 'The kinds of week that the seasons choose from.',
};
const SEASONS = 'The parts of the year, each with its start date and its kind of week.';
const SWITCHING_TABLE = { ...TABLE, Seasons: SEASONS };
const DAY_PROFILES = { DayProfile: 'One kind of day, and the rates that apply during it.' };
const DAY_NAME = 'The number by which weeks and special days refer to this day profile. Count up from 1, with no gaps.';
const SWITCH_TIME = 'The UTC time of day at which the switch takes place.';
const WEEK_PROFILES = { WeekProfile: 'One kind of week: a day profile for each of its seven days.' };
const weekday = (name: string): string =>
  `The \`${name}\` of the day profile for one day of the week. Its \`index\` is the day: 1 is Monday and 7 is Sunday.`;
const WEEK = {
  WeekName: 'The number by which seasons refer to this week profile. Count up from 1, with no gaps.',
  ReferencedDayName: weekday('DayName'),
};
const SEASON_LIST = { Season: 'One part of the year: when it starts, and the week profile that it follows.' };
const SEASON = {
  SeasonStartDate: 'The date on which the season starts. It may hold wildcards.',
  ReferencedWeekName: 'The `WeekName` of the week profile that the season follows.',
};
const ELECTRICITY_SEASON = { ...SEASON, SeasonName: 'A label for the season.' };
const SPECIAL_DAYS = { SpecialDay: "A date, such as a public holiday, with a day profile in place of its season's." };
const SPECIAL_DATE = 'The date of the special day. It may hold wildcards.';
const SPECIAL_DAY = { Date: SPECIAL_DATE, ReferencedDayName: 'The `DayName` of the day profile for that date.' };
const START_OR_STOP = 'START begins a period in which the supply stays on whatever the credit; STOP ends it.';

// prettier-ignore
export const CALENDARS: Glossary = {
  'sr:Date': ['3.10.1.9', {
    Year: partOfDate('year'),
    Month: partOfDate('month'),
    DayOfMonth: 'The day of the month: a number, the last day, the last but one, or a wildcard.',
    DayOfWeek: 'The day of the week, or a wildcard for any.',
  }],
  'sr:Year': ['3.10.1.10', YEAR],
  'sr:Month': ['3.10.1.11', MONTH],
  'sr:DayOfMonth': ['3.10.1.12', {
    ...DAY,
    LastDayOfMonth: 'The last day of the month, however long the month is.',
    SecondLastDayOfMonth: 'The day before the last day of the month.',
    NonSpecifiedDayOfMonth: ANY_DAY,
  }],
  'sr:DayOfWeek': ['3.10.1.13', WEEKDAY],
  'sr:GasDateWithWildcards': ['3.10.1.23', {
    GasYearWithWildcards: partOfDate('year of a date for a GSME'),
    GasMonthWithWildcards: partOfDate('month of a date for a GSME'),
    GasDayOfMonthWithWildcards: 'The day of the month of a date for a GSME, or a wildcard for any. The DCC does not check that the date can occur.',
    GasDayOfWeekWithWildcards: 'The day of the week of a date for a GSME, or a wildcard for any.',
  }],
  'sr:GasYearWithWildcards': ['3.10.1.24', YEAR],
  'sr:GasMonthWithWildcards': ['3.10.1.25', MONTH],
  'sr:GasDayOfMonthWithWildcards': ['3.10.1.26', { ...DAY, GasNonSpecifiedDayOfMonth: ANY_DAY }],
  'sr:GasDayOfWeekWithWildcards': ['3.10.1.27', WEEKDAY],
  'sr:ScheduleDatesAndTime': ['3.10.1.19', {
    SwitchTime: 'The UTC time of day at which the schedule acts.',
    StartDate: 'The date from which the schedule applies. It may hold wildcards.',
    EndDate: 'The date until which the schedule applies. It may hold wildcards.',
  }],
  'sr:ScheduleDatesAndTimeWithoutWildcards': ['3.10.1.20', {
    SwitchTime: 'The UTC time of day at which the schedule acts.',
    StartDate: 'The date from which the schedule applies.',
    EndDate: 'The date until which the schedule applies.',
  }],
  'sr:DaysOfWeekApplicability': [PREPAY, { DayOfWeekApplicability: 'One day of the week on which the schedule acts. List the days in order, each at most once.' }],
  'sr:DayOfWeekApplicability': [PREPAY, { DayOfWeekID: 'The day of the week on which the schedule acts.' }],

  'sr:ElecSwitchingTablePrimary': [PRIMARY, SWITCHING_TABLE],
  'sr:ElecDayProfiles': [PRIMARY, DAY_PROFILES],
  'sr:ElecDayProfilePrimary': [PRIMARY, {
    DayName: DAY_NAME,
    ProfileSchedule: 'One switching rule: a time of day, and the time-of-use rate or the set of blocks that applies from then. A tariff may have 200 rules in all (E010101).',
  }],
  'sr:ElecProfileSchedulePrimary': [PRIMARY, {
    StartTime: SWITCH_TIME,
    TOUTariffAction: 'Switches to a time-of-use rate: the number of the register that records consumption, and the `index` of its `TOUPrice`.',
    BlockTariffAction: 'Switches to block pricing: the `index` of the `Thresholds` to use. The meter works out the block from consumption.',
  }],
  'sr:ElecWeekProfiles': [EITHER_ELEMENT, WEEK_PROFILES],
  'sr:ElecWeekProfile': [EITHER_ELEMENT, WEEK],
  'sr:ElecSeasonsPrimary': [PRIMARY, SEASON_LIST],
  'sr:ElecSeasonPrimary': [PRIMARY, { ...ELECTRICITY_SEASON, SeasonStartDate: 'The date on which the season starts, at midnight UTC. It may hold wildcards.' }],
  'sr:ElecSpecialDaysPrimary': [PRIMARY, SPECIAL_DAYS],
  'sr:ElecSpecialDayPrimary': [PRIMARY, SPECIAL_DAY],

  'sr:ElecSwitchingTableSecondary': [SECONDARY, SWITCHING_TABLE],
  'sr:ElecDayProfilesSecondary': [SECONDARY, DAY_PROFILES],
  'sr:ElecDayProfileSecondary': [SECONDARY, {
    DayName: DAY_NAME,
    ProfileSchedule: 'One switching rule: a time of day, and the time-of-use rate that applies from then. A tariff may have 200 rules in all (E010101).',
  }],
  'sr:ElecProfileScheduleSecondary': [SECONDARY, {
    StartTime: SWITCH_TIME,
    TOUTariffAction: "The secondary element's time-of-use rate to switch to: the `index` of its `ElectricityPriceElement`.",
  }],
  'sr:ElecSeasonsSecondary': [SECONDARY, SEASON_LIST],
  'sr:ElecSeasonSecondary': [SECONDARY, ELECTRICITY_SEASON],
  'sr:ElecSpecialDaysSecondary': [SECONDARY, SPECIAL_DAYS],
  'sr:ElecSpecialDaySecondary': [SECONDARY, SPECIAL_DAY],

  'sr:GasSwitchingTable': [PRIMARY, SWITCHING_TABLE],
  'sr:GasDayProfiles': [PRIMARY, { DayProfile: 'One kind of day, with one time-of-use rate or block pricing for the whole of it.' }],
  'sr:GasDayProfile': [PRIMARY, {
    DayName: DAY_NAME,
    TOUTariffAction: 'The time-of-use rate for the day: the `index` of its `TOUPrice`. On a GSME a rate always starts at midnight.',
    BlockTariff: 'Puts the day on block pricing. A GSME cannot mix blocks with time-of-use rates, so every week must then use such days.',
  }],
  'sr:GasWeekProfiles': [PRIMARY, WEEK_PROFILES],
  'sr:WeekProfileGas': [PRIMARY, WEEK],
  'sr:GasSeasons': [PRIMARY, SEASON_LIST],
  'sr:GasSeason': [PRIMARY, SEASON],
  'sr:GasSpecialDays': [PRIMARY, SPECIAL_DAYS],
  'sr:GasSpecialDay': [PRIMARY, SPECIAL_DAY],

  'sr:ElectricityNonDisablementCalendar': [PREPAY, {
    ElectricitySpecialDays: 'The dates that the schedules can refer to by `index`. Leave it empty if there are none.',
    ElectricityNonDisablementSchedule: 'One rule that starts or stops a non-disablement period, with the days and the time at which it acts.',
  }],
  'sr:ElecSpecialDaysPrepayment': [PREPAY, { SpecialDay: 'A date that a schedule can pick out by giving this `index` as a `SpecialDayID`. Count up from 1, with no gaps.' }],
  'sr:ElecSpecialDayPrepayment': [PREPAY, { Date: SPECIAL_DATE }],
  'sr:ElectricityNonDisablementSchedule': [PREPAY, {
    NonDisablementScript: START_OR_STOP,
    SpecialDaysApplicability: 'The special days on which the schedule acts. Leave it empty if there are none.',
    DaysOfWeekApplicability: 'The days of the week on which the schedule acts. Leave it empty if there are none.',
    ScheduleDatesAndTime: 'The time of day at which the schedule acts, and the dates between which it applies.',
  }],
  'sr:SpecialDaysApplicability': [PREPAY, { SpecialDayApplicability: 'One special day on which the schedule acts.' }],
  'sr:SpecialDayApplicability': [PREPAY, { SpecialDayID: 'The `index` of a `SpecialDay` in `ElectricitySpecialDays`.' }],

  'sr:GasNonDisablementCalendar': [PREPAY, {
    ...TABLE,
    SeasonProfiles: SEASONS,
    SpecialDays: "The dates with non-disablement rules of their own, in place of the season's. Leave it empty if there are none.",
  }],
  'sr:GasNonDisablementDayProfiles': [PREPAY, { GasNonDisablementDayProfile: 'One kind of day, with the times at which non-disablement starts and stops.' }],
  'sr:GasNonDisablementDayProfile': [PREPAY, {
    TimeStartAction: 'A time of day, and whether non-disablement starts or stops then.',
    GasDayName: 'The number by which weeks and special days refer to this day profile.',
  }],
  'sr:GasNonDisablementTimeStartAction': [PREPAY, {
    StartTime: 'The UTC time of day of the action. The first in each day profile must be 00:00:00.',
    NonDisablementAction: START_OR_STOP,
  }],
  'sr:GasWeekProfilesNonDisablement': [PREPAY, WEEK_PROFILES],
  'sr:WeekProfileGasNonDisablement': [PREPAY, { WeekName: 'The number by which seasons refer to this week profile.', ReferencedDayName: weekday('GasDayName') }],
  'sr:GasSeasonsNonDisablement': [PREPAY, SEASON_LIST],
  'sr:GasSeasonNonDisablement': [PREPAY, SEASON],
  'sr:GasSpecialDaysNonDisablement': [PREPAY, SPECIAL_DAYS],
  'sr:GasSpecialDayNonDisablement': [PREPAY, { Date: SPECIAL_DATE, ReferencedDayName: 'The `GasDayName` of the day profile for that date.' }],
};
