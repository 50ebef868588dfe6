import { basename, dirname, resolve } from 'node:path';
import {
  didYouMean,
  fail,
  missingFile,
  ok,
  warnOfCase,
  type Failure,
  type FilePath,
  type Inputs,
  type Lookup,
  type Result,
} from '../../base';
import { anchor, findNamedFile } from '../../source';
import { classesOf } from './css-classes';
import type { FileReference } from './reference';

function problem(reference: FileReference, message: string, hints: string[]): Failure {
  return fail({ tag: 'file-reference', message, places: [reference.place()], hints });
}

async function findFile(lookup: Lookup, reference: FileReference): Promise<Result<FilePath>> {
  const { path, from, scheme, place } = reference;
  const { inputs } = lookup;
  const inPackage = path.startsWith('npm:');
  const named = inPackage
    ? undefined
    : findNamedFile(lookup, { text: path, from: [from], place }, 'file-reference');
  if (named !== undefined) return ok(named);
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
  if (resolved !== undefined && inputs.isFile(resolved)) {
    warnOfCase(lookup, { tag: 'file-reference', directory: dirname(from), path: resolved, place });
    return ok(inputs.spell(lookup.root, resolved).path);
  }
  if (inPackage) return problem(reference, `${path} does not exist.`, []);
  return missingFile(inputs, {
    tag: 'file-reference',
    written: path,
    directory: dirname(from),
    path: resolve(...anchor(lookup, path, from)),
    place: place(),
  });
}

async function checkClass(inputs: Inputs, reference: FileReference, path: FilePath): Promise<Result<null>> {
  const { className } = reference;
  if (!className)
    return problem(reference, `"css:${reference.path}" names no class.`, [
      `Add one, as in "css:${reference.path}#title".`,
    ]);
  const file = inputs.read(path);
  const classes = file && (await classesOf(file));
  if (!classes || classes.includes(className)) return ok(null);
  return problem(
    reference,
    `${basename(path)} has no class "${className}".`,
    didYouMean(className, classes.toSorted()),
  );
}

/** The file that a reference names. For a stylesheet, it must have the class too. */
export async function locate(lookup: Lookup, reference: FileReference): Promise<Result<FilePath>> {
  const file = await findFile(lookup, reference);
  if (!file.ok || reference.scheme !== 'css') return file;
  const checked = await checkClass(lookup.inputs, reference, file.value);
  return checked.ok ? file : checked;
}
