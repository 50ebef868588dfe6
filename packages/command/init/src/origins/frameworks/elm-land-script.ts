// The script that does what Elm Land's own does: it calls `flags`, starts Main, and calls `onReady`.
import { join } from 'node:path';
import type { FilePath } from '@elm-parcel/core/base';
import type { Draft } from '../../files/draft';
import { urlFrom } from '../../pages/imports';
import type { UsedFramework } from '../../survey/framework';

const EMPTY_INTEROP = `// What this returns, or promises, becomes the app's flags.
export const flags = ({ env }) => {};

// This is called once the app has started. Subscribe to its ports here.
export const onReady = ({ app, env }) => {};
`;

/** Elm Land prefers TypeScript. A project with neither gets a file, since the script cannot import one that is absent. */
function findOrWriteInterop(draft: Draft, directory: FilePath): FilePath {
  const [typed, plain] = [join(directory, 'src', 'interop.ts'), join(directory, 'src', 'interop.js')];
  if (draft.inputs.isFile(typed)) return typed;
  if (!draft.inputs.isFile(plain)) draft.write(plain, EMPTY_INTEROP, 'the place for flags and ports');
  return plain;
}

function printVariable(name: string): string {
  if (/^[A-Za-z]\w*$/.test(name)) return `  ${name}: process.env.${name},`;
  return `  [${JSON.stringify(name)}]: process.env[${JSON.stringify(name)}],`;
}

export function writeElmLandScript(
  draft: Draft,
  { project, main }: UsedFramework,
  script: FilePath,
  variables: string[],
): void {
  const interop = findOrWriteInterop(draft, project.directory);
  const lines = [
    `import { Elm } from '${urlFrom(script, main.file.path)}';`,
    `import * as interop from '${urlFrom(script, interop)}';`,
    '',
    '// Only the variables that are named here, as in NAME: process.env.NAME, reach the browser.',
    ...(variables.length > 0
      ? ['const env = {', ...variables.map(printVariable), '};']
      : ['const env = {};']),
    'for (const name of Object.keys(env)) if (!env[name]) delete env[name];',
    '',
    'async function start({ flags, onReady }) {',
    '  const app = Elm.Main.init({ flags: flags ? await flags({ env }) : undefined });',
    '  if (onReady) onReady({ app, env });',
    '}',
    '',
    'start(interop);',
    '',
  ];
  draft.write(script, lines.join('\n'), `starts Main, with ${draft.show(interop)}`);
}
