import { join } from 'node:path';
import type { Disk, HotReloadTerms } from '@elm-parcel/workspace';
import { printInlineFiles } from '../workarounds/inline-files';
import { relativeSpecifier } from './specifiers';

const HOOKS_FILE = join(__dirname, '../page/hooks.js');

export function specifierOfPack(digest: string): string {
  return `pack.elm?${digest}`;
}

/** Packs and their list skip Parcel's JavaScript pipeline, so they are the CommonJS that it would have made. */
export function hotReloadTerms(disk: Disk): HotReloadTerms {
  return {
    exportValue: 'module.exports =',
    hotApi: 'module.hot',
    importPack: (digest) => ({ expression: `require("${specifierOfPack(digest)}")` }),
    connect(entry) {
      const inline = printInlineFiles(disk, entry);
      return {
        statements: [
          `import { hooksFor } from ${JSON.stringify(relativeSpecifier(entry.file, HOOKS_FILE))};`,
          ...inline.statements,
          'if (module.hot) module.hot.accept();',
        ],
        hooks: `hooksFor(${JSON.stringify(entry.key)}, ${inline.table})`,
      };
    },
  };
}
