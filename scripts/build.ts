// Compiles the official schema and bundles the extension, the server and the command into dist/.
import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { writeNotices } from './notices';
import { BASE_XSD, compileFrom, officialXsds } from './official-xsds';
import { OWN_PARTS } from './on-demand-parts';
import { DUIS_COMMAND, fromRoot, ROOT } from './paths';

/** What server/src/on-demand.ts loads, each in a file of its own. */
const LIBRARIES: Readonly<Record<string, string>> = {
  '@xmldom/xmldom': 'xmldom',
  diff: 'diff',
  'jsonc-parser': 'jsonc',
  luxon: 'luxon',
  picomatch: 'picomatch',
};

const separateFiles: Plugin = {
  name: 'separate-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^#base-schema$/ }, () => ({ path: './base-schema.json', external: true }));
    bundler.onResolve({ filter: /\/lsp\/main$/ }, () => ({ path: './server.js', external: true }));
    bundler.onResolve({ filter: /^\.\// }, ({ path }) =>
      OWN_PARTS[path] ? { path: `./lib/${OWN_PARTS[path]}.js`, external: true } : undefined,
    );
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      LIBRARIES[path] ? { path: `./lib/${LIBRARIES[path]}.js`, external: true } : undefined,
    );
  },
};

const COMMON = {
  absWorkingDir: ROOT,
  outdir: 'dist',
  bundle: true,
  minify: true,
  metafile: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
} satisfies BuildOptions;

async function main(): Promise<void> {
  rmSync(fromRoot('dist'), { recursive: true, force: true });
  mkdirSync(fromRoot('dist'));
  writeFileSync(fromRoot('dist/base-schema.json'), JSON.stringify(compileFrom(officialXsds(), BASE_XSD)));
  copyFileSync(fromRoot('server/src/public.d.ts'), fromRoot('dist/index.d.ts'));
  const results = await Promise.all([
    build({
      ...COMMON,
      entryPoints: { index: 'scripts/package-entry.ts', duis: 'scripts/command-entry.ts' },
      bundle: false,
      format: 'cjs',
    }),
    build({
      ...COMMON,
      entryPoints: {
        cli: 'server/src/cli/main.ts',
        server: 'server/src/lsp/main.ts',
        library: 'server/src/library/index.ts',
        extension: 'client/src/extension.ts',
      },
      external: ['vscode'],
      plugins: [separateFiles],
    }),
    build({
      ...COMMON,
      entryPoints: [
        ...Object.entries(LIBRARIES).map(([library, name]) => ({ in: library, out: `lib/${name}` })),
        ...Object.entries(OWN_PARTS).map(([path, name]) => ({ in: `server/src/${path}.ts`, out: `lib/${name}` })),
      ],
      // The CommonJS build of jsonc-parser hides its imports from a bundler.
      mainFields: ['module', 'main'],
    }),
    build({
      ...COMMON,
      entryPoints: [
        { in: 'client/src/panel/page/schedule.ts', out: 'schedule' },
        { in: 'client/src/panel/page/tariff.ts', out: 'tariff' },
        { in: 'client/src/panel/page/panel.css', out: 'panel' },
      ],
      platform: 'browser',
      target: 'chrome120',
    }),
  ]);
  chmodSync(DUIS_COMMAND, 0o755);
  spawnSync(process.execPath, [DUIS_COMMAND, 'check', 'examples'], {
    cwd: ROOT,
    env: { ...process.env, DUIS_KEEP_BYTECODE: '1' },
  });
  writeNotices(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
}

void main();
