import fs from 'node:fs';
import { basename } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { constant, staticMain } from '../../../../../test/support/elm-sources';
import { project } from '../../../../../test/support/project';
import { CLOCK_TICK_MS, Inputs } from '../../src/base/inputs';
import { Memory } from '../../src/base/memory';
import { scanImports } from '../../src/source/import-graph';

test('each file is read once for each change, through the given file system', async () => {
  const app = project({
    'src/Main.elm': staticMain('Main', '""', 'import A\nimport B'),
    'src/A.elm': 'module A exposing (..)\nimport B\nimport Main\n',
    'src/B.elm': constant('B', 'old'),
  });
  const memory = new Memory();
  const scan = async () => {
    const settled = Date.now() + 2 * CLOCK_TICK_MS;
    await expect.poll(Date.now).toBeGreaterThan(settled);
    const read: string[] = [];
    const inputs = new Inputs(
      {
        ...fs,
        readFileSync: (path) => (read.push(basename(path)), fs.readFileSync(path)),
      },
      {},
      memory,
    );
    const sources = { sourceDirectories: [app.path('src')] } as never;
    const { modules } = scanImports(inputs, sources, [inputs.read(app.path('src/Main.elm'))]);
    expect([...modules.keys()]).toEqual(['Main', 'A', 'B']);
    expect([...inputs.missing]).toEqual([app.path('src/Html.elm')]);
    return read;
  };
  expect(await scan()).toEqual(['Main.elm', 'A.elm', 'B.elm']);
  expect(await scan()).toEqual([]);
  app.edit('src/B.elm', 'old', 'new');
  expect(await scan()).toEqual(['B.elm']);
});

test('a file that was saved just now is listed once', () => {
  const app = project({ 'src/Main.elm': staticMain('Main') });
  const path = app.path('src/Main.elm');
  const clock = vi.spyOn(Date, 'now').mockReturnValue(fs.statSync(path).ctimeMs);
  onTestFinished(() => clock.mockRestore());
  const inputs = new Inputs();
  const { files } = scanImports(inputs, { sourceDirectories: [app.path('src')] } as never, [
    inputs.read(path),
  ]);
  expect(files.map((file) => file.path)).toEqual([path]);
});
