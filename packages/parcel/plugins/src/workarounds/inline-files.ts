// A hot update holds a placeholder for each inlined file. So the entry imports such a file by its URL too, and
// `page/inline-files.ts` downloads it from there after a change.
import type { Disk, HotEntry } from '@elm-parcel/workspace';

const INLINE_SCHEME = /^(data-url|bundle-text):/;

/** `table` is an expression that gives the page's `InlineFile` for each variable. */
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
