import Ajv from 'ajv';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/paths';
import { readConfig } from '../../server/src/context/config';
import { writeRequest } from '../../server/src/generate/new-request';
import { serviceRequest } from '../../server/src/spec/services/catalogue';
import { duis, folderWith } from '../support/disk';
import { analyse, CLOCK } from '../support/engine';

const messagesOf = (text: string) =>
  analyse(text)
    .findings.map(({ message }) => message)
    .join('\n');
const request = (variant: string, declared = {}) =>
  writeRequest({ service: serviceRequest(variant)!, now: CLOCK }, declared);

describe('wording', () => {
  it('suggests a time with its Z', () => {
    for (const time of ['02:00', '2:00:00', '2:00Z'])
      assert.match(messagesOf(request('5.1').replace('00:00:00Z', time)), /Did you mean 02:00:00Z\?/);
  });

  it("suggests, once, the config key that suits a misspelt key's value", () => {
    for (const [entry, meant] of [
      ['"rule": {}', 'rules'],
      ['"rule": []', 'rules'],
      ['"rule": "IS"', 'role'],
      ['"roles": "IS"', 'role'],
      ['"device": {}', 'devices'],
    ]) {
      const { problems } = readConfig(`{ ${entry} }`, []);
      assert.deepEqual(
        problems.map(({ message }) => /Did you mean (\w+)/.exec(message)?.[1]),
        [meant],
      );
    }
  });

  it("leaves a config's faults to the server, so that VS Code does not repeat them", () => {
    const hints = JSON.parse(readFileSync(fromRoot('syntaxes/duis.config.hints.json'), 'utf8'));
    const config = { rule: {}, role: 'XX', today: 1, rules: { E0: 'off', E2: 'fatal' }, devices: { x: { y: 1 } } };
    assert.ok(new Ajv({ strict: false }).compile(hints)(config));
    assert.ok(hints.properties.role.examples.includes('OU'));
  });

  it('names a role in words', () => {
    assert.match(messagesOf(request('1.6', { role: 'OU' })), /^An Other User \(OU\) may not send/);
    assert.match(messagesOf(request('1.6', { role: 'GT' })), /^A Gas Transporter \(GT\) may not send/);
  });

  it('says how to start an empty file', () => {
    assert.match(messagesOf(''), /To start a request/);
    assert.match(duis(folderWith({ 'a.xml': '' }), 'check a.xml').stdout, /duis new/);
  });
});
