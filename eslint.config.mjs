import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { noImportCycles } from './scripts/no-import-cycles.mjs';

/** Each layer may import only those before it. */
const ENGINE = [
  'base',
  'xml',
  'template',
  'schema',
  'spec',
  'recognition',
  'embedded',
  'message',
  'crypto',
  'context',
  'conversation',
  'generate',
  'linter',
  'rules',
  'analysis',
  'features',
];
const LAYERS = [...ENGINE, 'workspace', 'library', 'lsp', 'cli', 'client-entry'];
const FRONT_ENDS = ['library', 'lsp', 'cli'];
const BEHIND_FACADE = `^(\\.\\./)+((${ENGINE.slice(1, -1).join('|')})(/|$)|features/)`;

const layerRules = LAYERS.map((layer, index) => {
  const above = [...LAYERS.slice(index + 1), 'client'].join('|');
  const isEngine = ENGINE.includes(layer);
  const patterns = [
    { regex: `^(\\.\\./)+(${above})(/|$)`, message: `${layer} may import only the layers before it.` },
    ...(FRONT_ENDS.includes(layer)
      ? [{ regex: BEHIND_FACADE, message: 'A front end imports the engine from features/index.ts.' }]
      : []),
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
    files: ['client/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/server/(?!src/client-entry(/page)?$)',
              message: 'The client imports only server/src/client-entry.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['server/src/cli/lsp.ts', 'scripts/package-entry.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
