import { Ajv } from 'ajv';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { CodeAction } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { fromRoot } from '../../scripts/paths';
import { check, codesOf, duis, folderWith } from '../support/disk';
import { Editor } from '../support/editor';
import { analyse, changed, codes, fixed, labels, readExample, withContext } from '../support/engine';

const CONFIG = 'duis.config.json';
/** As "duis fixtures examples/read-profile.xml" wrote it while self-reference was called E41. */
const STORED = readFileSync(fromRoot('test/data/read-profile.E41.xml'), 'utf8');
const declaring = (entry: string) => changed(STORED, ['expect=E41', entry]);

describe('a file that calls self-reference E41', () => {
  it('still passes as a fixture, and --fix changes only the code', () => {
    const folder = folderWith({ 'm.xml': STORED });
    assert.deepEqual(codesOf(check(folder)['m.xml']), ['directive:information', 'E42:hint']);
    assert.equal(duis(folder, 'check m.xml --max-warnings 0').status, 0);
    assert.equal(duis(folder, 'check m.xml --fix').status, 0);
    assert.equal(readFileSync(join(folder, 'm.xml'), 'utf8'), declaring('expect=E42'));
  });

  it('still passes as a fixture of a non-device request, which may not be in a sequence at all', () => {
    const [, id] = /RequestID>(.+)</.exec(readExample('read-inventory'))!;
    const preceding = `</sr:RequestID><sr:PrecedingServiceRequestID>${id}</sr:PrecedingServiceRequestID>`;
    const text = withContext(changed(readExample('read-inventory'), ['</sr:RequestID>', preceding]), 'expect=E41');
    assert.deepEqual(codes(text), ['directive:information', 'E42:hint']);
  });

  it('still fails as a fixture once the fault is gone', () => {
    const mended = changed(STORED, [':42</sr:Preceding', ':41</sr:Preceding']);
    assert.deepEqual(codes(mended), ['directive:information', 'expect-unmet:error']);
  });

  for (const [before, after] of [
    ['ignore=E41', 'ignore=E42'],
    ['ignore=E2,e41,E12', 'ignore=E2,E42,E12'],
    ['ignore=E41,E42', 'ignore=E42'],
  ]) {
    it(`is silenced by ${before}, with a note whose fix writes ${after}`, () => {
      const analysis = analyse(declaring(before));
      const [{ span, message }] = analysis.findings;
      assert.deepEqual(labels(analysis), ['directive:information']);
      assert.match(analysis.document.text.slice(span.start, span.end), /^E41$/i);
      assert.match(message, /its own predecessor is E42, not E41/);
      const result = fixed(analysis, /Change to E42/);
      assert.deepEqual([result.document.text, labels(result)], [declaring(after), []]);
    });
  }

  for (const [rules, found, status] of [
    [{ E41: 'off' }, [], 0],
    [{ e41: 'warning' }, ['E42:warning'], 0],
    [{ E41: 'error' }, ['E42:error'], 1],
    [{ E42: 'hint', E41: 'error' }, ['E42:hint'], 0],
  ] as const) {
    it(`obeys the rules ${JSON.stringify(rules)}, with a note on the config`, () => {
      const folder = folderWith({ [CONFIG]: { rules }, 'm.xml': declaring('') });
      const reports = check(folder);
      assert.deepEqual([codesOf(reports[CONFIG]), codesOf(reports['m.xml'])], [['config:information'], found]);
      assert.equal(duis(folder, 'check .').status, status);
    });
  }

  it('has a config that the JSON schema accepts', () => {
    const schema = JSON.parse(readFileSync(fromRoot('syntaxes/duis.config.schema.json'), 'utf8'));
    assert.ok(new Ajv({ strict: false }).validate(schema, { rules: { E41: 'off' } }));
  });

  it('has a quick fix in the config, which fits unsaved text too', async () => {
    const saved = '{\r\n  // ours\r\n  "rules": { "E41": "off" }\r\n}';
    const folder = folderWith({ [CONFIG]: `\uFEFF${saved}` });
    const uri = URI.file(join(folder, CONFIG)).toString();
    const editor = await new Editor().start();
    const mend = async (text: string) => {
      const document = TextDocument.create(uri, 'json', 0, text);
      const at = document.positionAt(text.indexOf('E41'));
      const range = { start: at, end: at };
      const [action] = await editor.ask<CodeAction[]>('codeAction', uri, { range, context: { diagnostics: [] } });
      return TextDocument.applyEdits(document, action.edit!.changes![uri]);
    };
    try {
      editor.open(URI.file(join(folder, 'm.xml')).toString(), declaring(''));
      await editor.shows(uri, 'config');
      assert.equal(await mend(saved), saved.replace('E41', 'E42'));
      editor.open(uri, `\n\n${saved}`, 'json');
      assert.equal(await mend(`\n\n${saved}`), `\n\n${saved.replace('E41', 'E42')}`);
    } finally {
      await editor.stop();
    }
  });

  it('is told by "duis explain E41" what each code means', () => {
    const { status, stdout } = duis(folderWith(), 'explain E41');
    assert.equal(status, 0);
    assert.match(stdout, /same predecessor/);
    assert.match(stdout, /its own predecessor is E42/);
  });
});
