import { set, type Change } from '../../linter/example';
import { defineFamily } from '../../linter/rule';
import { gbcsBelow } from '../../spec/parties/situation';

const LOG = 'LogToRead';
const ELECTRICITY_LOGS = ['ALCSEvent', 'PowerEvent'];

const reading = (log: string): Change[] => [set(LOG, log)];

export const eventLog = defineFamily({
  title: 'Event and security logs (6.13)',
  codes: {
    E061301: {
      clause: '3.8.63.3',
      srvs: ['6.13'],
      description:
        '`LogToRead` does not suit the device. `ALCSEvent` and `PowerEvent` are for an ESME, and `GSMEEvent` and `GSMESecurity` for a GPF.',
      supersedes: ['E061304', 'E061305'],
      items: [
        {
          path: LOG,
          values: ELECTRICITY_LOGS,
          refusedIf: ({ deviceType }) => deviceType !== 'ESME',
          why: 'Only an ESME has the ALCSEvent and PowerEvent logs.',
        },
        {
          path: LOG,
          values: ['GSMEEvent', 'GSMESecurity'],
          refusedIf: ({ deviceType }) => deviceType !== 'GPF',
          why: "GSMEEvent and GSMESecurity read a gas meter's logs from its GPF. A device's own logs are Event and Security.",
        },
      ],
      faulty: [
        { context: { deviceType: 'GSME' }, changes: reading('GSMEEvent') },
        { context: { deviceType: 'ESME' }, changes: reading('GSMESecurity') },
        { context: { deviceType: 'CHF' }, changes: reading('PowerEvent') },
        { context: { role: 'GS', deviceType: 'GPF' }, changes: reading('ALCSEvent') },
      ],
      valid: [
        { context: { deviceType: 'GPF' }, changes: reading('GSMEEvent') },
        { context: { deviceType: 'ESME' }, changes: reading('PowerEvent') },
      ],
    },
    E061304: {
      clause: '3.8.63.3',
      srvs: ['6.13'],
      description: '`ALCSEvent` is read by a role other than IS or ED, or by ED below GBCS 3.2.',
      items: [
        {
          path: LOG,
          values: ['ALCSEvent'],
          refusedIf: (situation) => (situation.role === 'ED' ? gbcsBelow(situation, 3.2) : situation.role !== 'IS'),
          why: 'Only IS, and ED from GBCS 3.2, may read the ALCSEvent log.',
        },
      ],
      faulty: [
        { context: { role: 'RSA' }, changes: reading('ALCSEvent') },
        { context: { role: 'ED', gbcs: '2.0' }, changes: reading('ALCSEvent') },
      ],
      valid: [
        { context: { role: 'IS', gbcs: '1.0' }, changes: reading('ALCSEvent') },
        { context: { role: 'ED', gbcs: '3.2' }, changes: reading('ALCSEvent') },
        { context: { role: 'ED' }, changes: reading('ALCSEvent') },
      ],
    },
    E061305: {
      clause: '1.4.6',
      srvs: ['6.13'],
      description: '`ALCSEvent` or `PowerEvent` is read from a SMETS1 device.',
      supersedes: ['E061304'],
      items: [
        {
          path: LOG,
          values: ELECTRICITY_LOGS,
          refusedIf: ({ generation }) => generation === 'SMETS1',
          why: 'The ALCSEvent and PowerEvent logs can be read only from a SMETS2+ meter.',
        },
      ],
      faulty: [
        { context: { generation: 'SMETS1' }, changes: reading('PowerEvent') },
        { context: { generation: 'SMETS1', role: 'ED' }, changes: reading('ALCSEvent') },
      ],
      valid: [
        { context: { generation: 'SMETS2' }, changes: reading('PowerEvent') },
        { context: { generation: 'SMETS1' }, changes: reading('Security') },
      ],
    },
  },
});
