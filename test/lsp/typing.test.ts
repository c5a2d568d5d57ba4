import assert from 'node:assert/strict';
import type { CompletionItem, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parseXml } from '../../server/src/xml/parse';
import { applyEdits } from '../../server/src/xml/text';
import { CAPABILITIES, Editor } from '../support/editor';

describe('typing, over the protocol', () => {
  let editor: Editor;
  let files = 0;
  beforeEach(async () => (editor = await new Editor().start()));
  afterEach(async () => {
    await editor.stop();
    assert.deepEqual(editor.logged, []);
  });

  /** "|" marks the cursor. */
  function open(marked: string, language = 'duis') {
    const document = editor.open(`untitled:${++files}`, marked.replace('|', ''), language);
    return { document, position: document.positionAt(marked.indexOf('|')) };
  }

  async function typed(marked: string, language?: string) {
    const { document, position } = open(marked, language);
    const ch = /([^ \t])[ \t]*\|/.exec(marked)![1];
    const options = { tabSize: 2, insertSpaces: !marked.includes('\t') };
    const edits = await editor.ask<TextEdit[] | null>('onTypeFormatting', document.uri, { position, ch, options });
    return TextDocument.applyEdits(document, edits ?? []);
  }

  for (const [what, before, after] of [
    ['closes a start tag', '<r><sr:a>|</r>', '<r><sr:a></sr:a></r>'],
    ['closes one with ">" in an attribute', '<r><a b="1>2"\n c=\'"\'>|</r>', '<r><a b="1>2"\n c=\'"\'></a></r>'],
    ['closes one inside its namesake', '<r><a><a>|</a></r>', '<r><a><a></a></a></r>'],
    ['closes one before its namesake', '<r><a>|\n<a>1</a></r>', '<r><a></a>\n<a>1</a></r>'],
    ['closes one after a comment', '\uFEFF<!-- <x> --><r>|', '\uFEFF<!-- <x> --><r></r>'],
    ['completes an end tag', '<r><a>1</|</r>', '<r><a>1</a></r>'],
    ['uses a ">" that is there', '<r><a>1</|></r>', '<r><a>1</a></r>'],
    ['completes and outdents', '<r>\n  <a>\n    <b/>\n    </|\n</r>', '<r>\n  <a>\n    <b/>\n  </a>\n</r>'],
    ['steps over the end tag', '<r><a>1</|</a></r>', '<r><a>1</a></r>'],
    ['steps over one on the next line', '<r>\n  <a/>\n  </|\n</r>\n', '<r>\n  <a/>\n</r>\n'],
    ["does not step over a namesake's", '<a><a></|</a>', '<a><a></a></a>'],
    ['outdents a typed end tag', '<r>\n  <a/>\n  </r>|', '<r>\n  <a/>\n</r>'],
    ['indents after a start tag', '<r>\n  <a>\n|\n</r>', '<r>\n  <a>\n    \n</r>'],
    ['keeps the level after a child', '<r>\n  <a/>\n|\n</r>', '<r>\n  <a/>\n  \n</r>'],
    ['opens a line between two tags', '<r>\n  <a>\n  |</a>\n</r>', '<r>\n  <a>\n    \n  </a>\n</r>'],
    ['outdents an end tag that Enter moves', '<r>\n  <a/>\n  |</r>', '<r>\n  <a/>\n</r>'],
  ]) {
    it(what, async () => {
      assert.equal(await typed(before), after);
      if (!before.includes('\n  ')) return;
      const saved = (text: string) => text.replaceAll('\n', '\r\n').replaceAll('  ', '\t');
      assert.equal(await typed(saved(before)), saved(after));
    });
  }

  for (const text of [
    ...['<r><a/>|</r>', '<r><a>|1</a></r>', '<r><a>|</a></r>', '<r><a>|12</r>', '<r>1 >|', '<r><a/|', '<r>1/|'],
    ...['<r><a b="1>|"/></r>', '<r><a b="1>|', '<r><a b="</|"/></r>', '<r><a b="></|"/></r>', '<r></|r>', '</|'],
    ...['<r><!-- <a>| --></r>', '<r><!-- <a>|', '<r><!-- </| --></r>', '<r><!-- a -->|', '<r><!--\n|--></r>'],
    ...['<r><![CDATA[<a>|]]></r>', '<r><![CDATA[<a></|', '<?xml version="1.0"?>|', '<r><?a <b>|?></r>'],
    ...['<r>\n  <a>QUJD\n|REVG</a></r>', '<r>\n  <a>1\n</a>|</r>', '<r>\n  <a\n|b="1"/></r>'],
  ]) {
    it(`leaves ${JSON.stringify(text)} alone`, async () => assert.equal(await typed(text), text.replace('|', '')));
  }

  it('works in DUIS of the language xml, and in no other XML', async () => {
    assert.equal(await typed('<sr:ReadInventory>|', 'xml'), '<sr:ReadInventory></sr:ReadInventory>');
    assert.equal(await typed('<project>|', 'xml'), '<project>');
    assert.equal(await renamed('<pro|ject/>', 'a', 'xml'), undefined);
  });

  it('only indents when duis.autoCloseTags is off', async () => {
    editor.changeSettings(() => ({ autoCloseTags: false }));
    assert.equal(await typed('<r>|'), '<r>');
    assert.equal(await typed('<r></|'), '<r></');
    assert.equal(await typed('<r>\n  </r>|'), '<r>\n</r>');
  });

  // On accepting an item, VS Code overwrites whatever was added after the cursor since it asked for the list.
  it('offers our own client a value with its end tag, in place of the one that ">" is about to add', async () => {
    await editor.stop();
    editor = await new Editor().start(null, CAPABILITIES, { isOwnClient: true });
    const { document, position } = open(
      '<CreateSchedule xmlns="http://www.dccinterface.co.uk/ServiceUserGateway"><ScheduleFrequency>|</CreateSchedule>',
    );
    const context = { triggerKind: 2, triggerCharacter: '>' };
    const [first] = await editor.ask<CompletionItem[]>('completion', document.uri, { position, context });
    assert.equal(first.textEdit!.newText, 'Daily</ScheduleFrequency>');
  });

  it('lists an end tag unasked only where typing "</" will not complete it', async () => {
    const labels = async (triggerKind: number, typed = '</') => {
      const { document, position } = open(`<sr:ReadInventory><sr:UPRN>1${typed}|\n</sr:ReadInventory>`);
      const items = await editor.ask<CompletionItem[]>('completion', document.uri, {
        position,
        context: { triggerKind },
      });
      return items.map(({ label }) => label);
    };
    const [asked, unasked] = [1, 2];
    assert.deepEqual(await labels(unasked), ['</sr:UPRN>']);
    await editor.stop();
    editor = await new Editor().start(null, CAPABILITIES, { isOwnClient: true });
    assert.deepEqual([await labels(unasked, '<'), await labels(unasked)], [[], []]);
    assert.deepEqual(await labels(asked), ['</sr:UPRN>']);
    editor.changeSettings(() => ({ autoCloseTags: false }));
    assert.deepEqual(await labels(unasked), ['</sr:UPRN>']);
  });

  async function renamed(marked: string, newName: string, language?: string) {
    const { document, position } = open(marked, language);
    const edit = await editor.ask<WorkspaceEdit | null>('rename', document.uri, { position, newName });
    return edit ? TextDocument.applyEdits(document, edit.changes![document.uri]) : undefined;
  }

  it('renames both tags from either', async () => {
    assert.equal(await renamed('<p:a|><p:a/></p:a>', 'b'), '<p:b><p:a/></p:b>');
    assert.equal(await renamed('<p:a x="1">\r\n</p:|a >', 'q:b'), '<q:b x="1">\r\n</q:b >');
    assert.equal(await renamed('<|p:a></p:a>', 'b'), '<b></b>');
    assert.equal(await renamed('<r><a|/></r>', 'b'), '<r><b/></r>');
    assert.equal(await renamed('<r><a|>1</abc></r>', 'b'), '<r><b>1</b></r>');
    assert.equal(await renamed('<r>1|2</r>', 'b'), undefined);
  });

  it('offers the name without its prefix, and refuses what is no name', async () => {
    const { document, position } = open('<sr:Bo|dy/>');
    assert.deepEqual(await editor.ask('prepareRename', document.uri, { position }), {
      range: { start: { line: 0, character: 4 }, end: { line: 0, character: 8 } },
      placeholder: 'Body',
    });
    for (const name of ['', 'a b', '1a', 'a>', 'a:b:c', ':a'])
      await assert.rejects(renamed('<a|/>', name), /is not an XML name/);
  });
});

describe('the fix that adds end tags', () => {
  for (const [before, after] of [
    ['<r>\n  <a>\n    <b>1', '<r>\n  <a>\n    <b>1</b>\n  </a>\n</r>'],
    ['<r>\r\n\t<a>\r\n\t\t<b/> <!-- b -->\r\n</r>', '<r>\r\n\t<a>\r\n\t\t<b/> <!-- b -->\r\n\t</a>\r\n</r>'],
    ['<r><a>\n  <b/> <!-- b -->', '<r><a>\n  <b/> <!-- b -->\n</a></r>'],
    ['<r><a><b>1', '<r><a><b>1</b></a></r>'],
  ]) {
    it(`follows the layout of ${JSON.stringify(before)}`, () =>
      assert.equal(applyEdits(before, parseXml(before, () => true).faults[0].fix!.edits), after));
  }
});
