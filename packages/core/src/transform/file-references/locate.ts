import { basename, dirname, resolve } from 'node:path';
import {
  anchor,
  didYouMean,
  fail,
  missingFile,
  ok,
  relativeSpecifier,
  type Failure,
  type FilePath,
  type FileReference,
  type Result,
} from '@elm-parcel/core';
import type { Context } from './context';
import { classesOf } from './css-classes';

function problem(reference: FileReference, message: string, hints: string[]): Failure {
  return fail({ tag: 'file-reference', message, places: [reference.place()], hints });
}

async function findFile({ lookup }: Context, reference: FileReference): Promise<Result<FilePath>> {
  const { path, from, scheme } = reference;
  const { inputs } = lookup;
  const inPackage = path.startsWith('npm:');
  const plain = resolve(...anchor(lookup, path, from));
  if (!inPackage && inputs.isFile(plain)) return ok(plain);
  if (path.endsWith('/') || (reference.isPrefix && !inPackage)) {
    return problem(
      reference,
      `The path that starts with "${scheme}:${path}" is built at run time, so the build cannot tell which file it needs.`,
      [
        'Write a whole string for each file, or list a folder with the "files" generator.',
        `For text that is to stay as it is, write "${scheme}:" ++ "${path}".`,
      ],
    );
  }
  const resolved = await lookup.resolve?.(inPackage ? path.slice('npm:'.length) : path, from);
  if (resolved !== undefined && inputs.isFile(resolved)) return ok(resolved);
  if (inPackage) return problem(reference, `${path} does not exist.`, []);
  const place = reference.place();
  return missingFile(inputs, {
    tag: 'file-reference',
    written: path,
    directory: dirname(from),
    path: plain,
    place,
  });
}

async function checkClass(
  { host }: Context,
  reference: FileReference,
  path: FilePath,
): Promise<Result<null>> {
  const { className } = reference;
  if (!className)
    return problem(reference, `"css:${reference.path}" names no class.`, [
      `Add one, as in "css:${reference.path}#title".`,
    ]);
  const file = host.inputs.read(path);
  const classes = file && (await classesOf(file));
  if (!classes || classes.includes(className)) return ok(null);
  return problem(
    reference,
    `${basename(path)} has no class "${className}".`,
    didYouMean(className, classes.toSorted()),
  );
}

/** The specifier with which the asset imports what a string in Elm names. */
export async function resolveReference(context: Context, reference: FileReference): Promise<Result<string>> {
  const file = await findFile(context, reference);
  if (!file.ok) return file;
  const specifier = relativeSpecifier(context.asset.filePath, file.value);
  if (reference.scheme !== 'css') return ok(`${reference.scheme}:${specifier}${reference.query}`);
  const checked = await checkClass(context, reference, file.value);
  if (!checked.ok) return checked;
  return ok(basename(file.value).includes('.module.') ? specifier : `${specifier}?elm=css-module`);
}
