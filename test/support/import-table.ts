// Each way to name a group, and the mains that it gives.
import { expect } from 'vitest';
import { workerMain } from './elm-sources';
import type { Folder } from './folder';
import { runNode } from './node';
import { project } from './project';
import { Spy } from './spy';

const MAINS_OF_IMPORT = {
  './Alone.elm': 'Alone',
  './Main.elm': 'A,B,Main',
  './A.elm': 'A',
  './Main.elm?with=./A.elm': 'A,Main',
  './Main.elm?with=./Alone.elm': 'Alone,Main',
  'elm-bundle:pages': 'A,P',
  'elm-bundle:legacy': 'Alone,P',
};

/** The options lie under `key` in package.json. `load` writes the statement that binds an import's Elm to `name`. */
export function importingEach(key: string, load: (specifier: string, name: string) => string): Folder {
  const lines = Object.keys(MAINS_OF_IMPORT).map(
    (each, index) => `${load(each, `E${index}`)}\nconsole.log(Object.keys(E${index}).sort().join());`,
  );
  const mains = ['Main', 'A', 'B', 'P', 'Alone'].map((name) => [`src/${name}.elm`, workerMain(name)]);
  return project({ ...Object.fromEntries(mains), 'src/index.js': lines.join('\n') }).manifest({
    [key]: {
      extraSources: { './src/Main.elm': ['./src/A.elm', 'src/B.elm'] },
      bundles: { pages: ['./src/{A,P}.elm'] },
    },
    'elm-bundle': { legacy: ['./src/P.elm', './src/Alone.elm'] },
  });
}

export async function expectEachImportsMains(
  app: Folder,
  buildForNode: () => Promise<unknown>,
): Promise<void> {
  const spy = new Spy(app);
  await buildForNode();
  expect(runNode(app, 'dist/index.js').split('\n')).toEqual(Object.values(MAINS_OF_IMPORT));
  const groups = spy.compiles.map(({ args }) =>
    args
      .filter((arg) => arg.endsWith('.elm'))
      .join()
      .replace(/\.\/src\/|\.elm/g, ''),
  );
  expect(groups.sort()).toEqual(['A,B,Main', 'A,P', 'Alone,Main', 'Alone,P']);
}
