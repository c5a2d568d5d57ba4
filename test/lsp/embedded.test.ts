import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { CodeAction, CodeLens, Hover, Location, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { ContextReport } from '../../server/src/features/context/report';
import type { PanelYear } from '../../server/src/lsp/protocol';
import { folderWith } from '../support/disk';
import { Editor } from '../support/editor';
import { changed, schedule } from '../support/engine';
import { HOSTS } from '../support/hosts';

const VALID = schedule();
const FAULTY = schedule(['Monthly', 'monthly']);
const WEEKLY = schedule(['Monthly', 'Weekly']);
const FAULT = 'schema-value';
const NOTES = 'file:///work/notes.md';
const markdown = HOSTS['notes.md']!;
const logged = HOSTS['gateway.log']!;

describe('messages inside an open document', () => {
  let editor: Editor;
  beforeEach(async () => (editor = await new Editor().start()));
  afterEach(async () => {
    await editor.stop();
    assert.deepEqual(editor.logged, []);
  });

  const positionOf = (document: TextDocument, text: string) =>
    document.positionAt(document.getText().indexOf(text) + 1);
  const actionsAt = (document: TextDocument, text: string, context = {}) => {
    const start = positionOf(document, text);
    return editor.ask<CodeAction[]>('codeAction', document.uri, {
      range: { start, end: start },
      context: { diagnostics: [], ...context },
    });
  };
  const after = (document: TextDocument, action: CodeAction | undefined) =>
    TextDocument.applyEdits(document, action!.edit!.changes![document.uri]!);
  const own = <Result>(method: string, params: object) =>
    editor.connection.sendRequest<Result>(`duis/${method}`, params);

  for (const [name, host] of Object.entries(HOSTS)) {
    it(`marks and explains one in ${name}, and mends it unless that is a log, as the saved file is marked`, async () => {
      const uri = `file:///work/${name}`;
      const document = editor.open(uri, host(FAULTY), name.endsWith('.xml') ? 'xml' : 'plaintext');
      const diagnostics = await editor.shows(uri, FAULT);
      assert.equal(document.getText(diagnostics[0]!.range), 'monthly');
      assert.deepEqual(
        await own('checkFile', { uri, bytes: Buffer.from(host(FAULTY)).toString('base64') }),
        diagnostics,
      );

      const hover = await editor.ask<Hover>('hover', uri, { position: positionOf(document, 'ScheduleFrequency') });
      assert.match(document.getText(hover.range), /^(sr:)?ScheduleFrequency$/);
      const actions = await actionsAt(document, 'monthly');
      if (name.endsWith('.log')) assert.deepEqual(actions, []);
      else assert.equal(after(document, actions[0]), host(VALID));
    });
  }

  it('says nothing of the text around a message', async () => {
    const document = editor.open(NOTES, markdown(FAULTY), 'markdown');
    for (const text of ['Reads', 'all.']) {
      assert.equal(await editor.ask('hover', NOTES, { position: positionOf(document, text) }), null);
      assert.deepEqual(await actionsAt(document, text), []);
    }
  });

  it('neither formats, completes nor fixes a host unasked', async () => {
    const document = editor.open(NOTES, markdown(FAULTY), 'markdown');
    const position = positionOf(document, 'ScheduleFrequency');
    const options = { tabSize: 8, insertSpaces: true };
    for (const method of ['formatting', 'completion', 'linkedEditingRange', 'documentSymbol', 'foldingRange'])
      assert.equal(await editor.ask(method, NOTES, { position, options }), null, method);
    assert.deepEqual(await actionsAt(document, 'monthly', { only: ['source.fixAll'] }), []);
    assert.deepEqual(await actionsAt(document, 'monthly', { only: ['quickfix'], triggerKind: 2 }), []);
  });

  it('offers no fix that the host would read as something else', async () => {
    const unfinished = changed(VALID, ['role=IS', 'role=MDR']);
    const titlesIn = async (name: string) => {
      const document = editor.open(`file:///work/${name}`, HOSTS[name]!(unfinished), 'plaintext');
      const range = { start: document.positionAt(0), end: document.positionAt(Infinity) };
      const actions = await editor.ask<CodeAction[]>('codeAction', document.uri, { range });
      return actions.map(({ title }) => title).join('\n');
    };
    assert.match(await titlesIn('notes.md'), /placeholder/);
    assert.doesNotMatch(await titlesIn('read.test.js'), /placeholder/);
  });

  it('accepts a finding in one message alone', async () => {
    const document = editor.open(NOTES, markdown(FAULTY) + markdown(FAULTY), 'markdown');
    await editor.shows(NOTES, FAULT, FAULT);
    const actions = await actionsAt(document, 'monthly');
    editor.change(
      NOTES,
      after(
        document,
        actions.find(({ title }) => title === `Ignore ${FAULT} in this message`),
      ),
    );
    await editor.shows(NOTES, FAULT);
  });

  it('gives each message its lenses, its schedule and its context', async () => {
    const document = editor.open(NOTES, markdown(VALID) + markdown(WEEKLY), 'markdown');
    const lenses = await editor.ask<CodeLens[]>('codeLens', NOTES);
    assert.deepEqual(
      lenses.filter(({ command }) => command!.title.startsWith('Next')).map(({ command }) => command!.arguments),
      [
        [NOTES, 0],
        [NOTES, 0, 1],
      ],
    );
    const runsOf = async (message: number) =>
      (await own<PanelYear>('schedule', { uri: NOTES, message, index: 0, page: 0 })).runs.length;
    assert.ok((await runsOf(1)) > 3 * (await runsOf(0)));

    const second = { uri: NOTES, message: 1 };
    for (const position of [positionOf(document, 'Weekly'), document.positionAt(Infinity)])
      assert.deepEqual(await own('messageNear', { uri: NOTES, position }), second);
    const edits = await own<TextEdit[]>('declare', { ...second, values: { role: 'GS' } });
    editor.change(NOTES, TextDocument.applyEdits(document, edits));
    const roleOf = async (message: number) =>
      (await own<ContextReport>('context', { uri: NOTES, message })).parts.find(({ key }) => key === 'role')!.value;
    assert.notEqual(await roleOf(0), 'GS');
    assert.equal(await roleOf(1), 'GS');
  });

  it("goes to a device's definition", async () => {
    const device = /<sr:DeviceID>([^<]*)/.exec(VALID)![1]!;
    const folder = folderWith({
      'duis.config.json': JSON.stringify({ devices: { [device]: { deviceType: 'ESME' } } }),
    });
    const uriOf = (name: string) => URI.file(join(folder, name)).toString();
    const document = editor.open(uriOf('postman.json'), HOSTS['postman.json']!(VALID), 'json');
    const found = await editor.ask<Location[]>('definition', document.uri, { position: positionOf(document, device) });
    assert.deepEqual(
      found.map(({ uri }) => uri),
      [uriOf('duis.config.json')],
    );
  });

  it('checks and mends a second message in a DUIS document', async () => {
    const uri = 'file:///work/two.xml';
    const second = FAULTY.slice(FAULTY.indexOf('<!-- duis'));
    const document = editor.open(uri, VALID + second);
    await editor.shows(uri, 'xml-syntax', FAULT);
    const [mend] = await actionsAt(document, 'monthly');
    assert.equal(after(document, mend), VALID + changed(second, ['monthly', 'Monthly']));
  });

  for (const language of ['plaintext', 'html', 'xml']) {
    it(`checks a message, or a log, pasted into an untitled editor that is taken for ${language}`, async () => {
      editor.open('untitled:Untitled-1', FAULTY.slice(FAULTY.indexOf('<sr:Request')), language);
      await editor.shows('untitled:Untitled-1', FAULT, 'E050107');
      editor.change('untitled:Untitled-1', logged(FAULTY) + logged(FAULTY));
      await editor.shows('untitled:Untitled-1', FAULT, FAULT);
    });
  }

  it('moves remembered findings with their message, and forgets them when its context changes', async () => {
    editor.open(NOTES, markdown(FAULTY), 'markdown');
    await editor.shows(NOTES, FAULT);
    const text = `${markdown(FAULTY)}${markdown(FAULTY)}${markdown(FAULTY)}`;
    editor.change(NOTES, text);
    const document = TextDocument.create(NOTES, 'markdown', 0, text);
    const starts = (await editor.shows(NOTES, FAULT, FAULT, FAULT)).map(({ range }) => document.offsetAt(range.start));
    assert.deepEqual(
      starts,
      [...text.matchAll(/monthly/g)].map(({ index }) => index),
    );

    editor.change(NOTES, markdown(VALID));
    await editor.shows(NOTES);
    editor.change(NOTES, markdown(VALID).replace('```xml', '<!-- duis: activeSchedules=99 -->\n```xml'));
    await editor.shows(NOTES, 'E050108');
    editor.change(NOTES, markdown(VALID));
    await editor.shows(NOTES);
    editor.changeSettings(() => ({ activeSchedules: 99 }));
    await editor.shows(NOTES, 'E050108');
  });

  it('is turned off by its setting, which leaves DUIS documents alone', async () => {
    editor.open(NOTES, markdown(FAULTY), 'markdown');
    await editor.shows(NOTES, FAULT);
    editor.changeSettings(() => ({ embeddedMessages: false }));
    await editor.shows(NOTES);
    editor.open('file:///work/one.xml', FAULTY);
    await editor.shows('file:///work/one.xml', FAULT);
  });

  it('shows the gravest thousand findings of a long log, and answers while it checks', async () => {
    const uri = 'file:///work/long.log';
    const cutOff = `${logged(VALID).slice(0, 500)}\n`;
    const distinct = Array.from({ length: 600 }, (_, index) => `${index} ${logged(VALID)}`).join('');
    const document = editor.open(uri, cutOff.repeat(1100) + distinct + logged(FAULTY), 'log');
    assert.ok(await editor.ask('hover', uri, { position: positionOf(document, 'monthly') }));
    assert.equal(editor.published.length, 0);
    const shown = await editor.shows(uri, ...Array<string>(998).fill('not-checked'), 'too-many-findings', FAULT);
    assert.match(shown.at(-2)!.message as string, /^102 more findings \(0 errors\) are not shown/);
  });
});
