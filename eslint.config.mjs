import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { noImportCycles } from './scripts/no-import-cycles.mjs';

/** Each layer may import only those before it. */
const ENGINE = [
  'base',
  'xml',
  'template',
  'schema',
  'duis',
  'embedded',
  'message',
  'drafting',
  'context',
  'rules',
  'features',
];
const LAYERS = [...ENGINE, 'host', 'library', 'lsp', 'cli'];

const layerRules = LAYERS.map((layer, index) => {
  const above = [...LAYERS.slice(index + 1), 'client'].join('|');
  const isEngine = ENGINE.includes(layer);
  const patterns = [
    { regex: `^(\\.\\./)+(${above})(/|$)`, message: `${layer} may import only the layers below it.` },
    { regex: '^(node:)?(http|https|http2|net|tls|dgram|dns)$', message: 'The product never uses the network.' },
    ...(layer === 'lsp' ? [] : [{ regex: '^vscode', message: 'Only lsp knows the protocol.' }]),
    ...(isEngine
      ? [{ regex: '^node:(?!(buffer|crypto)$)', allowTypeImports: true, message: 'The engine touches no files.' }]
      : []),
  ];
  return {
    files: [`server/src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', 'fetch', ...(isEngine ? ['process', 'console'] : [])],
      'no-restricted-properties': isEngine ? ['error', { object: 'Date', property: 'now' }] : 'off',
    },
  };
});

export default defineConfig(
  { ignores: ['dist', '.vscode-test'] },
  typescript.configs.recommended,
  {
    files: ['client/**/*.ts', 'server/**/*.ts', 'scripts/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { local: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      'local/no-import-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layerRules,
  {
    files: ['server/src/cli/lsp.ts', 'scripts/package-entry.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
