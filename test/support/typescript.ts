import { join } from 'node:path';
import type { Folder } from './folder';
import { runScript } from './node';
import { ROOT } from './paths';

/**
 * Runs the real `tsc --strict` on the project with a file of `right` code and `wrong` lines.
 * Gives what it printed: nothing, if all that is right passes and each wrong line fails.
 */
export function typeCheck(app: Folder, right: string, wrong: string[] = []): string {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    // Only TypeScript's own declarations, which take longer to check than all else.
    skipDefaultLibCheck: true,
    target: 'ES2022',
    module: 'ESNext',
    moduleResolution: 'bundler',
    types: ['parcel-config-elm/client'],
  };
  app.write({
    'tsconfig.json': { compilerOptions, include: ['src'] },
    'src/uses.ts': [right, ...wrong.map((line) => `// @ts-expect-error\n${line}`), 'export {};'].join('\n'),
  });
  const { stdout, stderr } = runScript(app, join(ROOT, 'node_modules/typescript/bin/tsc'));
  return stdout + stderr;
}

/** TypeScript for `same<A, B>(true)`, which compiles only if the two types are the same. */
export const SAME =
  'declare function same<A, B>(proof: (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false): void;\n';
