import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.mjs';

/** Core's folders, in the order in which data passes through them. */
const STAGES = ['base', 'source', 'compile', 'program', 'transform', 'emit', 'size'];

function forbidImports(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const NOT_PARCEL = { regex: '^@parcel/', message: 'Only the plugins know Parcel.' };
const NOT_CORES_USERS = { regex: '^@elm-parcel/(?!page$)', message: 'Core is used by the other packages.' };
const NOT_INSIDE_A_STAGE = {
  regex: `^(\\.\\.?/)+(${STAGES.join('|')})/`,
  message: 'Import a stage through its index.',
};

function stageRules(stage, index) {
  const later = [...STAGES.slice(index + 1), 'pipeline', 'index'];
  const notLater = {
    regex: `^(\\.\\./)+(${later.join('|')})$`,
    message: 'A stage imports only earlier stages.',
  };
  const files = [`packages/elm/core/src/${stage}/**/*.{ts,mts}`];
  return forbidImports(files, NOT_PARCEL, NOT_CORES_USERS, NOT_INSIDE_A_STAGE, notLater);
}

export default defineConfig(
  { ignores: ['**/dist/', '**/elm-stuff/', '**/.parcel-cache/', '.cache/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { 'no-nested-ternary': 'error' },
  },
  {
    files: ['packages/*/*/src/**/*.{ts,mts}', 'packages/unplugin/src/**/*.ts', 'scripts/*.ts'],
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'local/no-import-circles': 'error',
      'no-void': 'error',
    },
  },
  forbidImports(['packages/elm/core/src/*.ts'], NOT_PARCEL, NOT_CORES_USERS, NOT_INSIDE_A_STAGE),
  STAGES.map(stageRules),
  forbidImports(['packages/*/{element,generators,init,page,prerender,workspace}/src/**/*.ts'], NOT_PARCEL),
  forbidImports(['packages/unplugin/src/**/*.ts'], NOT_PARCEL, {
    regex: '^@elm-parcel/(?!modules$)',
    message: 'What an adapter needs of Elm belongs in @elm-parcel/modules.',
  }),
  forbidImports(['packages/*/{cli,modules,plugins}/src/**/*.ts'], {
    regex: '^@elm-parcel/(core|generators|prerender)\\b',
    message: 'The workspace is the way into core.',
  }),
  {
    // These files are joined into one script, and generated code calls into it.
    files: ['packages/elm/page/src/converters/*.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_Border_' }] },
  },
  {
    // These are joined too, and Elm's code calls them.
    files: ['packages/elm/page/src/{replacements,views,lazy,takeover,stopping,debugger}/**/*.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^[$_]|^[A-Z]' }] },
  },
  {
    // These are joined into the script of the page that `size --html` writes, and call each other.
    files: ['packages/command/cli/src/size/page/*.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { vars: 'local' }] },
    languageOptions: { sourceType: 'script' },
  },
  { files: ['**/*.js', '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
