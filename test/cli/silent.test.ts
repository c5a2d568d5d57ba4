import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Projects } from '../../server/src/workspace/projects';
import { check, codesOf, duis, folderWith } from '../support/disk';
import { changed, readExample, schedule } from '../support/engine';

const NAMESPACE = 'http://www.dccinterface.co.uk/ServiceUserGateway';
const FAULTY = schedule(['<sr:CommandVariant>8', '<sr:CommandVariant>1']);
const BARE = FAULTY.slice(FAULTY.indexOf('<sr:Request'));
const UNPREFIXED = changed(BARE, [` xmlns:sr="${NAMESPACE}"`, ''], ['sr:', '']);
const inNamespace = (namespace: string) => changed(UNPREFIXED, ['<Request ', `<Request xmlns="${namespace}" `]);
const faultsIn = (name: string, content: string | Buffer) =>
  check(folderWith({ [name]: content }), name, '--today', '2027-01-15')[name].filter(({ code }) => code === 'E12')
    .length;

describe('files in other formats', () => {
  const others = {
    'an adapter of its own namespace': inNamespace('urn:example:adapter:request'),
    'a namespace that borrows a word': inNamespace('http://example.com/adapter/ServiceUserGateway'),
    'another format on the same host': inNamespace('http://www.dccinterface.co.uk/Adapter/Request'),
    'a root with only the name': '<CreateSchedule><Name>nightly backup</Name></CreateSchedule>',
    'an empty root with only the name': '<CreateSchedule/>',
    'an adapter with no namespace': changed(UNPREFIXED, [
      '<RequestID>…</RequestID>',
      '<RequestID><From>1</From></RequestID>',
    ]),
  };
  for (const [title, text] of Object.entries(others))
    it(`skips ${title}, and never edits it`, () => {
      const folder = folderWith({ 'a.xml': text });
      const { status, stdout } = duis(folder, 'check a.xml --skip-other --fix');
      assert.deepEqual([status, readFileSync(join(folder, 'a.xml'), 'utf8')], [0, text]);
      assert.match(stdout, /1 file skipped as not DUIS/);
    });

  it('takes a near miss of the namespace, or none, for DUIS', () => {
    const near = [
      NAMESPACE.replace('http', 'https'),
      `${NAMESPACE}/`,
      `${NAMESPACE}/5.4`,
      NAMESPACE.replace('way', 'awy'),
    ];
    const texts = [UNPREFIXED, ...near.map(inNamespace)];
    const found = check(folderWith(Object.fromEntries(texts.map((text, index) => [`${index}.xml`, text]))));
    assert.deepEqual(
      Object.values(found).map(([{ code }]) => code),
      texts.map(() => 'schema-namespace'),
    );
  });
});

describe('what hides a message', () => {
  const commented = `<!-- cut\n${BARE}\n-->\n`;
  for (const [name, faults] of Object.entries({ 'a.log': 1, 'a.java': 1, 'a.txt': 1, 'a.md': 0, 'a.html': 0 }))
    it(`${faults ? 'is no comment' : 'is a comment'} in ${name}`, () =>
      assert.equal(faultsIn(name, `start\n${commented}${BARE}`), faults + 1));

  it('is not a comment sign in Markdown code', () =>
    assert.equal(faultsIn('a.md', `Start with \`<!--\`.\n\n${BARE}\n\nEnd with \`-->\`.`), 1));

  it('is not a change of encoding', () => {
    const [narrow, wide] = [Buffer.from(`sent ${BARE}\r\n`), Buffer.from(`sent ${BARE}\r\n`, 'utf16le')];
    const mark = Buffer.from([0xff, 0xfe]);
    for (const parts of [
      [narrow, wide, narrow],
      [mark, wide, narrow, wide],
      [narrow, mark, wide, wide],
    ])
      assert.equal(faultsIn('a.log', Buffer.concat(parts)), 3);
  });
});

describe('the globs of a config', () => {
  const FILES = ['a/keep.xml', 'a/drop.xml', 'a/b/deep.xml', 'Tests (UAT)/m.xml', 'Tests (UAT)/n.md'];
  function checked(config: (folder: string) => object) {
    const folder = folderWith(Object.fromEntries(FILES.map((name) => [name, BARE])));
    writeFileSync(join(folder, 'duis.config.json'), JSON.stringify(config(folder)));
    return Object.keys(check(folder))
      .map((path) => path.replace(/.*\//, ''))
      .sort()
      .join(' ');
  }
  const cases: [(folder: string) => object, string][] = [
    [() => ({ exclude: ['a/**', '!a/keep.xml'] }), 'keep.xml m.xml'],
    [() => ({ exclude: ['!a/keep.xml', 'a/**'] }), 'm.xml'],
    [() => ({ exclude: ['a/**', '!a/b', '!a/b/deep.xml'] }), 'deep.xml m.xml'],
    [() => ({ exclude: ['a', '!a/keep.xml'] }), 'duis.config.json m.xml'],
    [() => ({ exclude: ['Tests (UAT)/**', 'a/@(keep|drop).xml'] }), 'deep.xml'],
    [() => ({ exclude: ['/a'], include: ['Tests (UAT)\\*.md'] }), 'm.xml n.md'],
    [() => ({ exclude: ['a'], include: ['**/*.md', '!*/n.md'] }), 'm.xml'],
    [(folder) => ({ exclude: [join(folder, 'a')], include: [join(folder, '**', '*.md')] }), 'm.xml n.md'],
  ];
  for (const [config, expected] of cases)
    it(JSON.stringify(config('folder')), () => assert.equal(checked(config), expected));

  it('notes a glob that matches or teaches nothing', () => {
    const folder = folderWith({ 'duis.config.json': { include: ['*.feature'], inventory: ['*.xml'] }, 'a.xml': BARE });
    const findings = check(folder)['duis.config.json'];
    assert.deepEqual(codesOf(findings), ['config:information', 'config:information']);
    assert.match(findings.map(({ message }) => message).join(), /No file matches "\*.feature".*nothing is learnt/);
  });

  it('lists a config with only notes after the files, and a faulty one before them', () => {
    const listed = (config: object) => Object.keys(check(folderWith({ 'duis.config.json': config, 'a.xml': BARE })));
    assert.deepEqual(listed({ inventory: ['*.xml'] }), ['a.xml', 'duis.config.json']);
    assert.deepEqual(listed({ inventory: 1 }), ['duis.config.json', 'a.xml']);
  });

  it('keeps out of an excluded folder with a config of its own, unless the check starts there', () => {
    const folder = folderWith({
      'duis.config.json': { exclude: ['vendor/**'] },
      'vendor/p/duis.config.json': '{ bad',
      'vendor/p/m.xml': BARE,
    });
    for (const args of [['.'], ['**/*.xml'], ['vendor/p/m.xml', '--skip-other']])
      assert.deepEqual(check(folder, ...args), {});
    assert.ok(check(folder, 'vendor/p')['vendor/p/m.xml']);
  });
});

describe('saved responses', () => {
  const saved = readExample('project/responses/inventory');
  const inventory = saved.slice(saved.indexOf('<sr:Response'));
  const files = {
    'soap.xml': `<s:Envelope xmlns:s="urn:soap"><s:Body>${inventory}</s:Body></s:Envelope>`,
    'mock.json': JSON.stringify({ body: inventory }),
    'second.xml': `${readExample('wan-matrix-response')}\n${inventory}`,
  };
  const config = { today: '2027-01-15', role: 'IS', mp192: 'on', inventory: ['saved/*'] };
  for (const [name, text] of Object.entries(files))
    it(`teach from ${name}`, () => {
      const folder = folderWith({
        'duis.config.json': config,
        [`saved/${name}`]: text,
        'a.xml': readExample('project/prepay-schedule'),
      });
      assert.deepEqual(codesOf(check(folder, 'a.xml')['a.xml']), ['E050111:error']);
    });

  it('are polled a part at a time, until a change to any is seen', () => {
    const many = Object.fromEntries(Array.from({ length: 1200 }, (_, index) => [`saved/${1000 + index}.xml`, '']));
    const folder = folderWith({ 'duis.config.json': config, ...many });
    const projects = new Projects();
    projects.nearest(folder);
    writeFileSync(join(folder, 'saved/2199.xml'), inventory);
    assert.deepEqual([projects.poll(), projects.poll()], [false, true]);
  });
});
