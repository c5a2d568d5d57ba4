import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Page } from 'playwright-core';
import { VSIX } from '../../scripts/paths';
import { packageExtension } from '../../scripts/vsix';
import { launchVsCode } from '../editor/browser';
import { openByKeyboard, runByKeyboard, snapshot } from '../editor/screen';
import { check, folderWith } from '../support/disk';
import { readExample } from '../support/engine';
import { eventually } from '../support/eventually';

const MESSAGE = '<sr:ReadInventory>\n  \n</sr:ReadInventory>';
const around = (content: string) => MESSAGE.replace('\n  \n', `\n  ${content}\n`);
const SCHEDULE = '<CreateSchedule xmlns="http://www.dccinterface.co.uk/ServiceUserGateway">\n  \n</CreateSchedule>';
let page: Page;

const onScreen = () =>
  page.locator('.editor-instance .view-lines > .view-line').evaluateAll((lines) =>
    lines
      .sort((a, b) => parseInt(a.style.top) - parseInt(b.style.top))
      .map((line) => line.textContent!.replaceAll('\u00A0', ' '))
      .join('\n'),
  );

async function shows(expected: string) {
  await eventually(async () => assert.equal(await onScreen(), expected));
}

async function press(...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Types, then waits for what the editor should make of it. */
async function type(keys: string, expected: string) {
  await page.keyboard.type(keys);
  await shows(expected);
}

async function savesAs(path: string, expected: string) {
  await press('Control+S');
  await eventually(() => assert.equal(readFileSync(path, 'utf8'), expected));
}

async function edit(name: string) {
  await openByKeyboard(page, name);
  await page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
}

const isActive = () => page.locator('.statusbar-item[id^="duis-xml"]').first().waitFor();

/** Opens a copy of MESSAGE, with the cursor on its empty line. */
async function enter(name: string) {
  await edit(name);
  await isActive();
  await press('ArrowDown', 'End');
}

function inVsCode(folder: string, paths?: Record<string, string>) {
  let vscode: Awaited<ReturnType<typeof launchVsCode>>;
  before(async () => {
    vscode = await launchVsCode({ folder, vsix: VSIX, paths });
    page = vscode.page;
    await vscode.open();
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
  });
  afterEach(function () {
    return snapshot(page, `typing-${this.currentTest!.title.replace(/\W+/g, '-')}`);
  });
  after(() => vscode?.close());
}

describe('typing, in the installed .vsix', () => {
  before(packageExtension);

  describe('on its own', () => {
    const folder = folderWith({
      '.vscode/settings.json': JSON.stringify({ 'editor.tabSize': 2, 'files.autoSave': 'off' }),
      'duis.config.json': JSON.stringify({ today: '2027-01-15', role: 'IS', generation: 'SMETS1' }),
      'create-schedule.xml': '',
      'read-inventory.xml': '',
      'read-inventory.duis': '',
      ...Object.fromEntries(['fast-whole', 'slow-whole', 'mid-whole', 'fast-short'].map((name) => [`${name}.xml`, ''])),
      'plain.xml': MESSAGE,
      'own.duis': MESSAGE,
      'cursors.xml': MESSAGE,
      'tabs.xml': '<sr:ReadInventory>\r\n\t<a/>\r\n</sr:ReadInventory>',
      'value.xml': SCHEDULE,
      'pom.xml': '',
    });
    inVsCode(folder);
    before(async () => {
      await edit('plain.xml');
      await isActive();
      await runByKeyboard(page, 'View: Close All Editors');
    });

    for (const name of ['create-schedule.xml', 'read-inventory.xml', 'read-inventory.duis']) {
      it(`writes ${name} from nothing, with no blank or end tag typed in full`, async () => {
        const wanted = readExample(parse(name).name).replace(/<!--.*-->\n/g, '');
        await edit(name);
        const lines = wanted.trimEnd().split('\n');
        const open: string[] = [];
        for (const [index, line] of lines.entries()) {
          const [, margin, tag, qname, value] = /^( *)(<\/?([^\s>]+)[^>]*>)([^<]*)/.exec(line)!;
          const showsLine = (text: string) => shows([...lines.slice(0, index), text, ...open].join('\n'));
          const isParent = !line.includes('</') && !tag.startsWith('<?');
          if (tag.startsWith('</')) open.shift();
          await page.keyboard.type(tag.startsWith('</') ? '</' : tag);
          if (value !== '') {
            await showsLine(`${margin}${tag}</${qname}>`);
            await page.keyboard.type(`${value}</`);
            // The line looks the same before the "</" is drawn as after it is completed.
            await page
              .locator('[id="status.editor.selection"]', { hasText: new RegExp(`Col ${line.length + 1}$`) })
              .waitFor();
          }
          await showsLine(isParent ? `${line}</${qname}>` : line);
          if (isParent) open.unshift(`${margin}</${qname}>`);
          await press('Enter');
        }
        await savesAs(join(folder, name), wanted);
        assert.deepEqual(check(folder, name)[name], []);
        await page.locator('#status\\.problems[aria-label^="No Problems"]').waitFor();
      });
    }

    for (const [name, delay, endTag] of [
      ['fast-whole', 0, '$&'],
      ['slow-whole', 70, '$&'],
      ['mid-whole', 15, '$&'],
      ['fast-short', 0, '</'],
    ] as const) {
      it(`comes out right when typed key by key: ${name}`, async () => {
        const wanted = readExample('read-inventory')
          .replace(/<[!?].*>\n/g, '')
          .trimEnd();
        await edit(`${name}.xml`);
        await page.keyboard.type(wanted.replace(/^ +/gm, '').replace(/<\/[\w:]+>/g, endTag), { delay });
        await shows(wanted);
      });
    }

    for (const name of ['plain.xml', 'own.duis']) {
      it(`undoes, outdents and renames in ${name}`, async () => {
        await enter(name);
        await type('<a>', around('<a></a>'));
        await press('Control+Z');
        await shows(around('<a>'));
        await type('\n<b/>\n</', around('<a>\n    <b/>\n  </a>'));
        await press('Control+Z');
        await shows(around('<a>\n    <b/>\n    </'));
        await type('a>', around('<a>\n    <b/>\n  </a>'));
        await press('ArrowLeft', 'F2');
        await page.locator('.rename-box input:focus').waitFor();
        await type('Other\n', around('<Other>\n    <b/>\n  </Other>'));
      });
    }

    it('serves each cursor, and a typist who does not wait', async () => {
      await enter('cursors.xml');
      await type('<a/>\n<b/>', around('<a/>\n  <b/>'));
      await press('Backspace', 'Backspace', 'Escape', 'ArrowUp', 'End', 'Backspace', 'Backspace', 'Escape');
      await press('Control+Shift+ArrowDown');
      await type('>', around('<a></a>\n  <b></b>'));
      await type('1<', around('<a>1<</a>\n  <b>1<</b>'));
      await type('/', around('<a>1</a>\n  <b>1</b>'));
      await type('<c>234', around('<a>1</a><c>234</c>\n  <b>1</b><c>234</c>'));
    });

    it('lists the values after ">", and ends the chosen one once', async () => {
      const holding = (value: string) =>
        SCHEDULE.replace('\n  ', `\n  <ScheduleFrequency>${value}</ScheduleFrequency>`);
      await enter('value.xml');
      await type('<ScheduleFrequency>', holding(''));
      await page.locator('.suggest-widget.visible .monaco-list-row.focused', { hasText: 'Daily' }).waitFor();
      await snapshot(page, 'typing-values');
      await type('\n', holding('Daily'));
    });

    it('keeps tabs and CRLF', async () => {
      await enter('tabs.xml');
      await type('\n<b>', around('<a/>\n  <b></b>'));
      await type('\n<c/>\n</', around('<a/>\n  <b>\n    <c/>\n  </b>'));
      await savesAs(
        join(folder, 'tabs.xml'),
        '<sr:ReadInventory>\r\n\t<a/>\r\n\t<b>\r\n\t\t<c/>\r\n\t</b>\r\n</sr:ReadInventory>',
      );
    });

    it('leaves other XML alone', async () => {
      await edit('pom.xml');
      await shows('');
      await page.keyboard.type('<project>');
      await press('Escape');
      await page.keyboard.type('\n<a>1</', { delay: 100 });
      await savesAs(join(folder, 'pom.xml'), '<project>\n<a>1</');
    });
  });

  describe('with duis.autoCloseTags off', () => {
    inVsCode(folderWith({ '.vscode/settings.json': { 'duis.autoCloseTags': false }, 'off.xml': MESSAGE }));

    it('indents and outdents, and adds nothing', async () => {
      await enter('off.xml');
      await page.keyboard.type('<a>\n<b/>\n</a>', { delay: 100 });
      await shows(around('<a>\n    <b/>\n  </a>'));
    });
  });

  describe('beside another extension that closes tags', () => {
    // It is slow, and never looks whether the tag is there. For `xml` it has Red Hat's name and a mark of its own.
    const otherCloser = folderWith({
      'package.json': JSON.stringify({
        publisher: 'redhat',
        name: 'vscode-xml',
        version: '0.0.0',
        engines: { vscode: '^1.91.0' },
        main: 'main.js',
        activationEvents: ['*'],
      }),
      'main.js': `const { window, workspace, SnippetString } = require('vscode');
        exports.activate = () => workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
          if (contentChanges[0]?.text !== '>') return;
          const tag = document.languageId === 'xml' ? '$0</a >' : '$0</a>';
          setTimeout(async () => {
            await window.activeTextEditor.insertSnippet(new SnippetString(tag));
            window.setStatusBarMessage('closed in ' + document.languageId);
          }, 300);
        });`,
    });
    inVsCode(folderWith({ 'known.xml': MESSAGE, 'unknown.duis': MESSAGE }), {
      extensionDevelopmentPath: otherCloser,
    });

    for (const [name, language, tag] of [
      ['known.xml', 'xml', '</a >'],
      ['unknown.duis', 'duis', '</a>'],
    ]) {
      it(`ends with one end tag in ${name}`, async () => {
        await enter(name);
        await page.keyboard.type('<a>');
        await page.getByText(`closed in ${language}`).waitFor();
        await shows(around(`<a>${tag}`));
        await type('1', around(`<a>1${tag}`));
      });
    }
  });
});
