import { dirname, join } from 'node:path';
import { relativePath, type FilePath, type Inputs, type Problem } from '../../base';
import type { Mention } from '../mentions';
import { FRAMEWORKS } from './layouts';

/** elm-spa stops generating Main.elm once the user has moved it to `src`, which leaves the import behind. */
export function explainMovedMain(inputs: Inputs, imported: Mention, path: FilePath): Problem | undefined {
  const directory = join(path, '../../..');
  const moved = join(directory, 'src/Main.elm');
  const isDefaultMain = path === join(directory, FRAMEWORKS['elm-spa'].generatedFolders[0], 'Main.elm');
  if (!isDefaultMain || !inputs.isFile(moved)) return undefined;
  return {
    tag: 'member',
    message: `${imported.text} is not generated, since the project has a src/Main.elm of its own.`,
    places: [imported.place() ?? []].flat(),
    hints: [`Import "${relativePath(dirname(imported.from[0]), moved)}".`],
  };
}
