// The main through which a library is compiled.
import { join } from 'node:path';
import {
  isRecord,
  linkFolder,
  sortedUnique,
  writeAtomically,
  type FilePath,
  type Inputs,
  type TextFile,
} from '../../base';
import type { Project } from '../../source';
import { ownStuff, type Job } from '../job';
import { standInDirectory, standInSource } from '../stand-in';
import { crossingsIn, type LibraryApi } from './api';

export const LIBRARY_MAIN = 'ParcelElmLibrary';
const COLLECTIONS = ['Array', 'Dict', 'Set'];

/** The main has a function that reads each field of the API. Its code shows what `--optimize` called the field. */
export function accessorsOf(api: LibraryApi): { field: string; accessor: string }[] {
  const fields = crossingsIn(api).flatMap((each) =>
    each.kind === 'record' ? each.fields.map(([name]) => name) : [],
  );
  return sortedUnique(fields).map((field, index) => ({ field, accessor: `field${index}` }));
}

function libraryMainSource(api: LibraryApi): string {
  const accessors = accessorsOf(api);
  const kept = [
    ...COLLECTIONS.flatMap((module) => [`${module}.fromList`, `${module}.toList`]),
    'Just',
    'Nothing',
    ...api.values.map(([name]) => `ParcelElmTarget.${name}`),
    ...accessors.map(({ accessor }) => accessor),
  ];
  const lines = [
    ...COLLECTIONS.map((module) => `import ${module}`),
    `import ${api.module} as ParcelElmTarget`,
    ...accessors.map(({ field, accessor }) => `${accessor} record = record.${field}`),
  ];
  return standInSource(LIBRARY_MAIN, lines, kept);
}

function writeIfChanged(inputs: Inputs, path: FilePath, text: string): TextFile {
  if (inputs.read(path)?.text !== text) writeAtomically(path, text);
  const file = inputs.read(path);
  if (!file) throw new Error(`${path} vanished as it was written.`);
  return file;
}

/** A main needs elm/json, which a package may lack. It is then compiled in a second project, which adds that. */
function withJson(inputs: Inputs, project: Project): Project {
  if (project.dependencies.has('elm/json')) return project;
  const directory = join(ownStuff(project), 'with-json');
  linkFolder(join(directory, 'src'), join(project.directory, 'src'));
  const own = isRecord(project.outline.dependencies) ? project.outline.dependencies : {};
  const outline = { ...project.outline, dependencies: { ...own, 'elm/json': '1.0.0 <= v < 2.0.0' } };
  return {
    ...project,
    directory,
    elmJson: writeIfChanged(inputs, join(directory, 'elm.json'), JSON.stringify(outline)),
  };
}

/** The job that compiles the library through this main. It writes nothing among the user's files. */
export function libraryJob(inputs: Inputs, job: Job, api: LibraryApi): Job {
  const unwatched = inputs.fresh();
  const project = withJson(unwatched, job.project);
  const main = writeIfChanged(
    unwatched,
    join(standInDirectory({ ...job, project }), 'libraries', api.module, `${LIBRARY_MAIN}.elm`),
    libraryMainSource(api),
  );
  return {
    ...job,
    project,
    entries: [main.path],
    graph: { ...job.graph, files: [...job.graph.files, main] },
  };
}
