#!/usr/bin/env node
// Starts the command from the bytecode that the build left, which saves compiling it. Another V8 just ignores that.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'cli.js');
const bytecode = join(__dirname, 'cli.bytecode');

function cached(): Buffer | undefined {
  try {
    return readFileSync(bytecode);
  } catch {
    return undefined;
  }
}

const cachedData = cached();
const script = new Script(`(function(require,__dirname){${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData,
});
(script.runInThisContext() as (load: NodeJS.Require, folder: string) => void)(require, __dirname);
// Taken after a run, it has every function that the run called.
if (!cachedData && process.env.DUIS_KEEP_BYTECODE) writeFileSync(bytecode, script.createCachedData());
