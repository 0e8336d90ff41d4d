import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import tseslint from 'typescript-eslint';

const SOURCE = ['shared/**/*.ts', 'src-main/**/*.ts', 'src-renderer/**/*.{ts,tsx}'];
const DETERMINISTIC = 'The same commands must give the same events on every computer.';
const WRITTEN_ONCE = 'A rule is written once: ask the market’s own priority or eligibility function.';
// Besides `random`, these may differ in their last bit from one computer to another.
const INEXACT = ['random', 'exp', 'log', 'log2', 'log10', 'pow', 'sin', 'cos', 'tan', 'cbrt', 'hypot'];

export default defineConfig(
  { ignores: ['dist', 'release', '.cache', 'node_modules'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, linterOptions: { noInlineConfig: true }, rules: { eqeqeq: 'error' } },
  { files: ['src-renderer/**', 'test/e2e/**', 'test/bench/**'], languageOptions: { globals: globals.browser } },
  {
    files: SOURCE,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: fileURLToPath(new URL('..', import.meta.url)) },
    },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-main/explain/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...['MemberExpression > Identifier.property', 'ObjectPattern > Property > Identifier.key'].map((read) => ({
          selector: `${read}[name=/^(comp|opr|stm|stmMode|stamp)$/]`,
          message: WRITTEN_ONCE,
        })),
        { selector: 'MemberExpression[object.property.name=instructions][property.name=maq]', message: WRITTEN_ONCE },
      ],
    },
  },
  { files: ['src-renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src-main/market/**', 'src-main/agents/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...['Date', 'performance', 'process', 'setTimeout', 'Intl', 'window', 'document'].map((name) => ({
          name,
          message: DETERMINISTIC,
        })),
      ],
      'no-restricted-properties': [
        'error',
        ...INEXACT.map((property) => ({ object: 'Math', property, message: DETERMINISTIC })),
        { property: 'localeCompare', message: DETERMINISTIC },
      ],
    },
  },
);
