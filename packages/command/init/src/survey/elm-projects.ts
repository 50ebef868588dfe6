import { basename, dirname, join, resolve } from 'node:path';
import {
  all,
  fail,
  findFiles,
  isInside,
  isInstalled,
  ok,
  type FilePath,
  type Result,
  type TextFile,
} from '@elm-parcel/core/base';
import { hasMain, headerOf, readProject, type Project } from '@elm-parcel/core/source';
import type { Draft } from '../files/draft';
import type { JsonFile } from '../files/json-file';
import { optionsKey } from './options';

export interface Main {
  name: string;
  file: TextFile;
  /** The modules that it is compiled with. */
  modules: Modules;
}

/** The modules of one Elm project, by name. */
export type Modules = Map<string, TextFile>;

/** By convention, these folders hold the Elm projects of tools, and not the app. */
const FOR_TOOLS = /(^|\/)(tests?|review|codegen|benchmarks?|script|examples?)\//;

function open(draft: Draft, path: FilePath): Result<Project> {
  const file = draft.inputs.read(path);
  if (!file) return fail({ tag: 'init', message: `${draft.show(path)} cannot be read.` });
  draft.saveAsUtf8(path, 'Elm');
  return readProject(draft.inputs, { ...file, encoding: 'UTF-8' });
}

function configuredElmJson(manifest: JsonFile): FilePath | undefined {
  const option = manifest.get(optionsKey(manifest), 'elmJson');
  if (typeof option !== 'string') return undefined;
  const named = resolve(manifest.draft.root, option);
  return basename(named) === 'elm.json' ? named : join(named, 'elm.json');
}

/** An elm.json above the folder counts only if it takes sources from there. */
function projectAbove(draft: Draft): Project[] {
  const path = draft.inputs.findUp('elm.json', dirname(draft.root));
  const file = path === undefined ? undefined : draft.inputs.read(path);
  const project = file && readProject(draft.inputs, file);
  return project?.ok && project.value.sourceDirectories.some((each) => isInside(draft.root, each))
    ? [project.value]
    : [];
}

export function findElmProjects(manifest: JsonFile, ownFiles: FilePath[]): Result<Project[]> {
  const { draft } = manifest;
  const here = join(draft.root, 'elm.json');
  const single = configuredElmJson(manifest) ?? (draft.inputs.isFile(here) ? here : undefined);
  if (single) return all([open(draft, single)]);
  const below = ownFiles.filter((path) => basename(path) === 'elm.json' && !FOR_TOOLS.test(draft.show(path)));
  if (below.length > 0) return all(below.map((path) => open(draft, path)));
  const old = join(draft.root, 'elm-package.json');
  if (!draft.inputs.isFile(old)) return ok(projectAbove(draft));
  return fail({
    tag: 'init',
    message: 'This is a project of Elm 0.18, and parcel-elm needs Elm 0.19.1 or later.',
    places: [{ file: old }],
    hints: ['Upgrade it first. elm-upgrade does most of that.'],
  });
}

export function readModules({ inputs, root }: Draft, sourceDirectories: FilePath[]): Modules {
  const files = sourceDirectories
    .filter((base) => !isInstalled(base.slice(root.length)))
    .flatMap((base) =>
      findFiles(inputs, { base, pattern: '**/*.elm' }).flatMap((path) => {
        const file = inputs.read(path);
        const isWhereElmLooks = file && path === `${join(base, ...headerOf(file).name.split('.'))}.elm`;
        // With "." as a source directory, the search also finds the modules of other projects.
        return file && (isWhereElmLooks || dirname(path) === base) ? [file] : [];
      }),
    );
  return new Map(files.map((file) => [headerOf(file).name, file]));
}

/** Main comes first. */
export function mainsOf(modules: Modules): Main[] {
  const mains = [...modules]
    .filter(([, file]) => hasMain(file))
    .map(([name, file]) => ({ name, file, modules }));
  return mains.sort((a, b) => Number(b.name === 'Main') - Number(a.name === 'Main'));
}
