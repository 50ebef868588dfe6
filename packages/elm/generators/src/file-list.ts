import { dirname, posix } from 'node:path';
import picomatch from 'picomatch';
import {
  bareRelativePath,
  fail,
  isOnSameDrive,
  matchGlob,
  ok,
  placeOf,
  readingsOf,
  relativePath,
  withSlashes,
  type FilePath,
  type Problem,
} from '@elm-parcel/core/base';
import type { GeneratorSettings } from '@elm-parcel/core/source';
import { concatenate, declaration, elmModule, elmString, elmText, listOfPairs } from './elm/code';
import { nameAll } from './elm/names';
import type { Generator } from './generator';

const SCHEMES = { url: 'url', text: 'bundle-text', 'data-url': 'data-url' };

/** The files that a pattern matches from any of the folders. */
function findIgnored(pattern: string, files: FilePath[], folders: FilePath[]): FilePath[] {
  for (const reading of readingsOf(pattern)) {
    const matches = picomatch(reading.replace(/^\.\//, ''), { dot: true, basename: !reading.includes('/') });
    const ignored = files.filter((file) => folders.some((folder) => matches(bareRelativePath(folder, file))));
    if (ignored.length > 0) return ignored;
  }
  return [];
}

export const fileList: Generator<GeneratorSettings<'files'>> = (
  { files: option, as, ignore = [], copy },
  context,
) => {
  const { inputs, directory, module } = context;
  if (as && copy !== undefined) {
    const message = 'Files that are copied keep their own names and contents, so "as" cannot go with "copy".';
    return fail({ tag: 'options', message, places: [placeOf(as.at, 'key')] });
  }
  const glob = matchGlob(inputs, directory, option.value);
  // A glob that allows several extensions needs them in the names, to tell logo.svg from logo.png.
  const extension = /\.\w+$/.exec(glob.pattern)?.[0] ?? '';
  const ignored = new Set(
    ignore.flatMap((pattern) => findIgnored(pattern, glob.files, [glob.base, directory])),
  );
  const found = glob.files
    .filter((file) => !ignored.has(file))
    .map((file) => ({ file, path: bareRelativePath(glob.base, file) }))
    .map(({ file, path }) => ({
      file,
      path,
      key: path.slice(0, path.length - extension.length),
      place: () => ({ file }),
    }));
  const named = nameAll(found, ['all']);
  if (!named.ok) return named;

  const moduleFolder = inputs.realPath(dirname(context.path));
  if (copy === undefined && found.length > 0 && !isOnSameDrive(moduleFolder, glob.base)) {
    return fail({
      tag: 'generate',
      message: `${option.value} is on another drive than the generated module, which names files by relative paths.`,
      places: [placeOf(option.at)],
      hints: ['Move the files, or link their folder into the project.'],
    });
  }

  const destination = (path: string): string => posix.join(withSlashes(copy ?? ''), path);
  const constants = [...named.value].map(([name, { file, path }]) => {
    const value =
      copy === undefined
        ? `${SCHEMES[as?.value ?? 'url']}:${relativePath(moduleFolder, file)}`
        : destination(path).split('/').map(encodeURIComponent).join('/');
    return declaration(name, [], 'String', elmString(value));
  });
  const pairs = [...named.value].map(([name, { path }]): [string, string] => [
    concatenate(elmText(path)),
    name,
  ]);
  const list = declaration('all', [], 'List ( String, String )', listOfPairs(pairs));
  const empty: Problem = {
    tag: 'generate',
    message: `${option.value} matches no file.`,
    places: [placeOf(option.at)],
  };
  return ok({
    source: elmModule(module, ['all', ...named.value.keys()], [], [list, ...constants]),
    copies: copy === undefined ? [] : found.map(({ file, path }) => ({ from: file, to: destination(path) })),
    warnings: found.length === 0 ? [empty] : [],
  });
};
