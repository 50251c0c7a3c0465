import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Folders of src/, from the top down. A folder may import from the rows below its own. */
const TIERS = [
  ['cli', 'studio', 'service', 'review'],
  ['jobs'],
  ['planning', 'render', 'export', 'check'],
  ['highlights', 'editing', 'framing', 'speech', 'style'],
  ['options'],
  ['transcript', 'media', 'plan-file', 'models', 'llm'],
  ['clip', 'text', 'files'],
];
const tests = ['**/*.test.{ts,tsx}', 'src/testing/**'];
const forbid = (files, patterns) => ({
  files,
  ignores: tests,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const foldersAbove = (tier) => ({
  regex: `^\\.{1,2}/(.*/)?(${TIERS.slice(0, tier).flat().join('|')})/`,
  message: 'Imports point one way: see docs/architecture.md.',
});
const nodeOnly = {
  regex: '^node:|^\\.{1,2}/(.*/)?(media|files)/',
  message: 'This code runs in a browser.',
};

export default typescript.config(
  { ignores: ['**/dist', 'out', 'build'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...TIERS.slice(1).map((folders, index) =>
    forbid(
      folders.map((folder) => `src/${folder}/**`),
      [foldersAbove(index + 1)],
    ),
  ),
  forbid(['compositions/**', 'templates/**', 'src/clip/**'], [foldersAbove(5), nodeOnly]),
);
