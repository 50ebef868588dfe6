import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ELM_VERSION, IS_OFFLINE } from '../support/elm';
import type { Folder } from '../support/folder';
import { usersEnvironment } from '../support/install';
import { evaluate } from '../support/plain-compiler';
import { runInShell } from '../support/readme';
import { Recipe, startingPoint } from '../support/recipes';
import { TIME_LIMIT } from '../support/time-limit.cjs';

const testing = new Recipe('elm-test');
const reviewing = new Recipe('elm-review beside generated modules');

const MAIN = `port module Main exposing (main)

import Welcome


port said : List String -> Cmd msg


main : Program () () ()
main =
    Platform.worker
        { init = \\_ -> ( (), said [ Welcome.greeting "Ada", Welcome.logo ] )
        , update = \\_ model -> ( model, Cmd.none )
        , subscriptions = \\_ -> Sub.none
        }
`;

/** Stands for the recipe's `elm-review init` and `elm install`, which would take the newest versions. */
const REVIEW_ELM_JSON = {
  type: 'application',
  'source-directories': ['src'],
  'elm-version': ELM_VERSION,
  dependencies: {
    direct: {
      'elm/core': '1.0.5',
      'jfmengels/elm-review': '2.16.6',
      'jfmengels/elm-review-unused': '1.2.6',
      'stil4m/elm-syntax': '7.3.9',
    },
    indirect: {
      'elm/bytes': '1.0.8',
      'elm/html': '1.0.1',
      'elm/json': '1.1.4',
      'elm/parser': '1.1.0',
      'elm/project-metadata-utils': '1.0.2',
      'elm/random': '1.0.0',
      'elm/regex': '1.0.0',
      'elm/time': '1.0.0',
      'elm/virtual-dom': '1.0.5',
      'elm-explorations/test': '2.2.1',
      'rtfeldman/elm-hex': '1.0.0',
      'stil4m/structured-writer': '1.0.3',
    },
  },
  'test-dependencies': { direct: {}, indirect: {} },
};

/** Runs a command that must fail. Gives what it printed. */
function failureOf(app: Folder, command: string): string {
  const options = { cwd: app.root, env: usersEnvironment(app.env), encoding: 'utf8', ...TIME_LIMIT } as const;
  const { status, stdout, stderr } = spawnSync('bash', ['-c', command], options);
  expect(status, stdout + stderr).toBeGreaterThan(0);
  return stdout + stderr;
}

test('elm-test sees fresh generated modules, and file strings as they were written', async ({ skip }) => {
  skip(IS_OFFLINE, 'The offline packages lack elm-explorations/test.');
  const app = testing.install(startingPoint());
  await runInShell(app, testing.command('elm-test init'));
  testing.writeFiles(app);
  expect(await runInShell(app, testing.command('npm test'))).toMatch(/Passed: +2\nFailed: +0/);

  app.edit('translations/en.json', 'Hello', 'Welcome');
  expect(failureOf(app, testing.command('npm test'))).toContain('"Welcome, Ada"');
});

test('elm-review reports unused code, but not in generated modules or an exempt library', async ({
  skip,
}) => {
  skip(IS_OFFLINE, 'The offline packages lack jfmengels/elm-review and its rules.');
  const app = reviewing.install(reviewing.writeFiles(testing.project())).remove('tests');
  app.write({ 'src/Main.elm': MAIN, 'review/elm.json': REVIEW_ELM_JSON });
  const command = reviewing.command('npm run');
  const reportedFiles = (): string[] =>
    JSON.parse(failureOf(app, `${command} --silent -- --report=json`).match(/^{.*/m)[0]).errors.map(
      ({ path }) => path,
    );
  expect(await runInShell(app, command)).toContain('I found no errors!');

  app.write({ 'src/Price.elm': 'module Price exposing (cents)\n\n\ncents =\n    5\n' });
  expect(reportedFiles()).toEqual(['src/Price.elm']);

  app.edit('review/src/ReviewConfig.elm', 'NoUnused.Exports.rule', reviewing.snippet('ignoreErrorsForFiles'));
  app.edit('review/src/ReviewConfig.elm', '"generated/"', '');
  expect(reportedFiles()).toEqual(['generated/Text.elm']);
});

// This needs none of the tools' Elm packages. The bare compiler stands in for each tool, and sees what that would.
test.each([
  { tool: 'elm-test', recipe: testing, words: 'npm test' },
  { tool: 'elm-review', recipe: reviewing, words: 'npm run' },
])('the script writes the generated modules before it starts $tool', async ({ tool, recipe, words }) => {
  const standIn = `node_modules/.bin/${tool}`;
  const app = recipe.writeFiles(testing.project());
  const make = 'elm make src/Main.elm --output=seen.js';
  // Now and then, Elm's own threads race for a file in a cold elm-stuff.
  app.write({ 'src/Main.elm': MAIN, [standIn]: `#!/bin/sh\n${make} || ${make}\n` });
  chmodSync(app.path(standIn), 0o755);
  const seenByTool = async () => {
    await runInShell(app, recipe.command(words));
    return new Promise((resolve) => evaluate(app.read('seen.js')).Main.init().ports.said.subscribe(resolve));
  };
  expect(await seenByTool()).toEqual(['Hello, Ada', 'url:./logo.svg']);

  app.edit('translations/en.json', 'Hello', 'Welcome');
  expect(await seenByTool()).toEqual(['Welcome, Ada', 'url:./logo.svg']);
});
