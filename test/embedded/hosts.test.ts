import fc from 'fast-check';
import assert from 'node:assert/strict';
import { findingsAt, readRegion } from '../../server/src/analysis/file-analysis';
import { fixesFor } from '../../server/src/analysis/fixes';
import { contentsOf, namingOf } from '../../server/src/embedded/file-kind';
import { findRegions } from '../../server/src/embedded/regions';
import { applyEdits } from '../../server/src/xml/text';
import { analyse, CASES, changed, CLOCK, labels, readExample, REFERENCES, seeded } from '../support/engine';
import { HOSTS } from '../support/hosts';
import { MMC_RESPONSE } from '../support/mmc';

const checking = {
  environment: { clock: CLOCK },
  log: (_: string, error: unknown) => assert.fail(error as Error),
};

function findingsIn(name: string, text: string) {
  const regions = contentsOf(text, namingOf(name));
  assert.notEqual(regions, 'document', name);
  return (regions as Exclude<typeof regions, string>).flatMap((region) => findingsAt(text, region, checking));
}

const labelsIn = (name: string, text: string) => findingsIn(name, text).map((one) => `${one.code}:${one.severity}`);

const VALID = readExample('read-inventory').trim();
const FAULTY = changed(VALID, ['CommandVariant>8<', 'CommandVariant>1<']);
const BARE = FAULTY.slice(FAULTY.indexOf('<sr:Request'));

describe('A message inside another file', () => {
  for (const [name, host] of Object.entries(HOSTS)) {
    it(`is found, marked and mended in ${name}`, () => {
      assert.deepEqual(labelsIn(name, host(VALID)), []);
      const text = host(FAULTY);
      const [finding, ...others] = findingsIn(name, text);
      assert.deepEqual([finding?.code, others], ['E12', []]);
      assert.equal(text.slice(finding!.span.start, finding!.span.end), '1');

      const read = readRegion(text, findRegions(text)[0]!, checking);
      assert.ok(typeof read !== 'string');
      const [fix] = fixesFor(read.analysis, read.analysis.findings[0]!);
      assert.equal(applyEdits(text, read.embedded.writeBack(fix!.edits)!), host(VALID));
    });
  }

  it('may be a GBCSResponse', () => {
    const valid = MMC_RESPONSE.trim();
    for (const [name, host] of Object.entries(HOSTS)) {
      assert.deepEqual(labelsIn(name, host(valid)), [], name);
      const text = host(changed(valid, ['Counter>7<', 'Counter>seven<']));
      const marked = findingsIn(name, text).map(({ code, span }) => [code, text.slice(span.start, span.end)]);
      assert.deepEqual(marked, [['schema-value', 'seven']], name);
    }
    const cutOff = valid.slice(0, valid.indexOf('<ra:Body>'));
    const undeclared = changed(
      valid,
      [' xmlns:ra="…" ', ' '],
      ['<ra:ServiceReference>…</ra:ServiceReferenceVariant>', ''],
    );
    assert.deepEqual(labelsIn('a.log', `got ${cutOff}\nsent ${BARE}`), ['not-checked:information', 'E12:error']);
    assert.equal(findRegions(`got ${undeclared}`).length, 1);
  });

  const whole = [...REFERENCES, ...CASES]
    .map(({ text }) => text.replaceAll('\r\n', '\n').trim())
    .filter((text) => /<\/sr:Request>$/.test(text) && !/DigestValue|CDATA|<sr:Request[^]*<sr:Request /.test(text))
    .filter((text) => analyse(text).document.faults.length === 0);
  const anyHosted = fc.tuple(fc.constantFrom(...Object.keys(HOSTS)), fc.constantFrom(...whole));

  it('gives the findings that it gives as a file', () => {
    fc.assert(
      fc.property(anyHosted, ([name, message]) => {
        assert.deepEqual(labelsIn(name, HOSTS[name]!(message)), labels(analyse(message)));
      }),
      seeded(400),
    );
  });

  it('takes a fix only if the host then holds the mended message', () => {
    let written = 0;
    fc.assert(
      fc.property(anyHosted, ([name, message]) => {
        const text = HOSTS[name]!(message);
        const read = readRegion(text, findRegions(text)[0]!, checking);
        if (typeof read === 'string') return assert.fail(read);
        for (const fix of read.analysis.findings.flatMap((finding) => fixesFor(read.analysis, finding))) {
          const edits = read.embedded.writeBack(fix.edits);
          if (!edits) continue;
          written++;
          const after = applyEdits(text, edits);
          assert.deepEqual(labelsIn(name, after), labels(read.analysis.after(fix.edits)));
          if (name.endsWith('.json')) JSON.parse(after);
          if (/\.(xml|jmx)$/.test(name)) assert.deepEqual(analyse(after).document.faults, []);
        }
      }),
      seeded(300),
    );
    assert.ok(written > 20);
  });

  it('takes the duis comment before its block, and no other', () => {
    const block = `\`\`\`xml\n${BARE}\n\`\`\`\n`;
    assert.deepEqual(labelsIn('a.md', `<!-- duis: expect=E12 -->\n\n${block}\n${block}`), ['E12:hint', 'E12:error']);
  });

  it('takes a Gherkin parameter for a placeholder', () => {
    const outline = HOSTS['read.feature']!(
      changed(VALID, ['DeviceID>…</sr:DeviceID', 'DeviceID><meter></sr:DeviceID']),
    );
    assert.deepEqual(
      labelsIn('a.feature', outline).filter((label) => /error|warning/.test(label)),
      [],
    );
  });
});

describe("Other people's files", () => {
  const lines = BARE.split('\n');
  const atMostANote = {
    'cut.log': `sent ${BARE.slice(0, 300)}\nnext line`,
    'cut-in-a-tag.log': `sent ${BARE.slice(0, -5)}\nnext line`,
    'dots.md': changed(BARE, ['<sr:Body>…</sr:Body>', '<sr:Body>...</sr:Body>']),
    'no-header.md': changed(BARE, ['<sr:Header>…</sr:Header>', '…']),
    'Joined.java': `String s = ${lines.map((line) => JSON.stringify(line)).join('\n + ')};`,
    'Builder.java': lines.map((line) => `sb.append(${JSON.stringify(line)});`).join('\n'),
    'adjacent.py': `s = (${lines.map((line) => `'${line}'`).join('\n')})`,
    'list.js': `const s = [${lines.map((line) => `'${line}'`).join(',\n')}].join('');`,
    'value.js': `const s = '${changed(BARE, ['>1<', ">' + variant + '<"]).replaceAll('\n', '')}';`,
    'prefixed.java': BARE.replace(/^/gm, '09:00:01 DEBUG '),
    'make.xsl': `<xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:template match="/">${BARE}</xsl:template></xsl:stylesheet>`,
  };
  for (const [name, text] of Object.entries(atMostANote))
    it(`get one note for ${name}`, () => assert.deepEqual(labelsIn(name, text), ['not-checked:information']));

  it('get nothing for a mention, a commented message or a Request of their own', () => {
    for (const text of [
      'Wrap it in `<sr:Request>` and `</sr:Request>`, from http://www.dccinterface.co.uk/ServiceUserGateway.',
      `<project><!-- ${BARE} --></project>`,
      '<api><Request xmlns="urn:shop"><Header/></Request></api>',
    ])
      assert.deepEqual(labelsIn('a.txt', text), []);
  });

  it('do not lose a message after one that is cut off, wherever it is cut', () => {
    for (let cut = 1; cut < BARE.length; cut++) {
      const found = labelsIn('a.log', `1 sent ${BARE.slice(0, cut)}\n2 sent ${BARE}\n`);
      assert.deepEqual(
        found.filter((label) => label !== 'not-checked:information'),
        ['E12:error'],
        `cut at ${cut}`,
      );
    }
  });
});
