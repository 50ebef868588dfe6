import { resolve } from 'node:path';
import {
  fail,
  findFiles,
  isGlob,
  isRecord,
  matchGlob,
  ok,
  placeOf,
  runUserFunction,
  untilUndisturbed,
  type Failure,
} from '@elm-parcel/core/base';
import { scanHeader, type GeneratorSettings } from '@elm-parcel/core/source';
import type { Generator, GeneratorContext } from './generator';

/** Records a file, folder or glob that the script says it has read. */
function recordAsInput({ inputs, directory }: GeneratorContext, read: string): void {
  const path = resolve(directory, read);
  const stats = inputs.peek(path);
  if (stats?.isDirectory()) findFiles(inputs, { base: path, pattern: '**' });
  else if (!stats && isGlob(read)) matchGlob(inputs, directory, read);
  else inputs.statFile(path);
}

const runOnce: Generator<GeneratorSettings<'script'>> = async ({ script: option, options }, context) => {
  const { inputs, directory, module } = context;
  const result = await runUserFunction(inputs, { option, directory, tag: 'generate' }, [
    { module, directory, options },
  ]);
  if (!result.ok) {
    // A script that failed has not listed the files that it read. Any file in its folder may be the one to mend.
    findFiles(inputs, { base: directory, pattern: '**' });
    return result;
  }
  const wrong = (what: string): Failure =>
    fail({ tag: 'generate', message: `${option.value} must return ${what}.`, places: [placeOf(option.at)] });
  const { source, files = [] } = isRecord(result.value) ? result.value : { source: undefined };
  if (typeof source !== 'string' || !Array.isArray(files) || files.some((file) => typeof file !== 'string')) {
    return wrong('{ source, files }: the Elm code as a string, and a list of the paths that it read');
  }
  for (const file of files) recordAsInput(context, file);
  if (scanHeader(source).name !== module) return wrong(`source that starts with "module ${module} exposing"`);
  return ok({ source: `${source.replaceAll('\r\n', '\n').trim()}\n` });
};

export const script: Generator<GeneratorSettings<'script'>> = (settings, context) =>
  untilUndisturbed(context.inputs, async (inputs) => runOnce(settings, { ...context, inputs }));
