import { basename, dirname, resolve } from 'node:path';
import {
  fail,
  isRecord,
  ok,
  placeInJson,
  relativePath,
  type FilePath,
  type Result,
} from '@elm-parcel/core/base';
import { JsonFile } from '../files/json-file';
import { writePagesFor } from '../pages/global-elm-pages';
import { firstFree, slug } from '../pages/site';
import { addOption } from '../survey/options';
import type { Survey } from '../survey/survey';

export function findElmWatchJson({ ownFiles }: Survey): FilePath | undefined {
  return ownFiles.find((path) => basename(path) === 'elm-watch.json');
}

/** Each target becomes a bundle, so the same mains share a runtime. */
export function moveFromElmWatch(survey: Survey, path: FilePath): Result<FilePath[]> {
  const { draft, manifest } = survey;
  const config = JsonFile.open(draft, path);
  if (!config.ok) return config;
  const shown = draft.show(path);

  const bundleNames = new Set<string>();
  const inputs: FilePath[] = [];
  for (const [name, target] of config.value.entries('targets')) {
    const listed = isRecord(target) ? target.inputs : undefined;
    if (!Array.isArray(listed) || !listed.every((each) => typeof each === 'string')) {
      const file = draft.inputs.read(path);
      const places = file && [placeInJson(file, ['targets', name, 'inputs'])];
      return fail({
        tag: 'init',
        message: `The target "${name}" needs "inputs": a list of Elm files.`,
        places,
      });
    }
    const files = listed.map((each) => resolve(dirname(path), each));
    const missing = files.filter((file) => !draft.inputs.isFile(file));
    if (missing.length > 0) {
      const names = missing.map((file) => draft.show(file)).join(', ');
      draft.addToDo(
        `${shown}: the target "${name}" was not carried over, since it names no existing file: ${names}.`,
      );
      continue;
    }
    const bundle = firstFree(/^[\w-]+$/.test(name) ? name : slug(name), (each) => !bundleNames.has(each));
    bundleNames.add(bundle);
    inputs.push(...files);
    const members = files.map((file) => relativePath(draft.root, file));
    addOption(manifest, ['bundles', bundle], members, `from the target "${name}" in ${shown}`);
  }

  if (config.value.get('postprocess') !== undefined) {
    draft.addToDo(
      `${shown}: "postprocess" was not carried over. Parcel minifies by itself. ` +
        'For anything else, write a module for the option "postprocess".',
    );
  }
  draft.addToDo('Elm\'s debugger is now on in development. Set the option "debug" to false to turn it off.');
  const mains = survey.mains.filter(({ file }) => inputs.includes(file.path));
  return ok(writePagesFor(survey, mains.length > 0 ? mains : survey.mains));
}
