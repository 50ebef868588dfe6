import { decode } from '@jridgewell/sourcemap-codec';
import type { Definition } from '../program';
import type { Script } from './scripts';

export interface Minified {
  code: string;
  /** Those of a source map that leads back to the given code. */
  mappings: string;
}

export type Minify = (code: string, isModule: boolean) => Promise<Minified>;

/** A stretch of the text that is shipped. */
export interface Stretch {
  text: string;
  definition: Definition | undefined;
}

/** A minifier moves and inlines code, so only its map can tell where each stretch came from. */
function followMap({ code, mappings }: Minified, { definitions }: Script): Stretch[] {
  const segments = decode(mappings);
  const stretches: Stretch[] = [];
  let definition: Definition | undefined;
  code.split(/(?<=\n)/).forEach((line, index) => {
    let start = 0;
    for (const [column, , sourceLine] of segments[index] ?? []) {
      if (sourceLine === undefined || definitions[sourceLine] === definition) continue;
      stretches.push({ text: line.slice(start, column), definition });
      start = column;
      definition = definitions[sourceLine];
    }
    stretches.push({ text: line.slice(start), definition });
  });
  return stretches;
}

/** Without a minifier, the script is shipped as it is. */
export async function stretchesOf(script: Script, minify: Minify | undefined): Promise<Stretch[]> {
  if (minify) return followMap(await minify(script.code, script.isModule), script);
  return script.code.split(/(?<=\n)/).map((text, line) => ({ text, definition: script.definitions[line] }));
}
