import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type * as Lsp from 'vscode-languageserver/node';
import { createMessageConnection } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { DUIS_COMMAND } from '../../scripts/paths';
import { folderWith } from '../support/disk';
import { CAPABILITIES, Editor } from '../support/editor';
import { readExample, SCHEDULE, schedule } from '../support/engine';

const FILE = 'memory:/m.xml';
const SLIP = schedule(['Monthly', 'monthly']);
const ENDS_EARLY = schedule(['2027-12-31', '2027-01-30']);
const WHOLE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
const VERSIONED = { ...CAPABILITIES, workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } } };

describe('the protocol', () => {
  let editor: Editor;
  let applied: Lsp.WorkspaceEdit[];
  const start = async (capabilities: Lsp.ClientCapabilities, options = {}) => {
    editor = await new Editor().start(null, capabilities, options);
    applied = [];
    editor.connection.onRequest('workspace/applyEdit', ({ edit }) => (applied.push(edit), { applied: true }));
  };
  const actions = <Action = Lsp.CodeAction>(context: object = {}, uri = FILE) =>
    editor.ask<Action[]>('codeAction', uri, { range: WHOLE, context: { diagnostics: [], ...context } });
  const execute = (command: Lsp.Command) => editor.connection.sendRequest('workspace/executeCommand', command);
  afterEach(async () => {
    assert.deepEqual(editor.logged, []);
    await editor.stop();
  });

  it('puts the version on an edit', async () => {
    await start(VERSIONED);
    editor.open(FILE, SCHEDULE);
    editor.change(FILE, SLIP);
    for (const only of [['quickfix'], ['source']]) {
      const [{ edit }] = await actions({ only });
      assert.deepEqual((edit!.documentChanges![0] as Lsp.TextDocumentEdit).textDocument, { uri: FILE, version: 2 });
    }
  });

  it('gives commands to an editor that has no literals, and refuses a stale one', async () => {
    await start({ workspace: { applyEdit: true } });
    const document = editor.open(FILE, SLIP);
    const [command] = await actions<Lsp.Command>();
    await execute(command);
    assert.equal(TextDocument.applyEdits(document, applied[0].changes![FILE]), SCHEDULE);
    editor.change(FILE, SLIP.replace('<sr:Body>', '\n<sr:Body>'));
    await execute(command);
    assert.equal(applied.length, 1);
    assert.match(editor.shown.join(), /the file has changed/);
    await assert.rejects(execute({ ...command, arguments: [FILE] }), { code: -32602 });
    await assert.rejects(execute({ ...command, command: 'other' }), { code: -32602 });
  });

  it('fixes a config by command too', async () => {
    await start({ workspace: { applyEdit: true } });
    const stored = editor.open('memory:/duis.config.json', '{ "rules": { "E41": "off" } }');
    await execute((await actions<Lsp.Command>({}, stored.uri))[0]);
    assert.equal(TextDocument.applyEdits(stored, applied[0].changes![stored.uri]), '{ "rules": { "E42": "off" } }');
  });

  it('gives VS Code commands, but an edit on saving', async () => {
    await start(VERSIONED, { isOwnClient: true });
    editor.open(FILE, SLIP);
    const carries = async (only: string, triggerKind: number) =>
      Object.keys((await actions({ only: [only], triggerKind }))[0]).filter((key) => /^(edit|command)$/.test(key));
    assert.deepEqual(
      [await carries('quickfix', 2), await carries('source.fixAll', 1), await carries('source.fixAll', 2)],
      [['command'], ['command'], ['edit']],
    );
  });

  it('matches kinds by whole parts', async () => {
    await start(CAPABILITIES);
    editor.open(FILE, SLIP);
    assert.deepEqual(await actions({ only: ['quick', 'source.fix'] }), []);
  });

  it('sends nothing optional to an editor that declares nothing', async () => {
    await start({});
    editor.settings = () => assert.fail('The editor cannot be asked.');
    const document = editor.open(FILE, SLIP);
    assert.deepEqual(await actions(), []);
    const symbols = await editor.ask<Lsp.SymbolInformation[]>('documentSymbol', FILE);
    assert.ok(symbols.every((symbol) => symbol.location.uri === FILE && symbol.kind <= 18 && !('children' in symbol)));
    assert.match(symbols.find(({ name }) => name === 'ScheduleFrequency')!.containerName!, /CreateSchedule/);
    const position = document.positionAt(SLIP.indexOf('monthly'));
    const items = await editor.ask<Lsp.CompletionItem[]>('completion', FILE, { position });
    assert.ok(items.length > 0);
    for (const { kind, insertTextFormat, labelDetails, preselect, documentation } of items) {
      assert.deepEqual([kind, insertTextFormat, labelDetails, preselect], [12, 1, undefined, undefined]);
      assert.notEqual(typeof documentation, 'object');
    }
  });

  for (const declared of [true, false]) {
    it(`${declared ? 'sends' : 'leaves out'} related information and isPreferred`, async () => {
      const codeAction = { ...CAPABILITIES.textDocument!.codeAction, isPreferredSupport: declared };
      await start({ textDocument: { codeAction, publishDiagnostics: { relatedInformation: declared } } });
      editor.open(FILE, ENDS_EARLY);
      const [diagnostic] = await editor.shows(FILE, 'E050103');
      assert.equal('relatedInformation' in diagnostic, declared);
      const [action] = await actions();
      assert.deepEqual(['isPreferred' in action, action.diagnostics], [declared, [diagnostic]]);
    });

    it(`only warns about a signed message if the editor cannot ${declared ? 'ask' : 'apply an edit'}`, async () => {
      await start({ workspace: { applyEdit: declared } });
      if (!declared) editor.connection.onRequest('window/showMessageRequest', ({ actions }) => actions[0]);
      const warned = new Promise<Lsp.ShowMessageParams>((resolve) =>
        editor.connection.onNotification('window/showMessage', resolve),
      );
      editor.open(FILE, readExample('signed-request'));
      assert.deepEqual(await editor.ask('formatting', FILE, { options: { tabSize: 4, insertSpaces: false } }), []);
      assert.match((await warned).message, /signed/);
      assert.deepEqual(applied, []);
    });
  }

  it('does not say, on formatting, that a digest holds when it was not verified', async () => {
    await start({});
    const warned = new Promise<Lsp.ShowMessageParams>((resolve) =>
      editor.connection.onNotification('window/showMessage', resolve),
    );
    editor.open(FILE, readExample('signed-request').replace('xmlenc#sha256', 'xmlenc#ripemd160'));
    assert.deepEqual(await editor.ask('formatting', FILE, { options: { tabSize: 4, insertSpaces: false } }), []);
    assert.match((await warned).message, /digest was not verified/);
  });

  it("follows the editor's order of formats, and its limit on folds", async () => {
    await start({
      textDocument: { hover: { contentFormat: ['plaintext', 'markdown'] }, foldingRange: { rangeLimit: 2 } },
    });
    const position = editor.open(FILE, SCHEDULE).positionAt(SCHEDULE.indexOf('4.6.1<'));
    const { contents } = await editor.ask<{ contents: Lsp.MarkupContent }>('hover', FILE, { position });
    assert.equal(contents.kind, 'plaintext');
    assert.equal((await editor.ask<unknown[]>('foldingRange', FILE)).length, 2);
  });

  it('takes null for an absent field', async () => {
    const textDocument = { ...CAPABILITIES.textDocument, foldingRange: { rangeLimit: null }, completion: null };
    await start({ workspace: null, textDocument } as never, { typingPause: null, isOwnClient: null });
    editor.open(FILE, SCHEDULE);
    await editor.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: FILE, version: 2 },
      contentChanges: [{ range: null, rangeLength: null, text: SLIP }],
    });
    await editor.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
    assert.match((await actions({ only: null, triggerKind: null }))[0].title, /Monthly/);
    assert.notDeepEqual(await editor.ask('foldingRange', FILE, { workDoneToken: null }), []);
    assert.equal(await execute({ title: '', command: 'duis.listRuns', arguments: null as never }), null);
  });

  it('checks a document whatever its URI', async () => {
    await start(CAPABILITIES);
    for (const uri of [
      'file:////server/share/m.xml',
      'file://///server/share/m.xml',
      'file://server/share/m.xml',
      'file:///c%3A/m.xml',
      'file:///C:/m.xml',
      'file:///100%/%00.xml',
      'file:',
      'file://server',
      'untitled:',
      'other:////m.xml',
      'not a scheme:m.xml',
      'm.xml',
    ]) {
      editor.open(uri, ENDS_EARLY);
      await editor.shows(uri, 'E050103');
      assert.deepEqual(await actions({}, `${uri}/duis.config.json`), []);
    }
  });

  it('finds the config by any spelling of a local path, but not for another host', async function () {
    await start(CAPABILITIES);
    if (process.platform === 'win32') this.skip();
    const { path } = URI.file(join(folderWith({ 'duis.config.json': { rules: { E050103: 'off' } } }), 'm.xml'));
    for (const prefix of ['file:', 'file:///', 'file://localhost', 'FILE://']) {
      editor.open(prefix + path, ENDS_EARLY);
      await editor.shows(prefix + path);
    }
    await editor.shows(editor.open(`file://elsewhere${path}`, ENDS_EARLY).uri, 'E050103');
  });
});

describe("the server's life", () => {
  const launch = () => {
    const child = spawn(process.execPath, [DUIS_COMMAND, 'lsp', '--stdio']);
    const connection = createMessageConnection(child.stdout, child.stdin);
    connection.listen();
    const exit = async () => {
      void connection.sendNotification('exit');
      return (await once(child, 'exit'))[0];
    };
    const initialize = () => connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
    const symbols = () => connection.sendRequest('textDocument/documentSymbol', { textDocument: { uri: FILE } });
    children.push(child);
    return { connection, exit, initialize, symbols };
  };
  const children: ReturnType<typeof spawn>[] = [];
  after(() => children.forEach((child) => child.kill()));

  it('serves only between initialize and shutdown, and then exits with 0', async () => {
    const { connection, exit, initialize, symbols } = launch();
    await assert.rejects(symbols(), { code: -32002 });
    await assert.rejects(connection.sendRequest('shutdown'), { code: -32002 });
    await initialize();
    await assert.rejects(initialize(), { code: -32600 });
    assert.equal(await symbols(), null);
    await connection.sendRequest('shutdown');
    for (const request of [symbols, initialize, () => connection.sendRequest('shutdown')])
      await assert.rejects(request(), { code: -32600 });
    assert.equal(await exit(), 0);
  });

  it('exits with 1 if it was not shut down', async () => {
    assert.equal(await launch().exit(), 1);
    const { exit, initialize } = launch();
    await initialize();
    assert.equal(await exit(), 1);
  });
});
