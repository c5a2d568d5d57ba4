import fc from 'fast-check';
import assert from 'node:assert/strict';
import type { Position, Range } from 'vscode-languageserver/node';
import { parseMessage } from '../../server/src/message/message';
import { Editor } from '../support/editor';
import { CASES, EXAMPLES, REFERENCES, seeded } from '../support/engine';
import { damaged, mutants } from '../support/mutate';

const SOURCES = [...EXAMPLES, ...CASES, ...REFERENCES.filter((_, index) => index % 30 === 0)].map(({ text }) => text);
const TEXTS = fc.oneof(
  { weight: 6, arbitrary: damaged(SOURCES, 4) },
  { weight: 3, arbitrary: mutants(SOURCES, 3) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
);
const URI = 'memory:/m.duis';

function rangesIn(value: unknown): Range[] {
  if (typeof value !== 'object' || value === null) return [];
  return 'start' in value && 'end' in value ? [value as Range] : Object.values(value).flatMap(rangesIn);
}

const order = (a: Position, b: Position) => a.line - b.line || a.character - b.character;

describe('fuzzing', () => {
  it('the reader gives a tree whose spans nest inside the text', () => {
    fc.assert(
      fc.property(TEXTS, (text) => {
        const { elements, faults, comments } = parseMessage(text);
        const spans = [...elements, ...comments, ...faults.flatMap(({ span, fix }) => [span, ...(fix?.edits ?? [])])];
        for (const { start, end } of spans) assert.ok(0 <= start && start <= end && end <= text.length);
        for (const { start, contentStart, contentEnd, end, parent } of elements) {
          assert.ok(start < contentStart && contentStart <= contentEnd && contentEnd <= end);
          assert.ok(!parent || (parent.contentStart <= start && end <= parent.contentEnd));
        }
      }),
      seeded(2000),
    );
  });

  it('every request is answered, with ranges inside the document', async () => {
    const editor = await new Editor().start();
    editor.connection.onRequest('window/showMessageRequest', () => null);
    await fc.assert(
      fc.asyncProperty(TEXTS, fc.noBias(fc.nat(1e6)), fc.boolean(), async (text, where, isNearFault) => {
        const document = editor.open(URI, text, 'duis');
        const fault = isNearFault ? parseMessage(text).faults[0] : undefined;
        const position = document.positionAt(fault ? fault.span.end - (where % 3) : where % (text.length + 2));
        const whole = { start: document.positionAt(0), end: document.positionAt(text.length) };
        const options = { tabSize: 2, insertSpaces: true };
        const own = (method: string, params: object = {}) =>
          editor.connection.sendRequest(`duis/${method}`, { uri: URI, index: 0, page: (where % 5) - 2, ...params });
        const [completions, ...others] = await Promise.all([
          ...['completion', 'hover', 'definition', 'linkedEditingRange', 'prepareRename'].map((method) =>
            editor.ask(method, URI, { position }),
          ),
          ...['codeLens', 'documentSymbol', 'foldingRange'].map((method) => editor.ask(method, URI)),
          editor.ask('codeAction', URI, { range: whole, context: { diagnostics: [], only: ['quickfix', 'source'] } }),
          editor.ask('formatting', URI, { options }),
          ...['>', '\n'].map((ch) => editor.ask('onTypeFormatting', URI, { position, ch, options })),
          editor.ask('rename', URI, { position, newName: 'a' }),
          ...[
            own('context'),
            own('declare', { values: { role: 'OU', today: null } }),
            own('schedule'),
            own('exportSchedule', { format: 'ics' }),
          ],
          own('checkFile', { bytes: Buffer.from(text).toString('base64') }).then(() => null),
          where % 20 === 0 ? own('fixtures', { folder: 'memory:/out' }) : null,
        ]);
        editor.close(URI);
        editor.published.length = 0;
        // Why fix-all declined is logged too, and is no failure of the server.
        const failures = editor.logged.splice(0).filter((line) => !/^The file is not (wholly )?fixed: /.test(line));
        assert.deepEqual(failures, []);
        for (const { start, end } of rangesIn([completions, others]))
          assert.ok(order(whole.start, start) <= 0 && order(start, end) <= 0 && order(end, whole.end) <= 0);
        // The protocol's own rule for a completion.
        for (const {
          textEdit: { range },
        } of (completions ?? []) as { textEdit: { range: Range } }[]) {
          assert.ok(
            range.start.line === range.end.line && order(range.start, position) <= 0 && order(position, range.end) <= 0,
            JSON.stringify([range, position]),
          );
        }
      }),
      { ...seeded(300), endOnFailure: true },
    );
    await editor.stop();
  });
});
