// Elm emits only what a main reaches. So a library is compiled through a main of ours that mentions all of it.
import { existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { Inputs, TextFile } from '../../base/inputs';
import { isRecord } from '../../base/json';
import { writeAtomically } from '../../base/write';
import { ownStuff, type Job } from '../job';
import { sortedUnique, type FilePath } from '../../base/names';
import { generatedName } from '../../program/generated-names';
import { linksOf } from '../../program/links';
import type { Program } from '../../program/program';
import { nameOf, parseJavaScript, walk } from '../../program/syntax';
import type { Project } from '../../source/project';
import { crossingsIn, type LibraryApi } from './api';

const GLUE = 'ParcelElmLibrary';
const COLLECTIONS = ['Array', 'Dict', 'Set'];

function fieldsOf(api: LibraryApi): string[] {
  return sortedUnique(
    crossingsIn(api).flatMap((each) => (each.kind === 'record' ? each.fields.map(([name]) => name) : [])),
  );
}

function glueSource(api: LibraryApi): string {
  const fields = fieldsOf(api);
  const kept = [
    ...COLLECTIONS.flatMap((module) => [`${module}.fromList`, `${module}.toList`]),
    'Just',
    'Nothing',
    ...api.values.map(([name]) => `ParcelElmTarget.${name}`),
    ...fields.map((_, index) => `field${index}`),
  ];
  return [
    `module ${GLUE} exposing (main)`,
    ...COLLECTIONS.map((module) => `import ${module}`),
    `import ${api.module} as ParcelElmTarget`,
    ...fields.map((field, index) => `field${index} record = record.${field}`),
    `kept = [ ${kept.map((name) => `always () ${name}`).join('\n  , ')} ]`,
    'main : Program () (List ()) ()',
    'main = Platform.worker { init = always ( kept, Cmd.none ), update = \\_ m -> ( m, Cmd.none ), subscriptions = always Sub.none }\n',
  ].join('\n');
}

function put(inputs: Inputs, path: FilePath, text: string): TextFile {
  if (inputs.read(path)?.text !== text) writeAtomically(path, text);
  const file = inputs.read(path);
  if (!file) throw new Error(`${path} vanished as it was written.`);
  return file;
}

/** A main needs elm/json, which a package may lack. Then it is compiled in a twin that has it. */
function withJson(inputs: Inputs, project: Project): Project {
  if (project.dependencies.has('elm/json')) return project;
  const directory = join(ownStuff(project), 'with-json');
  const link = join(directory, 'src');
  const sources = join(project.directory, 'src');
  mkdirSync(directory, { recursive: true });
  // It points elsewhere after the project has been moved or copied.
  if (inputs.realPath(link) !== inputs.realPath(sources)) {
    rmSync(link, { recursive: true, force: true });
    try {
      symlinkSync(sources, link, 'junction');
    } catch (error) {
      if (!existsSync(link)) throw error;
    }
  }
  const own = isRecord(project.outline.dependencies) ? project.outline.dependencies : {};
  const outline = { ...project.outline, dependencies: { ...own, 'elm/json': '1.0.0 <= v < 2.0.0' } };
  return {
    ...project,
    directory,
    elmJson: put(inputs, join(directory, 'elm.json'), JSON.stringify(outline)),
  };
}

/** Writes only inside elm-stuff. */
export function glueJob(inputs: Inputs, job: Job, api: LibraryApi): Job {
  const unwatched = inputs.fresh();
  const project = withJson(unwatched, job.project);
  const glue = put(
    unwatched,
    join(ownStuff(project), 'libraries', api.module, `${GLUE}.elm`),
    glueSource(api),
  );
  return {
    ...job,
    project,
    entries: [glue.path],
    graph: { ...job.graph, files: [...job.graph.files, glue] },
  };
}

/** What each field is called in the compiled code, which `--optimize` decides anew for each compile. */
export function compiledFieldNames(program: Program, { project }: Job, api: LibraryApi): Map<string, string> {
  const names = new Map<string, string>();
  fieldsOf(api).forEach((field, index) => {
    const [accessor] = linksOf(program).declarersOf(
      generatedName(project.packageName, GLUE, `field${index}`),
    );
    walk(parseJavaScript(accessor?.code ?? ''), (node) => {
      if (node.type === 'MemberExpression') names.set(field, nameOf(node.property) ?? field);
    });
  });
  return names;
}
