import { dirname, join, resolve } from 'node:path';
import {
  didYouMeanFile,
  fail,
  ok,
  placeOf,
  withSlashes,
  type Failure,
  type FilePath,
  type Inputs,
  type Located,
  type Result,
} from '../../../base';
import { isBareSpecifier } from '../../../source';

export function refuse({ at }: Located<string>, message: string, hints: string[]): Failure {
  return fail({ tag: 'options', message, places: [placeOf(at)], hints });
}

function findInstalled(inputs: Inputs, written: Located<string>): Result<FilePath> {
  const value = withSlashes(written.value);
  const start = dirname(written.at.file.path);
  for (let directory = start; ; directory = dirname(directory)) {
    const folder = join(directory, 'node_modules', value);
    if (inputs.isFile(join(folder, 'elm.json')) || inputs.peek(folder)) return ok(folder);
    if (dirname(directory) === directory) break;
  }
  const modules = join(start, 'node_modules');
  const near = inputs.peek(join(start, value))
    ? [`Did you mean ${JSON.stringify(`./${value}`)}?`]
    : nearestFolder(inputs, join(modules, value), modules).map((hint) => hint.replace('"./', '"'));
  const otherwise = ['Install it. The path of a folder starts with "./" or "../".'];
  return refuse(written, `${value} is not in node_modules.`, near.length > 0 ? near : otherwise);
}

/** The hint that names a folder with a similar name and an elm.json in it. */
function nearestFolder(inputs: Inputs, folder: FilePath, from: FilePath): string[] {
  return didYouMeanFile(inputs, join(folder, 'elm.json'), from).map((hint) =>
    hint.replace('/elm.json"', '"'),
  );
}

export function findFolder(inputs: Inputs, directory: FilePath, written: Located<string>): Result<FilePath> {
  const { value } = written;
  if (isBareSpecifier(value)) return findInstalled(inputs, written);
  const folder = inputs.spell(directory, resolve(directory, value)).path;
  if (inputs.isFile(join(folder, 'elm.json')) || inputs.peek(folder)) return ok(folder);
  return refuse(written, `${value} does not exist.`, nearestFolder(inputs, folder, directory));
}
