// Prints a variant as a build would, and notes which definition each line belongs to.
import { hash } from '../base';
import { literal, type Definition } from '../program';
import { Printer } from '../emit';
import { URLS_SPECIFIER, type Subject, type Variant } from './subject';

export interface Script {
  code: string;
  isModule: boolean;
  /** One entry for each line. */
  definitions: (Definition | undefined)[];
}

/** No string of a user's can pass for it, since Elm prints no line breaks in strings. */
const MARK = /^\/\*definition (\d+)\*\//;

/** In place of the import of the chunks' URLs, the list that a bundler would write. */
export function withUrls(definition: Definition, urls: string[]): Definition {
  const { role, names } = definition;
  if (role.kind !== 'import' || role.specifier !== URLS_SPECIFIER) return definition;
  const list = urls.map((url) => literal(url)).join(', ');
  return { ...definition, code: `var ${names.join()} = function (index) { return [${list}][index]; };` };
}

/** As long as real ones, and as hard to compress. */
function likelyUrls({ lazy }: Variant): string[] {
  const names = (lazy?.chunks ?? []).map(() => 'shared');
  for (const [module, indexes] of lazy?.modules ?? []) for (const index of indexes) names[index] = module;
  return names.map((name, index) => `${name}.${hash(`${index}`).slice(0, 8)}.js`);
}

function readMarks(marked: string, isModule: boolean, known: Definition[]): Script {
  const lines = marked.split('\n');
  const definitions: Script['definitions'] = lines.map(() => undefined);
  lines.forEach((line, index) => {
    const definition = known[Number(MARK.exec(line)?.[1])];
    if (definition) definitions.fill(definition, index, index + definition.code.split('\n').length);
  });
  return { code: lines.map((line) => line.replace(MARK, '')).join('\n'), isModule, definitions };
}

export function printScripts(subject: Subject, variant: Variant): { shell: Script; chunks: Script[] } {
  const { host, selection, compiled, program: original } = subject;
  const known: Definition[] = [];
  const mark = (definition: Definition): Definition => ({
    ...definition,
    code: `/*definition ${known.push(definition) - 1}*/${definition.code}`,
  });
  const urls = likelyUrls(variant);
  const definitions = variant.program.definitions.map((each) => mark(withUrls(each, urls)));
  const program = { ...variant.program, definitions };
  const lazy = variant.lazy && {
    ...variant.lazy,
    chunks: variant.lazy.chunks.map((chunk) => ({ ...chunk, definitions: chunk.definitions.map(mark) })),
  };
  const printer = new Printer(host, { ...variant, program, lazy, selection, compiled, original, copies: [] });
  const options = { sourceMap: false, enclosed: !printer.isLibrary };
  return {
    shell: readMarks(printer.module(options).code, true, known),
    chunks: printer.lazyChunks(options).map(({ code }) => readMarks(code, false, known)),
  };
}
