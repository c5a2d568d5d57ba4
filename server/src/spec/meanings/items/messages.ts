// What every message has, the kinds of response, and what the read requests and schedules share.
import type { Glossary } from './glossary';

const SERVICE = {
  ServiceReference: "The Service Reference of the request that this answers. For a schedule's run it is not 5.1.",
  ServiceReferenceVariant: "The SRV of the request that this answers. For a schedule's run it is the scheduled one.",
};
const THROTTLING = {
  ThrottledAlertSequenceId: "Shows that the DCC is throttling this alert code: the alert's number since that began.",
  ThrottledAlertCount: 'How many alerts the DCC has consolidated since it last passed one on.',
};
const FROM_DEVICE = "The device's response, in GBCS form.";
const OF_RUN = "The DCC's number for the schedule whose run this answers. Here it may be 0.";
const NUMBER = "The DCC's number for the schedule. It is above 0.";
const SIGNED_BY_PROVIDER = 'A SMETS1 response or alert, as the SMETS1 Service Provider made and signed it.';
const PERIOD = 'The stretch of the log to read.';

// prettier-ignore
export const MESSAGES: Glossary = {
  '(root)': ['3.4.1', {
    Request: "A service request or a signed pre-command, from a user to the DCC: a header, a body and the user's signature.",
    Response: ['3.5.1; 3.6', 'A message from the DCC to a user: an acknowledgement, a response or an alert.'],
    SMETS1SignedResponse: ['1.4.11.3', SIGNED_BY_PROVIDER],
    S1SPAlert: ['3.9.15.2', 'An alert as the SMETS1 Service Provider made and signed it. The DCC delivers it inside N55 or N56.'],
    RequestID: ['3.10.1.1', 'The ID of a request, standing alone.'],
  }],
  'sr:Request': ['3.4.1', {
    Header: ['3.4.1.1', 'Says who sends the request, to what, which SRV it is and how the DCC is to deliver it.'],
    Body: ['3.4.1.2', "Holds one request, which must be that of the header's SRV (E49), or a signed pre-command."],
  }],
  'sr:Response': ['3.5.1', {
    Header: ['3.5.1.1', 'Identifies the message and any request that it answers, and gives the outcome and the time.'],
    Body: 'Holds one response or alert.',
  }],
  Header: ['3.4.1.1', {
    RequestID: ['3.4.1.1; 3.5.1.1', 'Identifies a request. In a response it is that of the request that is answered; an alert has none.'],
    FirstInSequence: 'If true, this request starts a sequence. It must not then name a preceding request (E40).',
    PrecedingServiceRequestID: 'In a sequence: the `RequestID` of the request that must succeed before this one runs.',
    CommandVariant: 'What the DCC is to do with the request: transform it, send it, return it for local delivery, or carry it out itself.',
    ServiceReference: 'The service that is requested. It must be the one to which the variant belongs (E48).',
    ServiceReferenceVariant: 'The exact request, or SRV. The body must match it (E49).',
    ResponseID: ['3.5.1.1', "Identifies a device's response, or an alert. The DCC's own answer to a request has none."],
    ResponseCode: ['3.5.1.1; 3.5.10', "The outcome at the DCC: I is information, W a warning and E an error. A device's own errors are inside its response."],
    ResponseDateTime: ['3.5.1.1', "The UTC time in the device's message if it has one, or else when the DCC sent this."],
  }],
  Body: ['3.5.1.2', {
    SignedPreCommand: ['3.4.5', 'The second step of a critical request: the command that the DCC transformed, now signed by the user. It goes with Command Variant 5, 6 or 7.'],
    ResponseMessage: 'The answer to a request. With only the Service Reference and its variant, it is an acknowledgement.',
    DeviceAlertMessage: ['3.6.2', 'An alert that a SMETS2+ device raised, which the DCC passes on.'],
    DCCAlertMessage: ['3.6.3', 'An alert that the DCC itself raised.'],
    SMETS1ResponseMessage: ['1.4.11', 'A response or an alert from a SMETS1 device, which the DCC has countersigned.'],
    'ra:ResponsePayload': ['1.4.11.4', "The SMETS1 device's response, in the form that the Message Mapping Catalogue gives for its SRV."],
    'ra:DeviceAlertMessageType': ['1.4.11.4', "The SMETS1 device's alert, in the form that the Message Mapping Catalogue gives."],
  }],
  'sr:SignedPreCommand': ['3.4.5', {
    GBCSPayload: "The command in GBCS form, with the user's signature on it.",
    ExecutionDateTime: 'For a future-dated request only: when the device is to run the command, in UTC. It is at most 30 days ahead, or 3000-12-31T00:00:00Z to cancel.',
  }],

  'sr:FutureDatedAbstractType': ['3.10.1.8', {
    ExecutionDateTime: 'Future-dates the request: when it is to run, in UTC, at most 30 days ahead (E1000). 3000-12-31T00:00:00Z cancels a waiting request of this SRV for the device.',
  }],
  'sr:ReadLogPeriodAbstractType': ['3.10.1.16', { ReadLogPeriod: PERIOD }],
  'sr:ReadLogPeriodFDAbstractType': ['3.10.1.17', { ReadLogPeriod: PERIOD }],
  'sr:ReadCHFSubGHzChannelLog': ['3.8.86.2', { ReadLogPeriod: PERIOD }],
  'sr:ReadLogPeriod': ['3.10.1.14', {
    StartDateTime: 'The UTC start of the period to read. It must not be later than now, or than the `ExecutionDateTime` if there is one (E1001).',
    EndDateTime: 'The UTC end of the period to read, not before its start (E1003). 3000-12-31T00:00:00Z reads to the end of the log, for a user who still has the right to the device.',
  }],
  'sr:ReadLogFutureDatableAndURPCredentials': ['3.10.1.18', {
    KAPublicSecurityCredentials: "The sender's key-agreement certificate, for sensitive data. Only a sender that the device does not know gives it (E1006), such as OU, MDR, a former supplier, or GT reading a GSME.",
  }],

  'sr:DSPSchedule': ['3.8.43.2', {
    ScheduleFrequency: "How often the schedule runs. Weekly keeps the start date's weekday. Monthly, Quarterly, Half-Yearly and Yearly keep its day of the month, or use the last day of a month that lacks it.",
    ScheduleStartDate: 'The UTC date of the first run. In a request it must be later than today (E050101).',
    ScheduleEndDate: 'The last UTC date of the schedule; it may equal the start date (E050103). Without it the schedule lasts until it is deleted. An Other User (OU) must give one (E050102).',
    ScheduleExecutionStartTime: 'The UTC time after which a run may start, not an exact time. The default is 00:01:00.',
    KAPublicSecurityCredential: "The sender's key-agreement certificate. It is needed exactly when the response is sensitive and the sender is OU or MDR, or is GT and the device a GSME; otherwise it must be left out (E050107).",
    DSPScheduledServiceReference: 'The Service Reference of the scheduled request: the first two numbers of its variant (E050105).',
    DSPScheduledServiceReferenceVariant: 'The request that each run sends. The last element of the schedule must match it (E050109).',
    DeviceID: 'The device that each run reads. A user may own at most 99 active schedules on one device (E050108).',
  }],
  'sr:ReadLogPeriodOffset': ['3.10.1.15', {
    StartDateOffset: "The day on which the period starts, counted from each run's own date: -1 is the day before.",
    StartTime: 'The UTC time at which the period starts.',
    EndDateOffset: "The day on which the period ends, counted from each run's own date: 0 is the day of the run.",
    EndTime: 'The UTC time at which the period ends. It must not end before it starts (E1004).',
  }],
  'sr:ReadSchedule': ['3.8.44.2', {
    DSPScheduleID: `${NUMBER} Reads that one schedule, which must be the sender's (E050201).`,
    DeviceID: "Reads all the sender's schedules on this device.",
  }],
  'sr:DSPSchedulesRead': ['3.8.44.4', { DSPSchedules: "One of the sender's schedules, with its number." }],
  'sr:DSPSchedules': ['3.8.44.4', { DSPScheduleID: NUMBER, DSPScheduleDetails: 'The schedule as it was created. A start date in the past is normal here.' }],
  'sr:DeleteSchedule': ['3.8.45.2', {
    DSPScheduleID: `${NUMBER} Deletes that one schedule, which must be the sender's (E050301).`,
    DeviceID: "Deletes all the sender's schedules on this device.",
  }],

  'sr:ResponseMessage': ['3.5.1.2', {
    ...SERVICE,
    PreCommand: ['3.5.4', 'The answer to a critical request on SMETS2+: the command in GBCS form, for the user to check, sign and send back.'],
    LocalCommand: ['3.5.5', 'A command that the user is to deliver to the device locally.'],
    GBCSPayload: ['3.5.6', `${FROM_DEVICE} For SMETS2+ only.`],
    CINMessage: ['3.5.7', "The answer to a successful SRV 9.1: the device's response, with the number that the DCC sent to it."],
    DSPScheduledMessage: ['3.5.8', "A SMETS2+ device's response to one run of a schedule."],
    FutureDatedDeviceAlertMessage: ['3.5.9', "A device's report that it has run a future-dated command, or one instruction of it."],
    DSPScheduleID: ['3.8.43.4', `The answer to Create Schedule (5.1). ${NUMBER}`],
    DSPSchedulesRead: ['3.8.44.4', "The answer to Read Schedule (5.2): up to 99 of the sender's schedules."],
    DSPInventory: ['3.8.104.4', 'The answer to Read Inventory (8.2): up to 17 devices.'],
    DSPOptIn: ['3.8.108.4', 'The answer to Service Opt In (8.6): the certificates that let the DCC reach the device.'],
    DSPUpdateFirmwareWarning: ['3.8.123.4', "With W110101, the answer to Update Firmware (11.1): the devices that failed the DCC's checks, by reason."],
    DSPUpdatePPMIDFirmwareWarning: ['3.8.126.4', "With W110401, the answer to Update PPMID Firmware (11.4): the devices that failed the DCC's checks, by reason."],
    DSPWANMatrix: ['3.8.127.4', 'The answer to Request WAN Matrix (12.1): how well the wide area network covers the premises.'],
  }],
  'sr:PreCommand': ['3.5.4', {
    GBCSVersion: 'The version of GBCS to which the DCC built the command, such as 2.0, so that the user can check it against the request.',
    GBCSPayload: 'The command in GBCS form, as yet with no signature and no message authentication code.',
  }],
  'sr:LocalCommand': ['3.5.5', { GBCSPayload: "The command in GBCS form, with the Access Control Broker's message authentication code, ready for the device." }],
  'sr:CINMessage': ['3.5.7', { GBCSPayload: FROM_DEVICE, CustomerIdentificationNumber: 'The number that the DCC made and sent to the meter for it to display.' }],
  'sr:DSPScheduledMessage': ['3.5.8', { GBCSPayload: FROM_DEVICE, DSPScheduleID: OF_RUN }],
  'sr:FutureDatedDeviceAlertMessage': ['3.5.9', {
    FutureDatedAlertCode: '8F66 if the device ran the future-dated command, and 8F67 if that failed.',
    GBCSPayload: "The device's alert, in GBCS form.",
    InstructionNumber: "How many of the command's alerts the DCC has had so far, with this one.",
    TotalCommandInstructions: 'How many alerts to expect in all: one for each dated instruction in the command.',
  }],
  'sr:DeviceAlertMessage': ['3.6.2.2', {
    ...THROTTLING,
    AlertCode: "The code of the device's alert, copied from the payload, without the 0x that GBCS puts before it.",
    GBCSPayload: "The device's alert, in GBCS form.",
  }],
  'sr:DCCAlertMessage': ['3.6.3.2', { ...THROTTLING, DCCAlertCode: 'Why the DCC raised the alert.', DCCAlert: 'The details of the alert, in the form that goes with its code.' }],

  'sr:SMETS1ResponseMessage': ['1.4.11.2', { ...SERVICE, ...THROTTLING, DSPScheduleID: OF_RUN, SMETS1SignedResponse: SIGNED_BY_PROVIDER }],
  'sr:SMETS1SignedResponse': ['1.4.11.3', { SMETS1Response: "The data of the SMETS1 response or alert, which the provider's signature covers." }],
  'sr:SMETS1ResponseType': ['1.4.11.4', {
    Header: 'Names the originator and the target, in the form that the Message Mapping Catalogue gives.',
    Body: "Holds the SMETS1 device's response or its alert.",
  }],
  'ra:HeaderType': ['1.4.11.4', {
    BusinessOriginatorID: 'The device that sent the response or the alert.',
    BusinessTargetID: 'The party that the device addressed.',
  }],
};
