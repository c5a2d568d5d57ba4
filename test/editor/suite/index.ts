import Mocha from 'mocha';
import { defineSuite } from './extension';
import { defineProblemsSuite } from './problems';
import { defineTypingSuite } from './typing';

/** VS Code calls this inside the extension host. */
export function run() {
  const mocha = new Mocha({ timeout: 60_000, color: false });
  mocha.suite.emit('pre-require', globalThis, 'extension', mocha);
  defineSuite();
  defineProblemsSuite();
  defineTypingSuite();
  return new Promise<void>((resolve, reject) =>
    mocha.run((failures) => (failures > 0 ? reject(new Error(`${failures} failed`)) : resolve())),
  );
}
