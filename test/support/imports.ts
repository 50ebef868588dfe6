import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** The files, and the TypeScript files that they import by relative paths, at any depth. */
export function withTheirImports(files: string[]): Set<string> {
  const found = new Set(files.map((file) => resolve(file)));
  for (const file of found) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*)';$/gm)) {
      const imported = resolve(dirname(file), `${specifier}.ts`);
      if (existsSync(imported)) found.add(imported);
    }
  }
  return found;
}
