import { join } from 'node:path';
import {
  bareRelativePath,
  hash,
  type Bundler,
  type FilePath,
  type HotReloadTerms,
} from '@elm-parcel/workspace';
import type { Context, HotApi, Settings } from './context';

type SpecifierOf = Context['specifierOf'];

/** No file is there. In this folder, the sources of a pack's map get the same URLs as those of an entry's. */
function fileOfHotCode(folder: FilePath): FilePath {
  return join(folder, 'hot-reload');
}

function hotReloadTerms(
  { expression, accept, hooks }: HotApi,
  folder: FilePath,
  specifierOf: SpecifierOf,
): HotReloadTerms {
  const file = fileOfHotCode(folder);
  return {
    exportValue: 'export default',
    entryHoldsList: true,
    hotApi: expression,
    pageSpecifier: specifierOf({ kind: 'page', file, text: '' }),
    importPack(digest, group) {
      const name = group && hash(group.map((main) => bareRelativePath(folder, main)).join());
      const specifier = specifierOf({ kind: 'pack', file, text: digest, name });
      return {
        statement: `import pack${digest} from ${JSON.stringify(specifier)};`,
        expression: `pack${digest}`,
      };
    },
    connect: () => ({ statements: [accept], hooks }),
  };
}

/** A bundler that takes every module as a request, as the workspace must know it. */
export function describeBundler({ name, folder, hot, tags }: Settings, specifierOf: SpecifierOf): Bundler {
  return {
    name,
    tags,
    specifierOf: (_, { file, query }) => specifierOf({ kind: 'main', file, text: query }),
    specifierOfInner: ({ file, query }, name) => specifierOf({ kind: 'inner', file, text: query, name }),
    specifierOfReference(_, file, { scheme, path, query, className = '' }) {
      if (scheme === 'import') return specifierOf({ kind: 'tag', file, text: path });
      if (scheme === 'css') return specifierOf({ kind: 'class', file, text: className });
      return specifierOf({ kind: scheme, file, text: query });
    },
    importsEachClass: true,
    hotReload: hot && hotReloadTerms(hot, folder, specifierOf),
  };
}
