import assert from 'node:assert/strict';
import type { CompletionItem } from 'vscode-languageserver';
import { DUIS_NAMESPACE } from '../../server/src/schema/model';
import { Editor } from '../support/editor';
import { SCHEDULE } from '../support/engine';

describe('beginning a message in a plain .xml file', () => {
  let editor: Editor;
  beforeEach(async () => (editor = await new Editor().start()));
  afterEach(() => editor.stop());

  async function itemsAt(marked: string) {
    const uri = 'untitled:new.xml';
    const position = editor.open(uri, marked.replace('|', '')).positionAt(marked.indexOf('|'));
    return (await editor.ask<CompletionItem[] | null>('completion', uri, { position })) ?? [];
  }

  it('offers a request only on "<sr:" until it has seen some DUIS', async () => {
    assert.deepEqual(await itemsAt('<|'), []);
    assert.ok((await itemsAt('<sr:|')).some(({ label }) => label === '5.1 Create Schedule'));
  });

  it('then offers one on "<", and reports nothing', async () => {
    editor.open('untitled:seen.xml', SCHEDULE);
    await editor.ask('codeLens', 'untitled:seen.xml');
    for (const marked of [
      '<|',
      '<|>',
      '<5.1|',
      '\uFEFF<sr:Re|',
      '<?xml version="1.0"?>\r\n<|\r\n',
      '<!-- <a> -->\n<|\n<!-- b -->',
    ])
      assert.ok(
        (await itemsAt(marked)).some(({ label }) => label === '5.1 Create Schedule'),
        marked,
      );
    assert.deepEqual(
      editor.published.flatMap(({ diagnostics }) => diagnostics),
      [],
    );
  });

  it('offers the namespace, and closes its quote if need be', async () => {
    for (const [marked, closing] of [
      ['<sr:Request xmlns:sr="|"', ''],
      ['<sr:Request xmlns:sr="|', '"'],
      ['<sr:Request xmlns:sr="| schemaVersion="5.4">', '"'],
      ["<d:Response a='1'\n  xmlns:d='ht|'></d:Response>", ''],
    ])
      assert.deepEqual(
        (await itemsAt(marked)).map(({ textEdit }) => textEdit?.newText),
        [DUIS_NAMESPACE + closing],
        marked,
      );
  });

  it('offers nothing in other XML', async () => {
    for (const marked of [
      '|',
      '<proj|',
      '<project><|</project>',
      '<|\n<project/>',
      '<project xmlns="|"/>',
      '<!-- <|',
      '<a>duis-|</a>',
    ])
      assert.deepEqual(await itemsAt(marked), [], marked);
  });
});
