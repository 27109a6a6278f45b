import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const forbid = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

const NO_APP = {
  regex: '(^|/)app/|^(react|zustand|recharts|katex)',
  message: 'The engine knows nothing of the page.',
};
const NO_NODE = { regex: '^node:', message: 'Only engine/cli may use Node’s own modules.' };
const NO_METHODS = {
  regex: '(^|/)(methods|cli)(/|$)',
  message: 'The layers under the methods must not import them.',
};
const CORE_ALONE = { regex: '^\\.\\./(?!numerics/)', message: 'The core rests on numerics alone.' };

/** The parts of the engine that are light enough for the main thread. */
const PLAIN_DATA = [
  'inputs/(raw|spec|outdated|classes|givens|sheets?|rating-sheets)',
  'working/(axis|chart-geometry|chart-scales|digits|input-error|plain-text)',
  'formats/(decode|link|material|note|number-text|rewording|statement|tables/choices|worksheet|write-problem)',
  'exports/options',
  'methods/topics',
  'practice/(plot-kinds|progress)',
];
const THROUGH_THE_WORKER = {
  regex: `^mathjs|(\\.\\./){2,}engine/(?!(${PLAIN_DATA.join('|')})$)`,
  allowTypeImports: true,
  message: 'The page reaches the engine through the worker.',
};

const TESTS = ['**/*.test.ts', 'engine/testing/**', 'e2e/**', '*.js'];

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['engine/**'],
    ignores: [...TESTS, 'engine/cli/**'],
    rules: {
      ...forbid(NO_APP, NO_NODE),
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'],
    },
  },
  { files: ['engine/cli/**'], rules: forbid(NO_APP) },
  {
    files: ['engine/{inputs,distributions,formats,numerics}/**'],
    ignores: TESTS,
    rules: forbid(NO_APP, NO_NODE, NO_METHODS),
  },
  { files: ['engine/working/**'], ignores: TESTS, rules: forbid(NO_APP, NO_NODE, CORE_ALONE) },
  {
    files: ['app/**'],
    ignores: [...TESTS, 'app/worker/{worker,methods}.ts'],
    extends: [reactHooks.configs.flat.recommended],
    rules: forbid(NO_NODE, THROUGH_THE_WORKER),
  },
);
