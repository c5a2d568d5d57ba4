// Compiles the official schema and bundles the product into dist/. With --watch, it bundles again after each edit.
import { build, context, type BuildOptions } from 'esbuild';
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { writeNotices } from './notices';
import { BASE_XSD, compileFrom, officialXsds } from './official-xsds';
import { DUIS_COMMAND, fromRoot, ROOT } from './paths';

const COMMON = {
  absWorkingDir: ROOT,
  outdir: 'dist',
  bundle: true,
  minify: true,
  sourcemap: true,
  sourcesContent: false,
  metafile: true,
  logLevel: 'warning',
} satisfies BuildOptions;

const FOR_NODE = {
  ...COMMON,
  platform: 'node',
  target: 'node20',
  // The CommonJS build of jsonc-parser hides its imports from a bundler.
  mainFields: ['module', 'main'],
} satisfies BuildOptions;

const BUILDS: readonly (BuildOptions & { metafile: true })[] = [
  {
    ...FOR_NODE,
    entryPoints: {
      duis: 'server/src/cli/main.ts',
      server: 'server/src/lsp/main.ts',
      library: 'server/src/library/index.ts',
      extension: 'client/src/extension.ts',
      index: 'scripts/package-entry.ts',
    },
    external: ['vscode', './extension.js', './library.js', './server.js'],
  },
  {
    ...FOR_NODE,
    entryPoints: { library: 'scripts/module-entry.ts' },
    format: 'esm',
    outExtension: { '.js': '.mjs' },
  },
  {
    ...COMMON,
    entryPoints: {
      conversation: 'client/src/panel/page/conversation.ts',
      schedule: 'client/src/panel/page/schedule.ts',
      tariff: 'client/src/panel/page/tariff.ts',
      panel: 'client/src/panel/page/panel.css',
    },
    platform: 'browser',
    target: 'chrome120',
  },
];

async function main(): Promise<void> {
  rmSync(fromRoot('dist'), { recursive: true, force: true });
  mkdirSync(fromRoot('dist'));
  writeFileSync(fromRoot('dist/base-schema.json'), JSON.stringify(compileFrom(officialXsds(), BASE_XSD)));
  copyFileSync(fromRoot('server/src/public.d.ts'), fromRoot('dist/index.d.ts'));
  if (process.argv.includes('--watch')) {
    for (const options of BUILDS) await (await context({ ...options, logLevel: 'info' })).watch();
    return;
  }
  const results = await Promise.all(BUILDS.map((options) => build(options)));
  chmodSync(DUIS_COMMAND, 0o755);
  writeNotices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
}

void main();
