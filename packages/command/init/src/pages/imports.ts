import { dirname } from 'node:path';
import { relativePath, type FilePath } from '@elm-parcel/core/base';
import { declarationsOf, headerOf } from '@elm-parcel/core/source';
import type { Main } from '../survey/elm-projects';

/** The way from one file to another, as a URL that has nothing special to JavaScript, HTML or `?with=` in it. */
export function urlFrom(from: FilePath, to: FilePath): string {
  const escape = (character: string): string =>
    `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return relativePath(dirname(from), to).replace(/[^\w./@~\u0080-\uffff-]/g, escape);
}

/** Each port's name once for every module that declares it, among those that the mains import. */
function portsOf(mains: Main[]): string[] {
  const files = new Set(mains.map(({ file }) => file));
  for (const file of files) {
    for (const name of headerOf(file).imports) files.add(mains[0]?.modules.get(name) ?? file);
  }
  return [...files].flatMap((file) =>
    declarationsOf(file).flatMap(({ kind, name }) => (kind === 'port' ? [name.text] : [])),
  );
}

function canShareRuntime(mains: Main[]): boolean {
  const ports = portsOf(mains);
  return new Set(ports).size === ports.length && mains.every(({ modules }) => modules === mains[0]?.modules);
}

export interface Imports {
  lines: string[];
  /** For each main, the variable that holds its `Elm` object. */
  variables: string[];
}

export function importsOf(mains: Main[], script: FilePath): Imports {
  const [first, ...others] = mains.map(({ file }) => file.path);
  if (first !== undefined && canShareRuntime(mains)) {
    const query = others.length > 0 ? `?with=${others.map((other) => urlFrom(first, other)).join(',')}` : '';
    return {
      lines: [`import { Elm } from '${urlFrom(script, first)}${query}';`],
      variables: mains.map(() => 'Elm'),
    };
  }
  const variables = mains.map((_, index) => `Elm${index + 1}`);
  const lines = mains.map(
    ({ file }, index) => `import { Elm as ${variables[index]} } from '${urlFrom(script, file.path)}';`,
  );
  return { lines, variables };
}
