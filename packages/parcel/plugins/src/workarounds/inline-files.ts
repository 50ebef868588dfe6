import type { Disk, HotEntry } from '@elm-parcel/workspace';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'inline-files',
  fault:
    'Parcel fills in the value of a "bundle-text:" or "data-url:" import only as it packages, so a hot ' +
    'update holds a placeholder for it.',
  upstream: 'https://github.com/parcel-bundler/parcel/issues/8481',
  testedOn: ['2.16.4'],
  whenOff: 'After an edit, a file that Elm code inlines may show as a hash until the page reloads.',
};

const INLINE_SCHEME = /^(data-url|bundle-text):/;

/**
 * The entry imports each inlined file by its URL too, and `page/inline-files.ts` downloads it from there after a
 * change. `table` gives that an `InlineFile` for each variable. This patches nothing, so it needs no guard.
 */
export function printInlineFiles(disk: Disk, { imports }: HotEntry): { statements: string[]; table: string } {
  const statements: string[] = [];
  const entries: string[] = [];
  for (const { name, specifier, file } of imports) {
    const scheme = INLINE_SCHEME.exec(specifier)?.[1];
    if (scheme === undefined) continue;
    const url = `${name}$url`;
    statements.push(`import ${url} from ${JSON.stringify(specifier.replace(INLINE_SCHEME, 'url:'))};`);
    entries.push(`${name}: { as: "${scheme}", url: ${url}, version: ${disk.peek(file)?.mtimeMs} }`);
  }
  return { statements, table: `{ ${entries.join(', ')} }` };
}
