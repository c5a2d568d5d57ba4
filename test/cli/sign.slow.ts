import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { changed } from '../support/engine';
import { dccTool, itWithJava } from '../support/keys';
import { CERT, own, PRIVATE, project, REQUEST, sign, verdict } from '../support/signing';

describe('duis sign', () => {
  itWithJava("agrees with DCC's tool, in both directions", () => {
    const awkward = changed(
      own('tariff'),
      ['<sr:Body>', '<sr:Body>\r\n <!-- é -->\n'],
      ['index="7"', 'index=" 7 "'],
      ['All year', ' £ &amp; 2'],
      ['<sr:NonSpecifiedYear/>', '<sr:NonSpecifiedYear></sr:NonSpecifiedYear>'],
    );
    const padded = changed(REQUEST, ['>8<', '> 8 <'], ['>-28<', '>\n-28\n<']);
    for (const text of [awkward, padded, own('dcc-alert')]) {
      const cwd = project({ 'a.xml': text, 'key.txt': PRIVATE.export({ type: 'pkcs8', format: 'pem' }) });
      writeFileSync(join(cwd, 'ours.xml'), sign(cwd).stdout);
      const { status, stderr } = dccTool(cwd, 'Validate', 'ours.xml', CERT);
      assert.equal(status, 0, stderr);
      if (text.includes('<sr:Request '))
        assert.deepEqual(verdict(cwd, dccTool(cwd, 'Sign', 'a.xml', '--preserveCounter', CERT, 'key.txt').stdout), []);
    }
    const cwd = project();
    writeFileSync(join(cwd, 'edited.xml'), sign(cwd).stdout.replace(':40<', ':41<'));
    assert.notEqual(dccTool(cwd, 'Validate', 'edited.xml', CERT).status, 0);
  });
});
