import fc from 'fast-check';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { applySafeFixes, fixesFor } from '../../server/src/analysis/fixes';
import { buildExample } from '../../server/src/features/fixtures/build-example';
import { CODES } from '../../server/src/rules';
import { applyEdits, insert } from '../../server/src/xml/text';
import {
  analyse,
  changed,
  CLOCK,
  codes,
  DEVICE,
  fixed,
  labels,
  readExample,
  SCHEDULE,
  schedule,
  seeded,
} from '../support/engine';
import { libxml } from '../support/libxml';
import { damaged, mutants } from '../support/mutate';

const fault = (name: string) => readFileSync(fromRoot('test/data/fixing', `${name}.xml`), 'utf8');
const repaired = (text: string) => applySafeFixes(analyse(text)).result.document.text;
const PLAIN = changed(fault('fix-soft-hyphen'), ['\u00AD', '']);
const FREQUENCY = '<sr:ScheduleFrequency>Monthly</sr:ScheduleFrequency>';
const SLIP = ['Monthly', 'monthly'] as const;

describe('a broken name', () => {
  const cases: Record<string, string> = {
    'a soft hyphen in both tags': fault('fix-soft-hyphen'),
    'a line break in the start tag': fault('wrapped-name'),
    'a CRLF and an indent in the end tag': changed(PLAIN, ['</sr:DeviceID', '</sr:Dev\r\n  iceID']),
    'a line break after the prefix': changed(PLAIN, ['<sr:Header', '<sr:\nHeader']),
    'a line break in the root': changed(PLAIN, ['<sr:Request ', '<sr:Req\nuest ']),
    'a soft hyphen in an attribute': changed(PLAIN, ['schemaVersion', 'schema\u00ADVersion']),
    'a soft hyphen in a declaration': changed(PLAIN, ['xmlns', 'xml\u00ADns']),
  };
  for (const character of '\u00AD\u200B\u200D\u2060\uFEFF\u202A\u2066\uFE0F\u034F\u001F\u007F\u{E0001}') {
    for (const before of ['<sr:Device', '</sr:Device', 'sr:Device', '<sr:DeviceID', '</sr:DeviceID']) {
      cases[`${escape(character)} after ${before}`] = changed(PLAIN, [before, before + character]);
    }
  }
  for (const [name, text] of Object.entries(cases)) {
    it(`with ${name} is one finding, and is mended`, () => {
      const { findings } = analyse(text);
      assert.equal(findings.length, 1, codes(text).join());
      assert.match(findings[0].message, /invisible character|broken across lines/);
      assert.equal(repaired(text), PLAIN);
    });
  }

  it('is not seen in an attribute that has no value yet', () =>
    assert.match(analyse(changed(PLAIN, ['<sr:Header', '<sr:Header\nid'])).findings[0].message, /needs a value/));
});

describe('a message that is escaped as a whole', () => {
  for (const [name, text, message] of [
    ['as JSON', fault('fix-json-escaped'), /JSON-escaped/],
    ['as JSON with no outer quotes', JSON.stringify(PLAIN).slice(1, -1), /JSON-escaped/],
    ['as CSV', `"${PLAIN.replaceAll('"', '""')}"\r\n`, /CSV-quoted/],
  ] as const) {
    it(`${name} is one finding, and is unescaped only when asked`, () => {
      const analysis = analyse(text);
      assert.deepEqual(labels(analysis), ['xml-syntax:error']);
      assert.match(analysis.findings[0].message, message);
      assert.equal(repaired(text), text);
      assert.deepEqual(labels(fixed(analysis, /^Unescape/)), []);
    });
  }

  for (const [name, text, message] of [
    ['in a JSON object', JSON.stringify({ body: PLAIN }), /JSON-escaped/],
    ['as a line of a JSON array', `${JSON.stringify(SCHEDULE)},\n`, /JSON-escaped/],
    ['as JSON twice', JSON.stringify(JSON.stringify(PLAIN)), /JSON-escaped/],
    ['in its quotes alone', PLAIN.replaceAll('"', '\\"'), /JSON-escaped/],
    ['in a CSV row', `1,"${SCHEDULE.replaceAll('"', '""')}",ok\n`, /CSV-quoted/],
    ['as CSV with no outer quotes', PLAIN.replaceAll('"', '""'), /CSV-quoted/],
  ] as const) {
    it(`${name} is one finding, and is left alone`, () => {
      const analysis = analyse(text);
      assert.deepEqual(labels(analysis), ['xml-syntax:error']);
      assert.match(analysis.findings[0].message, message);
      assert.equal(repaired(text), text);
    });
  }

  it('is not seen in a comment', () => assert.deepEqual(codes(`<!-- <a b=\\"c\\"> -->${PLAIN}`), []));
});

describe('the automatic fixes', () => {
  const declined: [string, string, RegExp][] = [
    ['a log prefix', fault('fix-log-prefix'), /text around/],
    ['a condition', schedule(SLIP, ['<sr:Body>', '<sr:Body><!-- {% if a %} -->']), /template/],
    ['a slip beside broken markup', schedule(SLIP, ['</sr:Body>', '']), /not well-formed/],
    ['a value inside an end tag', schedule(['</sr:DeviceID>', '</sr:DeviceID 12>']), /not well-formed/],
    ['a reference with no semicolon', schedule(['Monthly', 'a &amp b']), /not well-formed/],
    ['a token for a namespace', PLAIN.replace(/http:[^"]*/, '__NS__'), /template/],
    ['[[a && b]]', schedule([DEVICE, '[[a && b]]']), /template/],
  ];
  for (const [name, text, reason] of declined) {
    it(`leave ${name}, and say why`, () => {
      const { result, applied, heldBack } = applySafeFixes(analyse(text));
      assert.deepEqual([result.document.text, applied], [text, 0]);
      assert.match(heldBack!, reason);
    });
  }

  it('find nothing to mend in template syntax that is understood', () => {
    const expressions = [
      '${f({a:1}) && b}',
      '${a && f({b})}',
      '${a == "}" && b}',
      '$f.g(a && b)',
      '@(a && b)',
      `\${a && ${'b'.repeat(600)}}`,
    ];
    const files = ['expression', 'name', 'namespace'].map((name) => fault(`fix-template-${name}`));
    for (const text of [...files, ...expressions.map((written) => schedule([DEVICE, written]))])
      assert.equal(repaired(text), text);
  });

  it('mend a slip beside a placeholder', () =>
    assert.equal(repaired(schedule(SLIP, [DEVICE, '${id}'])), schedule([DEVICE, '${id}'])));

  it('move an element with its comments, and leave the others theirs', () => {
    const commented = (text: string) =>
      changed(
        text,
        ['<sr:CommandVariant>', '<!-- above -->\n    <sr:CommandVariant>'],
        ['</sr:RequestID>', '</sr:RequestID> <!-- id -->'],
      );
    assert.equal(
      repaired(commented(fault('fix-comment-left-behind'))),
      commented(changed(PLAIN, ['</sr:CommandVariant>', '</sr:CommandVariant> <!-- 8: no device -->'])),
    );
  });

  it('keep a comment inside a value', () =>
    assert.equal(repaired(schedule(['Monthly', ' Monthly <!-- c -->'])), schedule(['Monthly', 'Monthly<!-- c -->'])));

  it('leave what could mean something else', () => {
    for (const text of [
      schedule(['2027-01-31Z', '2027-01-31+01:00']),
      schedule([FREQUENCY, ''], ['</sr:DeviceID>', `</sr:DeviceID><!-- whose? -->${FREQUENCY}`]),
    ]) {
      assert.notDeepEqual(codes(text), []);
      assert.equal(repaired(text), text);
    }
  });

  it('give a well-formed file with every value and comment, or the same text', async () => {
    const reference = await libxml();
    const EXPRESSIONS = ['${a}', '${a && b}', '${f({c}) && d}', '{{ a }}', '$name', '#(a)', '{% if a %}', '<%= a %>'];
    const sources = [PLAIN, SCHEDULE, readExample('faulty/typing-slips'), fault('fix-comment-left-behind')];
    const slipped = [...sources, schedule(SLIP), fault('fix-soft-hyphen'), fault('wrapped-name')];
    const extra = fc.constantFrom(
      ...EXPRESSIONS,
      '<!-- kept -->',
      '<!-- kept -->',
      '\u00AD',
      '\u200B',
      '\n',
      '&',
      '\u00A0',
    );
    const texts = fc
      .tuple(
        fc.oneof(damaged(slipped, 2), mutants(sources), fc.constantFrom(...slipped)),
        fc.array(fc.tuple(fc.noBias(fc.nat(1 << 20)), fc.boolean(), extra), { maxLength: 2 }),
      )
      .map(([text, extras]) =>
        extras.reduce((result, [where, afterTag, added]) => {
          const offset = where % (result.length + 1);
          return applyEdits(result, [insert(afterTag ? result.indexOf('>', offset) + 1 : offset, added)]);
        }, text),
      )
      .filter((text) => !/\p{Surrogate}/u.test(text));
    const all = (text: string, pattern: RegExp) => (text.match(pattern) ?? []).toSorted();
    const tally = { changed: 0, declined: 0 };
    fc.assert(
      fc.property(texts, (text) => {
        const analysis = analyse(text);
        const { result, applied, heldBack } = applySafeFixes(analysis);
        const after = result.document.text;
        if (heldBack) tally.declined++;
        if (applied === 0) return assert.equal(after, text);
        tally.changed++;
        // libxml2 also complains of a namespace that is no URI, which is well-formed all the same.
        const filled = EXPRESSIONS.reduce((text, one) => text.replaceAll(one, 'x'), after);
        assert.match(reference.parse(filled) ?? '', /^(xmlns[^]*? is not a valid URI\n)*$/);
        assert.deepEqual(all(after, /<!--(?! duis)[^]*?-->/g), all(text, /<!--(?! duis)[^]*?-->/g));
        for (const one of EXPRESSIONS) assert.equal(after.split(one).length, text.split(one).length, one);
        // Mending the markup can bring a faulty value to light, which is then respelt and keeps its letters and digits.
        const essence = (value: string) => [...value.toUpperCase().replace(/[^A-Y1-9]|T/g, '')].sort().join('');
        const values = result.document.elements.map((element) => essence(element.text));
        for (const { text: value, local } of analysis.document.elements) {
          const isSettledByBody = /^(CommandVariant|(DSPScheduled)?ServiceReference)$/.test(local);
          assert.ok(isSettledByBody || values.includes(essence(value)), `${local} lost ${value}`);
        }
      }),
      { ...seeded(600), endOnFailure: true },
    );
    if (process.env.DUIS_EFFORT) console.log(tally);
    assert.ok(tally.changed > 50 && tally.declined > 50, JSON.stringify(tally));
  });
});

describe('every quick fix', () => {
  const faulty = () =>
    [...CODES.values()]
      .filter(({ code, faulty }) => !faulty[0].config && !/^(xml-.*|not-duis|too-many-findings)$/.test(code))
      .map((rule) => buildExample(rule, rule.faulty[0], CLOCK, readExample));
  const outcomes = (text: string) => {
    const analysis = analyse(text);
    return analysis.findings
      .flatMap((finding) => fixesFor(analysis, finding))
      .map(({ title, edits }) => ({ title, after: applyEdits(text, edits) }));
  };

  it('keeps every comment, and says if it adds a placeholder', () => {
    let withPlaceholder = 0;
    for (const text of faulty()) {
      let count = 0;
      const commented = text.replace(/<\/sr:/g, () => `<!-- note ${count++} --></sr:`);
      for (const { title, after } of outcomes(commented)) {
        assert.equal(new Set(after.match(/<!-- note \d+ -->/g)).size, count, title);
        if (text.includes('${') || !after.includes('${')) continue;
        assert.match(title, /placeholder/);
        withPlaceholder++;
      }
    }
    assert.ok(withPlaceholder > 1);
  });

  it('keeps comments in seeded faulty messages', () => {
    let fixes = 0;
    fc.assert(
      fc.property(
        mutants([PLAIN, SCHEDULE]),
        fc.constantFrom(/(?=<\/sr:)/g, /(?=<sr:)/g, /(?<=<\/sr:\w+>)/g),
        (text, places) => {
          let count = 0;
          for (const { title, after } of outcomes(text.replace(places, () => `<!-- note ${count++} -->`))) {
            assert.equal(new Set(after.match(/<!-- note \d+ -->/g)).size, count, title);
            fixes++;
          }
        },
      ),
      seeded(150),
    );
    assert.ok(fixes > 50, `${fixes} fixes`);
  });

  it('that only pins the date is a last resort', () => {
    const analysis = analyse(schedule(['2027-01-31Z', '2020-01-31Z']));
    const { title, applicability } = fixesFor(analysis, analysis.findings[0]).at(-1)!;
    assert.deepEqual([title, applicability], ["Pin this fixture's date", 'suppression']);
  });
});
