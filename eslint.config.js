import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const KIND = '/^(chain|polyline|spline|catmull-rom|formula)$/';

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
      // A method that is there to be overridden names the arguments that it does not need itself.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{shared,main,renderer}/**/*.{ts,tsx}'],
    ignores: [
      'shared/document/kinds/**',
      // A table's or a drawing's curves have kinds of their own, with some of the same names.
      'shared/formats/!(bezier)/**',
      // Each of these is about one kind: its fields, its tool, its report or its lesson.
      'main/cli/{curve-report,formula,info,input}.ts',
      'renderer/commands/curve-commands.ts',
      'renderer/panes/profile/tools/path.ts',
      'renderer/ui/panels/{curve-tab.tsx,formula/*}',
      'renderer/teaching/lessons/{calculus,parts,topics}/*',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          `BinaryExpression[right.value=${KIND}]:matches([left.name=kind], [left.property.name=kind])`,
          `SwitchStatement:matches([discriminant.name=kind], [discriminant.property.name=kind]) > [test.value=${KIND}]`,
        ].map((selector) => ({ selector, message: 'Ask kindOf(profile), and do not branch on the kind.' })),
      ],
    },
  },
);
