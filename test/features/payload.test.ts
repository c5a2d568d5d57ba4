import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hover } from '../../server/src/features/hover';
import { toPlainText } from '../../server/src/features/hover/blocks';
import { DUIS_NAMESPACE } from '../../server/src/schema/model';
import { writeGbcsCommand } from '../../server/src/spec/gbcs/gbcs-header';
import { atCursor, DEVICE, itWithPublished, PUBLISHED, USER } from '../support/engine';

function hoverOn(payload: string) {
  const marked = `<SignedPreCommand xmlns="${DUIS_NAMESPACE}"><GBCS|Payload>${payload}</GBCSPayload></SignedPreCommand>`;
  return toPlainText(hover(...atCursor(marked))!.blocks);
}

describe('the hover on a GBCS payload', () => {
  const command = writeGbcsCommand(USER, DEVICE, '001C');

  it('gives its kind, use case, parties and counter, however its lines are wrapped', () => {
    const wanted = `GBCS command · ECS04a Adjust Meter Balance on the ESME\n\n- From ${USER}\n- To ${DEVICE}\n- Counter 1\n`;
    for (const payload of [command, command.replace(/.{4}/g, '\r\n        $&')])
      assert.equal(hoverOn(payload).slice(0, wanted.length), wanted);
  });

  it('says when it is cut short, is something else, or has an unknown code', () => {
    assert.match(hoverOn(command.slice(0, 21)), /^This payload is cut short/);
    assert.match(hoverOn('REPLACE ME'), /^This payload does not start with a GBCS header/);
    assert.match(hoverOn('!?'), /^This payload does not start with a GBCS header/);
    assert.match(hoverOn(writeGbcsCommand(USER, DEVICE, 'FFFF')), /^GBCS command · its use case is not known/);
    assert.doesNotMatch(hoverOn(''), /This payload/);
  });

  itWithPublished("names the kind and a use case for each of DCC's payloads", () => {
    const rows = readFileSync(join(PUBLISHED!, 'gbcs-payloads.tsv'), 'utf8').trim().split('\n');
    const misread = rows.filter((row) => {
      const [name, payload] = row.split('\t');
      const kind = /ALERT|RESPONSE/.exec(name)?.[0].toLowerCase() ?? 'command';
      // An alert is named after the command that caused it, and one of DCC's error cases has another's code.
      const family = kind === 'alert' || name.startsWith('CS04B_8.8.2_ERROR') ? '' : /^[A-Z]+\d+/.exec(name)![0];
      return !new RegExp(`^GBCS ${kind} · (?!its use case)${family}`).test(hoverOn(payload));
    });
    assert.deepEqual([rows.length, misread.map((row) => row.split('\t')[0])], [1275, []]);
  });
});
