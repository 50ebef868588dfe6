// Elm prints all that a main reaches, and has no way to print less. But it trusts its cache. So we keep a project
// of one module, and put an excerpt in the place of that module's compiled code.
import { join } from 'node:path';
import { hash, writeAtomically, type FilePath, type Host, type TextFile } from '../../base';
import { readCacheFile } from '../interfaces/interfaces';
import { moduleCacheFile, ownStuff, type Job } from '../job';
import type { Run } from '../make/make';
import { writeElmo, type Excerpt } from '../objects/write-objects';
import { standInSource } from '../stand-in';

const EXCERPT_MODULE = 'ParcelElmExcerpt';

/** Every application has these. The excerpt itself holds any code of a package that is to be printed. */
const PACKAGES = ['elm/core', 'elm/json'];

/** On a cold cache, Elm's own threads sometimes lose the record of the first run. */
const MAX_RUNS = 3;

/** Writes a file only if it differs, since Elm goes by its time. */
function ensureFile({ inputs }: Host, path: FilePath, text: string): TextFile | undefined {
  const unrecorded = inputs.fresh();
  if (unrecorded.peekText(path) !== text) writeAtomically(path, text);
  return unrecorded.read(path);
}

function printingJob(host: Host, job: Job): Job | undefined {
  const directory = join(ownStuff(job.project), 'excerpt');
  const dependencies = new Map([...job.project.dependencies].filter(([name]) => PACKAGES.includes(name)));
  const outline = {
    type: 'application',
    'source-directories': ['src'],
    'elm-version': job.project.elmVersion,
    dependencies: { direct: Object.fromEntries(dependencies), indirect: {} },
    'test-dependencies': { direct: {}, indirect: {} },
  };
  const sources = join(directory, 'src');
  const elmJson = ensureFile(host, join(directory, 'elm.json'), JSON.stringify(outline));
  const main = ensureFile(
    host,
    join(sources, `${EXCERPT_MODULE}.elm`),
    standInSource(EXCERPT_MODULE, [], []),
  );
  if (!elmJson || !main) return undefined;
  return {
    ...job,
    // The debugger changes no definition.
    mode: 'plain',
    project: { ...job.project, directory, elmJson, outline, dependencies, sourceDirectories: [sources] },
    entries: [main.path],
    graph: { modules: new Map([[EXCERPT_MODULE, main]]), files: [main] },
  };
}

/** The JavaScript of the excerpt's nodes, and of a main that stands for nothing. */
export async function printExcerpt(
  host: Host,
  run: Run,
  job: Job,
  excerpt: Excerpt,
): Promise<string | undefined> {
  const printing = printingJob(host, job);
  if (!printing) return undefined;
  const main = { package: job.project.packageName, module: EXCERPT_MODULE, name: 'main' };
  const ownFile = {
    path: moduleCacheFile(printing, EXCERPT_MODULE, 'elmo'),
    contents: writeElmo(main, excerpt),
  };

  // While its cache is cold, Elm compiles the module, and writes over our file.
  for (let attempt = 0; attempt < MAX_RUNS; attempt++) {
    const printed = await run({ ...printing, ownFile });
    if (!printed.ok) return undefined;
    if (readCacheFile(ownFile.path)?.digest === hash(ownFile.contents)) return printed.value;
  }
  return undefined;
}
