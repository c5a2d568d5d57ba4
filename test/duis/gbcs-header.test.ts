import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readGbcsHeader, writeGbcsCommand } from '../../server/src/spec/gbcs/gbcs-header';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { DEVICE, itWithPublished, PUBLISHED, seeded, USER } from '../support/engine';

const COMMAND = Buffer.from(writeGbcsCommand(USER, DEVICE, '001D'), 'base64');
const read = (...parts: Uint8Array[]) => readGbcsHeader(Buffer.concat(parts).toString('base64'));

describe('a GBCS header', () => {
  it('is read with or without a MAC wrapper', () => {
    const wanted = { kind: 'command', counter: 1n, originator: USER, recipient: DEVICE, messageCode: '001D' };
    assert.deepEqual(read(COMMAND), wanted);
    assert.deepEqual(read(Buffer.from('DD0000000000008201001100000000', 'hex'), COMMAND), wanted);
  });

  it('says when it is cut short, or is something else', () => {
    for (let length = 0; length < COMMAND.length - 1; length++)
      assert.equal(read(COMMAND.subarray(0, length)), 'cut short');
    assert.equal(read(Buffer.from('REPLACE ME')), 'not GBCS');
  });

  it('never throws', () => {
    const damaged = fc.tuple(fc.nat(COMMAND.length), fc.uint8Array());
    fc.assert(
      fc.property(damaged, ([kept, rest]) => Boolean(read(COMMAND.subarray(0, kept), rest))),
      seeded(500),
    );
  });

  itWithPublished("is read in each of DCC's payloads, and a critical command's code is its SRV's", () => {
    const rows = readFileSync(join(PUBLISHED!, 'gbcs-payloads.tsv'), 'utf8').trim().split('\n');
    const strangers = rows.flatMap((row) => {
      const [name, payload] = row.split('\t');
      const header = readGbcsHeader(payload);
      if (typeof header === 'string') return [`${name}: ${header}`];
      const service = serviceRequest(/_(\d+(?:\.\d+)+)_/.exec(name)?.[1]);
      const isStranger =
        header.kind === 'command' && service?.kind === 'critical' && !service.messageCodes.includes(header.messageCode);
      return isStranger ? [`${name}: ${header.messageCode}`] : [];
    });
    assert.deepEqual([rows.length, strangers], [1275, []]);
  });
});
