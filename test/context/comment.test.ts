import assert from 'node:assert/strict';
import { acceptancesOf } from '../../server/src/analysis/fixes';
import { valuesOf } from '../../server/src/context/context';
import { analyse, assertOnly, codes, fixed, labels, SCHEDULE, schedule, withContext } from '../support/engine';

const withComment = (comment: string) => schedule(['<!-- duis…-->', comment]);

describe('the duis comment', () => {
  it('reads every key, in any case, with aliases and quotes', () => {
    const { context, findings } = analyse(
      withComment(
        '<!--DUIS: ROLE=eis, generation="smets2+"\n devicetype = esme today=2027-01-15 activeSchedules=3 mp192=ON-->',
      ),
    );
    assert.deepEqual(valuesOf(context), {
      role: 'IS',
      generation: 'SMETS2',
      deviceType: 'ESME',
      today: '2027-01-15',
      activeSchedules: 3,
      mp192: 'on',
    });
    assert.deepEqual(findings, []);
  });

  it('warns of an unknown key, value or code, with a suggestion', () => {
    assert.equal(
      fixed(
        assertOnly(schedule(['deviceType=', '«devceType»=']), 'directive:warning', /Did you mean deviceType/),
        /deviceType/,
      ).document.text,
      SCHEDULE,
    );
    assertOnly(schedule(['=SMETS1', '=«SMET1»']), 'directive:warning', /Did you mean SMETS1/);
    assertOnly(schedule(['role=', 'ignore=«E50101» role=']), 'directive:warning', /Did you mean E050101/);
  });

  it('beats flags, which beat settings', () => {
    const { context } = analyse(withComment('<!-- duis: role=IS -->'), {
      flags: { role: 'OU', generation: 'SMETS1' },
      settings: { role: 'ED', generation: 'SMETS2', deviceType: 'GSME' },
    });
    assert.deepEqual(valuesOf(context), { role: 'IS', generation: 'SMETS1', deviceType: 'GSME' });
  });

  it('quietens an expected code, and no other', () => {
    const faulty = schedule(['2027-12-31', '2027-01-30']);
    assert.deepEqual(codes(withContext(faulty, 'expect=e050103')), ['E050103:hint']);
    assert.deepEqual(codes(withContext(faulty, 'expect=E050103 role=ED')), ['E050103:hint', 'E2:error']);
    assert.deepEqual(codes(withContext(faulty, 'expect=E050103,E050101')), ['expect-unmet:error', 'E050103:hint']);
  });

  it('is added by the fixes that ignore and expect a code', () => {
    const analysis = analyse(schedule(['<!-- duis…-->', ''], ['2027-12-31', '2027-01-30']), { flags: { role: 'IS' } });
    assert.deepEqual(
      acceptancesOf(analysis, analysis.findings[0]).map(({ edits }) => labels(analysis.after(edits))),
      [[], ['E050103:hint']],
    );
  });
});
