import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { duis, folderWith } from '../support/disk';
import { changed, DEVICE, readExample, USER } from '../support/engine';
import { answer, dated, exchangesIn, logOf, oneLine, request, START } from '../support/logs';

const READ = request('4.1.1', 1);
const [ACKNOWLEDGED, ANSWERED] = [answer(READ), answer(READ, { later: true })];
const SCHEDULE = request('5.1', 2, { scheduled: '4.8.2' });
const INVENTORY = answer(request('8.2', 9));

const summaries = (...given: Parameters<typeof exchangesIn>) =>
  exchangesIn(...given).map(({ outcome, code, seconds, messages }) =>
    [outcome, code, seconds, messages.map(({ line }) => line).join('+')].filter((part) => part !== undefined).join(' '),
  );

describe('duis log', () => {
  it('gives each field of an exchange, and leaves out what is not known', () => {
    const [unsolicited, exchange] = exchangesIn(logOf(INVENTORY, READ, [1.25, ACKNOWLEDGED], [61.5, ANSWERED]));
    assert.deepEqual(exchange, {
      requestId: `${USER}:${DEVICE}:1`,
      srv: '4.1.1',
      device: DEVICE,
      sentAt: '2026-11-16T09:00:01.000Z',
      outcome: 'answered',
      code: 'I0',
      seconds: 60.5,
      expectedSeconds: 445,
      messages: [
        { kind: 'request', path: 'a.log', line: 2 },
        { kind: 'acknowledgement', path: 'a.log', line: 3 },
        { kind: 'response', path: 'a.log', line: 4 },
      ],
    });
    assert.deepEqual(Object.keys(unsolicited), ['requestId', 'srv', 'sentAt', 'outcome', 'code', 'messages']);
  });

  const decommission = request('8.3', 1);
  const transform = request('7.2', 1);
  const signed = changed(transform, ['Variant>4<', 'Variant>5<']);
  const preCommand = changed(
    answer(transform),
    ['I99', 'I0'],
    ['</sr:ResponseMessage>', '<sr:PreCommand/></sr:ResponseMessage>'],
  );
  const later = (code: string) => answer(READ, { code });
  const CASES: Record<string, [string[], ...string[]]> = {
    'a request with no answer': [[READ], 'unanswered 1'],
    'an acknowledgement with more due': [[READ, ACKNOWLEDGED], 'acknowledged I99 1 1+2'],
    'an acknowledgement with nothing due': [[decommission, answer(decommission)], 'answered I99 1 1+2'],
    'a rejection': [[READ, later('E4')], 'rejected E4 1 1+2'],
    'an alert that ends it': [[READ, ACKNOWLEDGED, later('N13')], 'failed N13 2 1+2+3'],
    "the provider's refusal": [[READ, ACKNOWLEDGED, later('N55')], 'failed N55 2 1+2+3'],
    'an alert that ends nothing': [[READ, ACKNOWLEDGED, later('N46')], 'acknowledged I99 1 1+2+3'],
    'an alert with no request': [
      [
        later('N13'),
        oneLine(readExample('dcc-alert'))
          .replace(/^[^]*?(?=<sr:)/, '')
          .trim(),
      ],
      'unsolicited N13 1',
      'unsolicited N13 2',
    ],
    'a response that is logged before its acknowledgement': [[READ, ANSWERED, ACKNOWLEDGED], 'answered I0 1 1+2+3'],
    'a response that comes twice': [[READ, ANSWERED, ANSWERED], 'answered I0 1 1+2+3'],
    'a request that is logged twice': [[READ, READ, later('E4'), READ], 'rejected E4 2 1+2+3+4'],
    'a request that is sent again': [
      [READ, later('E4'), READ, ACKNOWLEDGED],
      'rejected E4 1 1+2',
      'acknowledged I99 1 3+4',
    ],
    'one ID on two requests': [
      [READ, ACKNOWLEDGED, changed(READ, ['Variant>1<', 'Variant>3<']), later('E55'), ANSWERED],
      'answered I0 4 1+2+5',
      'rejected E55 1 3+4',
    ],
    'an ID in another letter case': [[READ.replace(USER, USER.toLowerCase()), ACKNOWLEDGED], 'acknowledged I99 1 1+2'],
    'a request that is cut off': [[READ.slice(0, 420), later('E4')], 'rejected E4 1 1+2'],
    'a Transform request and its pre-command': [
      [transform, preCommand, signed, answer(transform), answer(transform, { later: true })],
      'answered I0 4 1+2+3+4+5',
    ],
    "a schedule's runs and their failure": [
      [
        SCHEDULE,
        answer(SCHEDULE),
        answer(SCHEDULE, { later: true }).replace(/<sr:RequestID>.*/, ''),
        answer(SCHEDULE, { code: 'N11' }),
      ],
      'answered I0 1 1+2+3+4',
    ],
  };
  for (const [title, [messages, ...expected]] of Object.entries(CASES))
    it(`pairs ${title}`, () => assert.deepEqual(summaries(logOf(...messages)), expected));

  it('does not give a request the answer that an earlier one with its ID got', () =>
    assert.deepEqual(summaries(logOf(ANSWERED, [90_000, READ])), ['unsolicited I0 1', 'unanswered 2']));

  it('reads any line ends', () => {
    for (const end of ['\r\n', '\r'])
      assert.deepEqual(summaries(logOf(READ, ANSWERED).replaceAll('\n', end)), ['answered I0 1 1+2']);
  });

  it('pairs across rotated logs, in whatever order they are given', () => {
    const files = {
      'a.log': logOf([90, ANSWERED]),
      'a.log.1': logOf([2, ACKNOWLEDGED]),
      'a.log.2.gz': gzipSync(logOf(READ)),
    };
    assert.deepEqual(summaries(files), ['answered I0 90 1+1+1']);
  });

  it('pairs messages that have a file each', () => {
    const [exchange, ...others] = exchangesIn({
      'a.xml': dated(ANSWERED, START + 5000),
      'b.xml': dated(ACKNOWLEDGED, START),
      'c.xml': READ,
      'pom.xml': '<project/>',
    });
    assert.deepEqual(
      [exchange.outcome, exchange.sentAt, exchange.seconds, others],
      ['answered', '2026-11-16T09:00:00.000Z', 5, []],
    );
    assert.deepEqual(
      exchange.messages.map(({ path }) => path),
      ['c.xml', 'b.xml', 'a.xml'],
    );
  });

  it("tells a log in UK time by the DCC's own time", () => {
    const reply = oneLine(dated(ACKNOWLEDGED, Date.parse('2026-07-01T09:00:01Z')));
    for (const hour of ['09', '10']) {
      const [{ sentAt, seconds }] = exchangesIn(
        `2026-07-01 ${hour}:00:00 ${oneLine(READ)}\n2026-07-01 ${hour}:00:02 ${reply}`,
      );
      assert.deepEqual([sentAt, seconds], ['2026-07-01T09:00:00.000Z', 2]);
    }
  });

  it('takes the zone and the order of a date from the rest of the log', () => {
    const reply = oneLine(dated(ACKNOWLEDGED, Date.parse('2026-07-13T09:00:01Z')));
    const log = `07/08/2026 10:00:00 ${oneLine(SCHEDULE)}\n07/13/2026 10:00:01 ${reply}`;
    assert.equal(exchangesIn(log)[0].sentAt, '2026-07-08T09:00:00.000Z');
  });

  it('pairs by an ID whose device is masked', () =>
    assert.deepEqual(summaries(logOf(READ, ACKNOWLEDGED).replaceAll(DEVICE, '00-AA-****')), [
      'acknowledged I99 1 1+2',
    ]));

  it('gives an expected time only for an on-demand request to a SMETS1 device of a known type', () => {
    const dueLater = changed(READ, [
      'Registers/>',
      'Registers><sr:ExecutionDateTime>2026-11-17T00:00:00Z</sr:ExecutionDateTime></sr:ReadInstantaneousImportRegisters>',
    ]);
    const expected = (xml: string, flags: string) => exchangesIn(logOf(xml), `a.log ${flags}`)[0].expectedSeconds;
    assert.equal(expected(READ, '--generation SMETS1 --device-type GSME'), 2185);
    assert.equal(expected(`<!-- duis: generation=SMETS1 deviceType=ESME -->${READ}`, '--role IS'), 445);
    assert.equal(expected(READ, '--generation SMETS2 --device-type GSME'), undefined);
    assert.equal(expected(READ, '--generation SMETS1'), undefined);
    assert.equal(expected(dueLater, '--generation SMETS1 --device-type GSME'), undefined);
  });

  const past = changed(SCHEDULE, ['StartDate>2…<', 'StartDate>2026-01-01Z<']);
  const REJECTED = logOf(past, answer(past));

  it('leads from a rejection to the text that caused it, and still exits with 0', () => {
    const column = REJECTED.indexOf('2026-01-01Z') + 1;
    const { cause } = exchangesIn(REJECTED)[0];
    assert.deepEqual({ ...cause!, message: '' }, { code: 'E050101', message: '', path: 'a.log', line: 1, column });
    const { status, stdout } = duis(folderWith(), 'log -', REJECTED);
    assert.equal(status, 0);
    assert.match(
      stdout,
      new RegExp(`rejected +E050101 +1 s +-:1\n +-:1:${column}: The start date[^]*1 exchange: 1 rejected\\.\n$`),
    );
  });

  it('writes CSV in which no cell is a formula', () => {
    const [, row] = duis(folderWith({ '=a,b.log': REJECTED }), 'log . --format csv').stdout.split('\r\n');
    assert.match(row, /:2,5\.1,00-AA.*,rejected,E050101,1,,"'=a,b\.log",1,"The start date .*"$/);
  });

  it('exits with 2 when a file cannot be read, and lists the rest', () => {
    const files = { 'a.log': logOf(READ), 'b.log.gz': gzipSync(logOf(SCHEDULE)).subarray(0, -6), 'c.bz2': 'BZh9' };
    for (const [name, why] of [
      ['gone.log', /no such file/],
      ['b.log.gz', /damaged or cut off/],
      ['c.bz2', /bzip2/],
    ] as const) {
      const { status, stdout, stderr } = duis(folderWith(files), `log a.log ${name}`);
      assert.equal(status, 2);
      assert.match(stderr, why);
      assert.match(stdout, /4\.1\.1 .* unanswered/);
    }
  });
});
