import {
  bareRelativePath,
  hash,
  type Bundler,
  type FilePath,
  type HotReloadTerms,
} from '@elm-parcel/workspace';
import type { Context, HotApi, Settings } from './context';

type SpecifierOf = Context['specifierOf'];

function hotReloadTerms({ accept, hooks }: HotApi, root: FilePath, specifierOf: SpecifierOf): HotReloadTerms {
  // Bundlers and browsers take a module that is named after its content to be the same for ever.
  const file = `${root}/elm`;
  return {
    exportValue: 'export default',
    entryHoldsList: true,
    pageSpecifier: specifierOf({ kind: 'page', file, text: '' }),
    importPack(digest, group) {
      const name = group && hash(group.map((main) => bareRelativePath(root, main)).join());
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
export function describeBundler(
  { name, hot, tags }: Settings,
  root: FilePath,
  specifierOf: SpecifierOf,
): Bundler {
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
    hotReload: hot && hotReloadTerms(hot, root, specifierOf),
  };
}
