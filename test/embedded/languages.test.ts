import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { acceptancesOf } from '../../server/src/analysis/fixes';
import { EmbeddedMessage } from '../../server/src/embedded/embedded-message';
import { lineCommentFor } from '../../server/src/embedded/host-comments';
import { messageIn, reportOn } from '../../server/src/workspace/file-report';
import { applyEdits } from '../../server/src/xml/text';
import { analyse, changed, CLOCK, codes, readExample } from '../support/engine';

const read = (name: string) => readFileSync(fromRoot('test/data/hosts', name), 'utf8');
const report = (name: string, text = read(name)) =>
  reportOn(name, messageIn(name, text), { environment: { clock: CLOCK }, log: assert.fail });
const found = (name: string, text?: string) =>
  report(name, text).findings.map(({ code, severity }) => `${code}:${severity}`);

const REQUEST = readExample('read-inventory')
  .replace(/^[^]*?(?=<sr:Request)/, '')
  .trim();
const FAULTY = changed(REQUEST, ['Variant>8<', 'Variant>1<']);

describe("a host language's own syntax", () => {
  for (const name of ['doctest.py', 'java-continuation.java', 'java-space-escape.java', 'yaml-folded.yaml'])
    it(`is taken off in ${name}, with either line end`, () => {
      for (const text of [read(name), read(name).replaceAll('\n', '\r\n')]) {
        assert.deepEqual(found(name, text), []);
        assert.deepEqual(found(name, changed(text, ['Variant>8<', 'Variant>1<'])), ['E12:error']);
      }
    });

  it('is only a note where it is not understood', () =>
    assert.deepEqual(found('a.ps1', `$x = "${REQUEST.replaceAll('"', '`"')}"`), ['not-checked:information']));

  it("is taken off in a properties file, and from Java's octal escapes", () => {
    assert.deepEqual(found('a.properties', `x=${FAULTY.replace(/[:=]/g, '\\$&').replaceAll('\n', '\\\n')}`), [
      'E12:error',
    ]);
    assert.deepEqual(found('A.java', `x = "${FAULTY.replaceAll('"', '\\42').replaceAll('\n', '')}";`), ['E12:error']);
  });

  it('is at most a note in Swift, Razor and JSP', () => {
    const withId = (text: string) => changed(REQUEST, ['<sr:DeviceID>…</sr:DeviceID>', text]);
    const id = (value = '00-AA-10-20-30-40-50-60') => `<sr:DeviceID>${value}</sr:DeviceID>`;
    for (const value of ['\\(id)', '@Model.Id', '@(ids[0])'])
      assert.deepEqual(found('a.swift', `x = ${withId(id(value))}`), ['placeholder:information']);
    for (const code of [`@if (a) {${id()}} else {${id()}}`, `<c:if test="a">${id()}</c:if>`])
      assert.deepEqual(found('a.xml', withId(code)), ['not-checked:information']);
  });

  it('may be a macro that is the whole message', () => {
    const macros = [
      ['{{define "r"}}', '{{end}}'],
      ['{% macro r() %}', '{% endmacro %}'],
      ['<#macro r>', '</#macro>'],
      ['#macro(r)', '#end'],
    ];
    for (const [open, close] of macros) assert.deepEqual(found('a.xml', `${open}\n${FAULTY}\n${close}`), ['E12:error']);
  });

  it('leaves a self-closed root alone', () => assert.deepEqual(found('self-closed-root.cs'), ['not-duis:information']));

  const blocks = {
    EJS: ['<% if (a) { %>', '<% } else { %>', '<% } %>'],
    ERB: ['<%- if a -%>', '<% else %>', '<% end %>'],
    PHP: ['<?php if ($a): ?>', '<?php else: ?>', '<?php endif; ?>'],
    Go: ['{{- if .ID }}', '{{ else }}', '{{ end }}'],
  };
  for (const [language, [open, other, close]] of Object.entries(blocks))
    it(`checks each branch of ${language}`, () => {
      const branches = (id: string) => `${open}<sr:DeviceID>${id}</sr:DeviceID>${other}<sr:MPxN>1</sr:MPxN>${close}`;
      const request = (id: string) =>
        changed(REQUEST, [
          '<sr:ReadInventory>…</sr:ReadInventory>',
          `<sr:ReadInventory>${branches(id)}</sr:ReadInventory>`,
        ]);
      assert.deepEqual(codes(request('00-AA-10-20-30-40-50-60')), []);
      assert.deepEqual(codes(request('meter')), ['schema-value:error']);
    });
});

describe("a duis comment in the host's syntax", () => {
  const hosts = {
    'A.java': [`class A {\n  void a() {\n«    // duis: expect=E12\n»    var x = """\n${FAULTY}""";\n  }\n}`],
    'a.py': [`def test_a():\n«    # duis: expect=E12\n»    x = """${FAULTY}"""\n`],
    'a.feature': [`Scenario: a\n«  # duis: expect=E12\n»  When I send\n    """xml\n${FAULTY}\n    """\n`],
    'a.yaml': [`request:\n«  # duis: expect=E12\n»  body: ${JSON.stringify(FAULTY)}\n`],
  };
  for (const [name, [marked]] of Object.entries(hosts))
    it(`is written and honoured in ${name}`, () => {
      const [before, after] = [marked.replace(/«[^]*»/, ''), marked.replace(/[«»]/g, '')];
      const embedded = new EmbeddedMessage(before, messageIn(name, before).regions![0]);
      const analysis = analyse(embedded.text);
      const { edits } = acceptancesOf(analysis, analysis.findings[0])[1];
      assert.equal(applyEdits(before, embedded.writeBack(edits, lineCommentFor(name))!), after);
      assert.deepEqual(found(name, after), ['E12:hint']);
    });

  it('is extended in place', () => {
    const text = `// duis: role=IS\nconst x = \`${FAULTY}\`;`;
    const embedded = new EmbeddedMessage(text, messageIn('a.ts', text).regions![0]);
    const analysis = analyse(embedded.text);
    const edits = embedded.writeBack(acceptancesOf(analysis, analysis.findings[0])[1].edits, '//')!;
    assert.equal(applyEdits(text, edits), text.replace('role=IS', 'role=IS expect=E12'));
  });

  it('does not reach into the next test', () =>
    assert.deepEqual(
      found('A.java', `// duis: expect=E12\nvoid a() {\n}\nvoid b() { send("""\n${REQUEST}"""); }`),
      [],
    ));
});

describe('a Gherkin outline', () => {
  const outline = (table: string, comment = '') =>
    `Scenario Outline: a\n${comment}\nWhen I send\n"""\n${changed(REQUEST, ['Variant>8<', 'Variant><cv><'])}\n"""\n${table}`;

  it('is checked with each row, and a fault is marked in its cell', () => {
    const text = outline('Examples:\n| cv |\n| 8 |\n| 3 |\nExamples: more\n| cv |\n| x |');
    const marked = report('a.feature', text).findings.map(({ code, span }) => [code, text.slice(span.start, span.end)]);
    assert.deepEqual(marked, [
      ['E12', '3'],
      ['schema-value', 'x'],
    ]);
  });

  it('fills the comment from the row', () =>
    assert.deepEqual(
      found('a.feature', outline('Examples:\n| cv | code |\n| 8 | |\n| 3 | E12 |', '# duis: expect=<code>')),
      ['E12:hint'],
    ));

  it('quotes a parameter as the file has it', () =>
    assert.match(report('a.feature', outline('')).findings[0].message, /"<cv>"/));
});
