import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'release', '.cache', 'tests/fixtures', '**/*.generated.js'] },
  js.configs.recommended,
  ts.configs.recommended,
  // The type checker knows each folder's globals; this rule does not.
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  {
    files: ['{shared,main,renderer,scripts}/**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
);
