// Auxiliary loads: SRVs 6.14.x and 7.x.
import type { Glossary } from './glossary';

const WEEKDAYS = 'The days of the week on which this entry acts.';
const WHEN = 'The time of day at which this entry acts, and the dates between which it applies.';
const SPECIAL_DAYS = 'The dates that the entries of the schedule can refer to. Leave it empty if there are none.';
const DIRECTION = 'Makes the level apply to energy that comes in from the load; without it, to energy that goes out.';
// prettier-ignore
const STATE = {
  CommandedStateLevel: 'For an auxiliary proportional controller (APC), the level as a percentage. For a switch (ALCS or HCALCS), 100 closes it so that energy flows, and any other number opens it.',
  InputFromControlledLoad: `For an auxiliary proportional controller (APC) only; others ignore it. ${DIRECTION}`,
};

// prettier-ignore
export const LOADS: Glossary = {
  'sr:UpdateDeviceConfigurationALCDescriptions': ['3.8.64.2', {
    ALCSHCALCSDescription: 'Describes the auxiliary controller with this `index`: a load switch (ALCS or HCALCS) or a proportional controller (APC).',
  }],
  'sr:ALCSHCALCSDescription': ['3.8.64.2', { SwitchDescription: 'The words that describe this auxiliary controller.' }],
  'sr:UpdateDeviceConfigurationALCScheduler': ['3.8.65.2', {
    ALCSHCALCSConnectionSchedule: 'One entry of the schedule: a load switch to close or open, and when.',
    ALCSHCALCSSpecialDays: SPECIAL_DAYS,
    SwitchTypeAndId: 'Says what kind of load switch has this `index`, and for an HCALCS which device it is.',
  }],
  'sr:ALCSHCALCSConnectionSchedule': ['3.8.65.2', {
    ActivateDeactivateSwitch: 'What to do to the load switch with this `index`.',
    SpecialDaysApplicability: 'Makes this entry act on the `ALCSHCALCSSpecialDay` with the same `index`.',
    DaysOfWeekApplicability: WEEKDAYS,
    ALCSScheduleDatesAndTime: WHEN,
  }],
  'sr:ActivateDeactivateSwitch': ['3.8.65.2', { ActivateSwitch: 'Closes the switch, so that energy flows.', DeactivateSwitch: 'Opens the switch, so that no energy flows.' }],
  'sr:ALCSHCALCSSpecialDays': ['3.8.65.2', { ALCSHCALCSSpecialDay: 'A date that entries refer to by its `index`, which counts up from 1. It may hold wildcards.' }],
  'sr:SwitchTypeAndId': ['3.8.65.2', {
    ALCS: 'The switch is an auxiliary load control switch, with no device ID of its own.',
    HCALCS: 'The switch is an auxiliary load control switch on the home area network, and this is its device ID.',
  }],
  'sr:UpdateDeviceConfigurationAuxiliaryControllerScheduler': ['3.8.66.2', {
    AuxiliaryControllerSchedule: 'One entry of the schedule: a level for one auxiliary controller, and when to set it.',
    AuxiliaryControllerSpecialDayDefinitions: SPECIAL_DAYS,
  }],
  'sr:AuxiliaryControllerSchedule': ['3.8.66.2', {
    AuxiliaryControllerAction: 'The state in which to put the controller that `auxiliaryControllerN` names.',
    SpecialDaysApplicability: 'Makes this entry act on the `AuxiliaryControllerSpecialDayDefinition` with the same `identifier`.',
    DaysOfWeekApplicability: WEEKDAYS,
    AuxiliaryControllerSchedulePeriodAndTime: WHEN,
  }],
  'sr:AuxiliaryControllerAction': ['3.8.66.2', STATE],
  'sr:AuxiliaryControllerSpecialDayDefinitions': ['3.8.66.2', {
    AuxiliaryControllerSpecialDayDefinition: 'A date that entries refer to by its `identifier`, which counts up from 1. It may hold wildcards.',
  }],

  'sr:ActivateAuxiliaryLoad': ['3.8.91.2', { ActivateALCSHCALCS: 'Closes the load switch (ALCS or HCALCS) with this `index` for a time.' }],
  ActivateALCSHCALCS: ['3.8.91.2', { Duration: 'How long the switch stays closed, in minutes.' }],
  'sr:DeactivateAuxiliaryLoad': ['3.8.92.2', { DeactivateALCSHCALCS: 'Opens the load switch (ALCS or HCALCS) with this `index` for a time.' }],
  DeactivateALCSHCALCS: ['3.8.92.2', { Duration: 'How long the switch stays open, in minutes.' }],
  'sr:ResetAuxiliaryLoad': ['3.8.94.2', { ResetALCSHCALCS: 'Resets the load switch (ALCS or HCALCS) with this `index`.' }],
  'sr:AddAuxiliaryLoadToBoostButton': ['3.8.95.2', { AddToBoostButton: 'If true, the boost button controls the auxiliary controller with this `index`; if false, it does not.' }],
  'sr:RemoveAuxiliaryLoadFromBoostButton': ['3.8.96.2', { RemoveFromBoostButton: 'If true, the boost button does not control the auxiliary controller with this `index`; if false, it does.' }],
  'sr:SetRandomisedOffsetLimit': ['3.8.98.2', { RandomisedOffsetLimit: "The limit on the ESME's randomised offset, in seconds." }],
  'sr:SetAuxiliaryControllerState': ['3.8.99.2', {
    ...STATE,
    StartDateTime: 'When the controller takes up this state, in UTC.',
    EndDateTime: 'When the period of this state ends, in UTC.',
  }],
  'sr:LimitAPCLevel': ['3.8.102.2', {
    StartDateTime: 'When the limit starts, in UTC.',
    EndDateTime: 'When the limit ends, in UTC.',
    CommandedStateLevel: 'The highest level that the auxiliary proportional controller (APC) may reach, as a percentage.',
    InputFromControlledLoad: DIRECTION,
  }],
};
