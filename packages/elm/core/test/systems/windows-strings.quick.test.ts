import { expect, test } from 'vitest';
import { workerMain } from '../../../../../test/support/elm-sources';
import { describeDiagnostics } from '../../../../../test/support/parcel';
import { project } from '../../../../../test/support/project';
import { compile, runCompiled } from '../../../../../test/support/without-parcel';

test('a string that starts its path as on Windows stays text, with a warning', async () => {
  const app = project({ 'src/Main.elm': workerMain('Main', String.raw`"url:.\\img\\logo.svg"`) });
  const { warnings } = await compile(app);
  expect(
    describeDiagnostics(app, warnings)
      .replace(/:\d+:\d+/, '')
      .split('\n'),
  ).toEqual([
    'This string stays text, since the path of a file must start with "./", "../" or "~/".',
    'at src/Main.elm',
    'hint: Write "url:./img/logo.svg".',
  ]);
  expect(runCompiled(app)).toEqual([String.raw`url:.\img\logo.svg`]);
});
