import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually, open, run, write } from './actions';

const inBody = (content: string) => `<sr:Body>\n  ${content}\n</sr:Body>`;

/** The keys are all sent before the extension hears of the first. */
const outrun = (keys: string) => Promise.all([...keys].map((text) => run('type', { text })));

export function defineTypingSuite() {
  describe('a typist who outruns the end tags', () => {
    afterEach(() => run('workbench.action.revertAndCloseActiveEditor'));

    for (const [keys, wanted] of [
      ['<a>1', '<a>1|</a>'],
      ['<a><b>1', '<a><b>1|</b></a>'],
      ['<a>\n<b>1', '<a>\n    <b>1|</b>\n  </a>'],
      ['<a>\n<b>\n<c>', '<a>\n    <b>\n      <c>|</c>\n    </b>\n  </a>'],
      ['<a>\n<b>1</\n<c>2', '<a>\n    <b>1</b>\n    <c>2|</c>\n  </a>'],
    ]) {
      it(`gets them all after ${JSON.stringify(keys)}, and keeps the cursor`, async () => {
        await write('outrun.duis', inBody(''));
        const editor = await open('outrun.duis');
        const shows = (content: string) => eventually(() => assert.equal(editor.document.getText(), inBody(content)));
        editor.options = { insertSpaces: true, tabSize: 2 };
        editor.selection = new vscode.Selection(1, 2, 1, 2);
        await outrun(keys);
        await shows(wanted.replace('|', ''));
        await outrun('|');
        await shows(wanted);
      });
    }
  });
}
