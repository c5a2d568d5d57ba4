import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { check, codesOf, folderWith } from '../support/disk';
import { changed, DEVICE } from '../support/engine';
import { answer, dated, findingsIn, labelsIn, logOf, oneLine, request, START } from '../support/logs';

const startingOn = (date: string) =>
  oneLine(changed(request('5.1', 1, { scheduled: '4.8.2' }), ['StartDate>2…<', `StartDate>${date}Z<`]));
const STARTS_17TH = startingOn('2026-11-17');
const SMETS2 = { generation: 'SMETS2', deviceType: 'ESME' } as const;
const ERROR = ['E050101:error'];

describe('the time of a logged request', () => {
  const STAMPS = [
    '2026-11-DDT09:00:00.120Z ',
    '[2026-11-DD 09:00:00,120] INFO ',
    '2026/11/DD 09:00:00 +01:00 ',
    'DD-Nov-2026 09:00:00.120 INFO ',
    '10.0.0.1 - - [DD/Nov/2026:09:00:00 +0000] ',
    '202611DDT090000Z ',
    '2026-11-DD|09:00:00.1234|',
    '2026-11-DD 09:00:00 INFO Job\n  Next run: 2026-12-01 00:00:00\nExpires: 2026-01-01T09:00:00Z\n  Payload: ',
    'DD/11/2026 09:00:00 ',
    '11/DD/2026 9:00:00 AM ',
    'Nov DD, 2026 9:00:00 PM com.acme.Client send\nINFO: ',
    'Nov DD 09:00:00 host app: ',
    '\x1B[2m2026-11-DD 09:00:00.120\x1B[0m ',
    '2026-11-DD 09:00:00 INFO Outbound message\nAddress: https://dcc\nHeaders: {}\nPayload: ',
  ];
  for (const stamp of STAMPS)
    it(`is read from ${JSON.stringify(stamp)}`, () => {
      assert.deepEqual(labelsIn(stamp.replace('DD', '16') + STARTS_17TH), []);
      assert.deepEqual(labelsIn(stamp.replace('DD', '17') + STARTS_17TH), ERROR);
    });

  it("is read from a JSON line's field, wherever that stands", () => {
    for (const [day, labels] of [
      [0, []],
      [1, ERROR],
    ] as const) {
      const time = START + day * 86_400_000;
      for (const field of [{ time: new Date(time) }, { '@timestamp': new Date(time) }, { ts: time / 1000 }, { time }])
        assert.deepEqual(labelsIn(JSON.stringify({ message: STARTS_17TH, ...field })), labels);
    }
  });

  it('is found above a stack trace', () =>
    assert.deepEqual(
      labelsIn(`2026-11-16 09:00:00 ERROR x\n${'\tat a.B.c(B.java:1)\n'.repeat(80)}Was: ${STARTS_17TH}`),
      [],
    ));

  it("is unknown when its line has no date, unless the file's name has one", () => {
    const later = changed(request('4.1.1', 2), [
      'Registers/>',
      'Registers><sr:ExecutionDateTime>2026-11-17T00:00:00Z</sr:ExecutionDateTime></sr:ReadInstantaneousImportRegisters>',
    ]);
    for (const xml of [STARTS_17TH, later]) assert.deepEqual(labelsIn(`09:00:00.120 INFO ${xml}`), []);
    assert.deepEqual(labelsIn(`09:00:00.120 INFO ${STARTS_17TH}`, 'app-2026-11-17.log'), ERROR);
  });

  it("is its response's when its line has none", () => {
    const refusal = oneLine(answer(STARTS_17TH, { code: 'E4' }));
    assert.deepEqual(labelsIn(`${STARTS_17TH}\n${dated(refusal, START)}`), []);
    assert.deepEqual(labelsIn(`[09:00:00 INF] ${STARTS_17TH}\n[09:00:01 INF] ${dated(refusal, START)}`), []);
    assert.deepEqual(labelsIn(`${STARTS_17TH}\n${dated(refusal, START + 86_400_000)}`), ERROR);
  });

  it('may be UTC or UK time when it has no zone, and a finding must hold for both', () => {
    const summer = startingOn('2026-07-02');
    assert.deepEqual(labelsIn(`2026-07-02 00:30:00 ${summer}`), []);
    assert.deepEqual(labelsIn(`2026-07-02 00:30:00Z ${summer}`), ERROR);
    assert.deepEqual(labelsIn(`2026-07-02 01:30:00 ${summer}`), ERROR);
    assert.deepEqual(labelsIn(`2026-11-17 00:30:00 ${STARTS_17TH}`), ERROR);
    assert.deepEqual(labelsIn(`2026-11-17 00:30:00+01:00 ${STARTS_17TH}`), []);
  });

  it("gives way to a flag or a comment, and not to the config's default", () => {
    const log = logOf(STARTS_17TH);
    assert.deepEqual(labelsIn(log, 'a.log', { today: '2026-12-01' }), ERROR);
    assert.deepEqual(labelsIn(log.replace('<', '<!-- duis: today=2026-12-01 --><')), ERROR);
    assert.deepEqual(
      check(folderWith({ 'a.log': log, 'duis.config.json': { today: '2027-01-15', role: 'IS' } }), 'a.log'),
      { 'a.log': [] },
    );
  });

  it('is not taken from a value in a collection, or looked for in source code', () => {
    const collection = { info: { updatedAt: '2026-11-16T09:00:00.000Z' }, item: [{ body: { raw: STARTS_17TH } }] };
    for (const indent of [0, 2]) assert.deepEqual(labelsIn(JSON.stringify(collection, null, indent), 'a.json'), ERROR);
    assert.deepEqual(labelsIn(`@from = 2026-11-16T09:00:00Z\nPOST /\n\n${STARTS_17TH}`, 'a.http'), ERROR);
    assert.deepEqual(labelsIn(JSON.stringify({ eventTime: new Date(START), xml: STARTS_17TH }), 'a.jsonl'), []);
    assert.deepEqual(labelsIn(`// 2026-11-16 09:00:00\nconst xml = '${STARTS_17TH}';`, 'a.js'), ERROR);
  });
});

describe('what the DCC answered', () => {
  const ACCEPTED = answer(STARTS_17TH);

  it('leaves a schedule that was accepted last month with no finding', () =>
    assert.deepEqual(findingsIn(readFileSync(fromRoot('test/data/logs/old-accepted.log'))), []));

  it('makes a warning of an error in a request that it accepted', () => {
    const [{ code, severity, message }] = findingsIn(logOf(startingOn('2026-11-01'), ACCEPTED));
    assert.deepEqual([code, severity], ['E050101', 'warning']);
    assert.match(message, /the DCC accepted this request/);
  });

  it('is linked from the finding that has its code', () => {
    const late = startingOn('2026-11-01');
    const { severity, related } = findingsIn(logOf(late, answer(late))).find(({ code }) => code === 'E050101')!;
    assert.deepEqual(
      [severity, related.map(({ message, path, line }) => [message, path, line])],
      ['error', [['The DCC gave E050101 here', 'a.log', 2]]],
    );
  });
});

describe('an inventory response in a log', () => {
  const [ask, prepay] = [request('8.2', 1), request('5.1', 2, { scheduled: '4.3' })];
  const inventory = answer(ask, {}, SMETS2);
  const errorsOf = (log: string) => labelsIn(log).filter((label) => label.endsWith(':error'));

  it('teaches the requests that follow it, and no others', () => {
    assert.deepEqual(errorsOf(logOf(ask, inventory, prepay)), ['E050111:error']);
    assert.deepEqual(errorsOf(logOf(prepay, ask, inventory)), []);
    assert.deepEqual(errorsOf(logOf(inventory, answer(ask), prepay)), []);
  });

  it('gives way to the config', () => {
    const config = { devices: { [DEVICE]: { generation: 'SMETS1' } }, mp192: 'on', role: 'IS' };
    assert.deepEqual(
      check(folderWith({ 'a.log': logOf(inventory, prepay), 'duis.config.json': config }), 'a.log')['a.log'].filter(
        ({ line }) => line === 2,
      ),
      [],
    );
  });

  it('teaches a firmware version only until that may have changed', () => {
    const old = answer(ask, {}, { ...SMETS2, gbcs: '2.0' });
    const limit = request('7.15', 3);
    assert.deepEqual(errorsOf(logOf(old, limit)), ['E57:error']);
    assert.deepEqual(errorsOf(logOf(old, [200_000, limit])), []);
    assert.deepEqual(errorsOf(logOf(old, request('11.3', 2), limit)), []);
  });
});

describe('several requests in a log', () => {
  const read = (counter: number, after?: number) => request('4.1.1', counter, { after });
  const [first, other] = [read(1), request('7.4', 1)];
  const at = (log: string) => findingsIn(log).map(({ code, severity, line }) => `${code}:${severity} ${line}`);

  it('get E55 for one ID on two, while the first is open', () => {
    assert.deepEqual(at(logOf(first, other)), ['E55:warning 2']);
    assert.deepEqual(at(logOf(first, answer(first), other)), ['E55:warning 3']);
    assert.deepEqual(at(logOf(first, answer(first), answer(first, { later: true }), other)), []);
    assert.deepEqual(at(logOf(first, answer(first, { code: 'E4' }), other)), []);
  });

  it('get nothing for a copy, however it is laid out or masked', () => {
    const renamed = first.replaceAll('sr:', 'ns2:').replace(':sr', ':ns2');
    assert.deepEqual(at(`${logOf(first, answer(first), renamed)}${first}`), []);
    const ask = request('8.2', 1);
    assert.deepEqual(labelsIn(logOf(ask, changed(ask, [DEVICE, '****']))), ['placeholder:information']);
  });

  it('get E41 for a second successor, unless the first was rejected', () => {
    assert.deepEqual(at(logOf(first, read(2, 1), read(3, 1))), ['E41:warning 3']);
    assert.deepEqual(at(logOf(first, read(2, 1), answer(read(2, 1), { code: 'E4' }), read(3, 1))), []);
    assert.deepEqual(at(logOf(first, read(2, 1), read(2, 1))), []);
  });

  it('get E42 once for a loop', () =>
    assert.deepEqual(at(logOf(read(1, 3), read(2, 1), read(3, 2))), ['E42:warning 3']));

  it('get E44 for a predecessor that never comes', () => {
    assert.deepEqual(at(logOf(read(2, 1))), ['E44:warning 1']);
    assert.deepEqual(at(logOf(read(2, 1), first)), []);
    assert.deepEqual(at(logOf(answer(first), read(2, 1))), []);
    assert.deepEqual(at(logOf(read(2, 1), answer(read(2, 1), { later: true }))), []);
  });

  it('get none of these as fixtures or tests', () => {
    const requests = [first, other, read(2, 9), read(3, 9)];
    const files = {
      ...Object.fromEntries(requests.map((xml, index) => [`${index}.xml`, xml])),
      'a.feature': requests.join('\n'),
      'a.txt': requests.join('\n'),
    };
    assert.deepEqual(Object.values(check(folderWith(files), '.', 'a.feature', 'a.txt')).flat(), []);
  });

  it('obey the config', () => {
    const cwd = folderWith({
      'a.log': logOf(first, other, read(2, 1), read(3, 1)),
      'duis.config.json': { rules: { E55: 'error', E41: 'off' } },
    });
    assert.deepEqual(codesOf(check(cwd, 'a.log')['a.log']), ['E55:error']);
  });
});
