import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

/**
 * Imports point one way: ways in, then services, then db, solver and formats, then domain.
 * @param {string} folder
 * @param {string[]} allowed The folders of ours that it may import from, besides itself.
 * @param {{ regex: string, message: string }[]} [more]
 * @returns {import('eslint').Linter.Config}
 */
function layer(folder, allowed, more = []) {
  const message = `${folder} may import only from ${allowed.join(', ') || 'itself'}.`;
  const patterns = [
    {
      regex: `^@/(?!(${[folder, ...allowed].join('|')})(/|$))`,
      message,
      allowTypeImports: folder === 'components',
    },
    { regex: '^(\\.\\./){2}', message: 'Use "@/" to go further than one folder up.' },
    ...more,
  ];
  return {
    files: [`${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

const NO_IO = [{ regex: '^node:', message: 'This layer does no I/O.' }];

export default defineConfig(
  globalIgnores(['dist', '.next', '.next-dev', 'data', 'test-results', 'next-env.d.ts']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['tests/**'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-meaningless-void-operator': 'off',
    },
  },
  {
    rules: {
      // tsc knows the globals better.
      'no-undef': 'off',
      eqeqeq: 'error',
      'max-lines': ['error', 320],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  { files: ['{app,components}/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['{app,components,domain,messages,server}/**'],
    ignores: ['server/settings.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'process', property: 'env', message: 'Settings are read in server/settings.ts.' },
        { object: 'Math', property: 'random', message: 'Use a seeded Random, or node:crypto.' },
      ],
    },
  },
  layer('domain', [], NO_IO),
  layer('server/solver', ['domain'], NO_IO),
  layer('server/presets', ['domain', 'server/solver'], NO_IO),
  layer('server/formats', [
    'domain',
    'messages',
    'server/solver',
    'server/presets',
    'server/package-path',
  ]),
  layer('server/pool', ['domain', 'server/solver', 'server/formats', 'server/package-path']),
  layer('server/mail', ['domain', 'messages']),
  layer('server/db', ['domain', 'server/package-path', 'server/settings']),
  layer('server/services', [
    'domain',
    'messages',
    'server/db',
    'server/solver',
    'server/formats',
    'server/presets',
    'server/mail',
    'server/pool',
  ]),
  layer('components', ['domain']),
);
