import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { elmJson } from '../../../../../test/support/elm';
import { constant, workerMain } from '../../../../../test/support/elm-sources';
import { parcelElm, runNode } from '../../../../../test/support/node';
import { project } from '../../../../../test/support/project';

test("an edit that keeps the file's time gets past Elm's own cache", () => {
  const app = project({
    'elm.json': elmJson({ sourceDirectories: ['src', 'vendor'] }),
    'src/Main.elm': workerMain('Main', 'Dep.value', 'import Lib.Dep as Dep'),
    'vendor/Lib/Dep.elm': constant('Lib.Dep', 'old'),
  });
  const compileAndRun = () => {
    expect(parcelElm(app, 'build', 'src/Main.elm', '--out', 'elm.mjs').stderr).toBe('');
    return runNode(
      app,
      '-e',
      "import('./elm.mjs').then(({ Elm }) => Elm.Main.init().ports.sayMain.subscribe(console.log))",
    );
  };
  expect(compileAndRun()).toBe('old');
  execFileSync('cp', ['-p', app.path('vendor/Lib/Dep.elm'), app.path('time')]);
  app.edit('vendor/Lib/Dep.elm', 'old', 'new');
  execFileSync('touch', ['-r', app.path('time'), app.path('vendor/Lib/Dep.elm')]);
  expect(compileAndRun()).toBe('new');
});
