import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const node = {
  group: ['node:*', ...builtinModules.map((name) => `/${name}`)],
  message: 'Node belongs in src-main.',
};
const electron = { group: ['electron'], message: 'Only src-main/desktop imports Electron.' };
const main = { group: ['@main/*', '**/src-main/**'], message: 'Imports point toward src-core.' };
const renderer = { group: ['**/src-renderer/**'], message: 'Nothing imports the renderer.' };
const forbidImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

/** The folders of src-core, from the ground up, as docs/architecture.md draws them. Each imports only from lower rows. */
const LAYERS = [
  ['numeric', 'expressions'],
  ['logic', 'temporal'],
  ['scenario'],
  ['files', 'physics'],
  ['guidance', 'planning'],
  ['mission', 'logs'],
  ['analysis'],
  ['replay', 'search', 'verification'],
  ['preflight', 'drawing'],
];

function layerRules(files, above) {
  const regex = `^(\\./|(\\.\\./)+|@core/)(${above.join('|')})/`;
  const upward = { regex, message: 'The core imports only from lower layers.' };
  return { files: [files], rules: forbidImports(node, electron, main, renderer, upward) };
}
const layers = [
  layerRules('src-core/*.ts', LAYERS.flat()),
  ...LAYERS.flatMap((row, level) =>
    row.map((folder) =>
      layerRules(
        `src-core/${folder}/**`,
        LAYERS.slice(level)
          .flat()
          .filter((other) => other !== folder),
      ),
    ),
  ),
];

const engineDependent = 'Its last bit differs between JavaScript engines. Use src-core/numeric/elementary.';
const engineDependentMath =
  'sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log1p log2 log10 pow cbrt hypot random';

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { ignores: ['src-core/**', 'src-renderer/**'], languageOptions: { globals: globals.node } },
  {
    files: ['src-*/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-core/**'],
    rules: {
      ...forbidImports(node, electron, main, renderer),
      'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document'],
    },
  },
  layers,
  {
    files: [
      'src-core/{numeric,expressions,temporal,physics,guidance,mission}/**',
      'src-core/scenario/{placement,route,site}.ts',
    ],
    rules: {
      'no-restricted-properties': [
        'error',
        ...engineDependentMath
          .split(' ')
          .map((property) => ({ object: 'Math', property, message: engineDependent })),
      ],
      'no-restricted-syntax': ['error', { selector: '[operator="**"]', message: engineDependent }],
    },
  },
  { files: ['src-main/**'], ignores: ['src-main/desktop/**'], rules: forbidImports(electron, renderer) },
  { files: ['src-main/desktop/**'], rules: forbidImports(renderer) },
  {
    files: ['src-renderer/**'],
    languageOptions: { globals: globals.browser },
    rules: forbidImports(node, electron, { ...main, allowTypeImports: true }),
  },
  {
    files: ['tests/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
