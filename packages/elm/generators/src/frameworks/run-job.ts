// A framework's generator rewrites all its files in place, some of them twice. A compiler that runs meanwhile would
// read those, and a watcher would build again. So it runs in a temporary folder.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import {
  bareRelativePath,
  fail,
  findFiles,
  Inputs,
  messageOf,
  ok,
  remove,
  type Exit,
  type Failure,
  type FilePath,
  type Result,
  finished,
} from '@elm-parcel/core/base';
import type { Framework } from '@elm-parcel/core/source';
import type { Job, Texts } from './job';

function explain({ name, project, place }: Framework, job: Job, exit: Exit, folder: FilePath): Failure {
  const output = stripVTControlCharacters(exit.stderr.trim() || exit.stdout);
  const words = output.replaceAll(folder, () => project.directory).trim();
  const named = Object.keys(job.files).filter((path) => words.replaceAll('\\', '/').includes(path));
  return fail({
    tag: 'generate',
    message: `"${name} ${job.subcommand}" failed: ${exit.code === 0 ? 'it wrote no routes' : exit.reason}.`,
    places: named.length > 0 ? named.map((path) => ({ file: join(project.directory, path) })) : [place()],
    details: words || undefined,
  });
}

async function runIn(
  folder: FilePath,
  framework: Framework,
  job: Job,
  env: Inputs['environment'],
): Promise<Result<Texts>> {
  for (const [path, text] of Object.entries(job.files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const exit = await finished(() =>
    spawn(process.execPath, [job.script, job.subcommand], {
      cwd: folder,
      env: { ...env },
      windowsHide: true,
    }),
  );
  const disk = new Inputs();
  // After an exception, Elm Land prints it and claims success.
  if (exit.code !== 0 || !disk.isFile(join(folder, framework.routesModule)))
    return explain(framework, job, exit, folder);
  const paths = framework.generatedFolders.flatMap((each) =>
    findFiles(disk, { base: join(folder, each), pattern: '**/*.elm' }),
  );
  return ok(
    Object.fromEntries(paths.map((path) => [bareRelativePath(folder, path), disk.peekText(path) ?? ''])),
  );
}

/** Gives the modules that the generator wrote. */
export async function runJob(
  framework: Framework,
  job: Job,
  env: Inputs['environment'],
): Promise<Result<Texts>> {
  let folder: FilePath | undefined;
  try {
    folder = realpathSync(mkdtempSync(join(tmpdir(), 'parcel-elm-')));
    return await runIn(folder, framework, job, env);
  } catch (error) {
    const message = `${framework.name} needs a temporary folder to run in: ${messageOf(error)}`;
    return fail({ tag: 'generate', message, places: [framework.place()] });
  } finally {
    if (folder !== undefined) remove(folder);
  }
}
