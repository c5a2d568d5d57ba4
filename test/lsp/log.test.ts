import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { CodeLens, DocumentSymbol, Hover, Location, ShowDocumentParams } from 'vscode-languageserver';
import { fromRoot } from '../../scripts/paths';
import type { PanelConversation } from '../../server/src/lsp/protocol';
import { CAPABILITIES, Editor } from '../support/editor';
import { changed } from '../support/engine';
import { answer, logOf, request } from '../support/logs';

const LOG = readFileSync(fromRoot('examples/adapter.log'), 'utf8');

for (const uri of ['file:///work/adapter.log', 'untitled:Untitled-1'])
  describe(`an open log at ${uri}`, () => {
    let editor: Editor;
    beforeEach(async () => {
      editor = await new Editor().start(null, { ...CAPABILITIES, window: { showDocument: { support: true } } });
    });
    afterEach(async () => {
      await editor.stop();
      assert.deepEqual(editor.logged, []);
    });
    const open = (text = LOG) => editor.open(uri, text, 'log');

    it('has the errors that the DCC gave, each linked to its response', async () => {
      open();
      const errors = (await editor.shows(uri, 'E050111', 'mp192-draft', 'E050103')).filter(
        ({ severity }) => severity === 1,
      );
      const links = errors.map(({ relatedInformation }) => relatedInformation!.at(-1)!.location);
      assert.deepEqual(
        links.map((link) => [link.uri, link.range.start.line + 1]),
        [
          [uri, 31],
          [uri, 35],
        ],
      );
    });

    it('has lenses that lead to the answer, back, and to the cause', async () => {
      const document = open();
      const shown: ShowDocumentParams[] = [];
      editor.connection.onRequest('window/showDocument', (params: ShowDocumentParams) => ({
        success: shown.push(params) > 0,
      }));
      const lenses = await editor.ask<CodeLens[]>('codeLens', uri);
      const follow = async (title: string) => {
        const { command } = lenses.find((lens) => lens.command!.title.startsWith(title))!;
        await editor.connection.sendRequest('workspace/executeCommand', command);
        const { selection } = shown.at(-1)!;
        return `${selection!.start.line + 1} ${document.getText(selection)}`;
      };
      assert.equal(await follow('5.1 Create Schedule · rejected with E050111 after 1.2 s · 00-BB-'), '31 sr:Response');
      assert.equal(await follow('Request on line 12'), '12 sr:Request');
      assert.equal(await follow('Cause: 4.3'), '25 4.3');
      const read =
        "4.1.1 Read Instantaneous Import Registers · answered after 2 min 18 s · Secure's 95% figure is 7 min 25 s";
      assert.equal(await follow(read), '33 sr:Response');
    });

    it('leads from a code to its cause, and from a device to its inventory', async () => {
      const document = open();
      const at = (offset: number) => ({ position: document.positionAt(offset + 2) });
      const [cause] = await editor.ask<Location[]>('definition', uri, at(LOG.indexOf('E050103')));
      assert.equal(document.getText(cause.range), '2026-10-31Z');
      const device = at(LOG.lastIndexOf('00-BB-', LOG.indexOf('DSPReadInstantaneousPrepayValues')));
      const [record] = await editor.ask<Location[]>('definition', uri, device);
      assert.deepEqual([record.uri, record.range.start.line + 1], [uri, 5]);
      assert.match(JSON.stringify(await editor.ask<Hover>('hover', uri, device)), /inventory response on line 5/);
    });

    it('lists its exchanges in the outline, and filters them for the panel', async () => {
      open();
      const symbols = await editor.ask<DocumentSymbol[]>('documentSymbol', uri);
      assert.deepEqual(
        [symbols.length, symbols[7].name],
        [10, '7.4 Read Supply Status: failed with N13 after 4 min 1 s'],
      );
      const view = { uri, page: 7, filter: { outcome: 'rejected', srv: '5.1', device: 'aa10' } };
      const { rows, page, counts } = await editor.connection.sendRequest<PanelConversation>('duis/conversation', view);
      assert.deepEqual([rows.map(({ code }) => code), page], [['E050103'], 0]);
      assert.deepEqual(
        counts.filter(([, amount]) => amount > 0),
        [
          ['answered', 1],
          ['rejected', 1],
        ],
      );
    });

    it('judges a request again when its answer is appended', async () => {
      const valid = request('5.1', 1, { scheduled: '4.8.2' });
      const late = changed(valid, ['2026-11-23Z', '2026-11-01Z']);
      open(logOf(late));
      assert.equal((await editor.shows(uri, 'E050101'))[0].severity, 1);
      editor.change(uri, logOf(late, answer(valid), late.slice(0, 200)));
      assert.equal((await editor.shows(uri, 'E050101', 'not-checked'))[0].severity, 2);
    });
  });
