// Elm trusts the packages that it has cached beside an elm.json, whatever ELM_HOME says. So a patched job runs in a twin
// of the project: another elm.json for the same sources. Neither it nor a plain `elm make` sees the other's caches.
import { readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { bareRelativePath, Disk, linkFolder, remove, writeAtomically, type FilePath } from '../../base';
import { listedSourceDirectories, type Project } from '../../source';
import { detailsFile, type Job } from '../job';

/** The text keeps its lines, since Elm quotes them in its errors. */
function outlineIn(twin: FilePath, project: Project): string {
  if (project.kind === 'package') return JSON.stringify(project.outline, null, 4);
  let { text } = project.elmJson;
  for (const [index, listed] of listedSourceDirectories(project.outline).entries()) {
    const path = bareRelativePath(twin, resolve(project.directory, listed));
    text = applyEdits(text, modify(text, ['source-directories', index], path, {}));
  }
  return text;
}

/** Lamdera takes them from beside elm.json. */
function copyEmbeddedScripts(disk: Disk, from: FilePath, to: FilePath): void {
  remove(to);
  const scripts = disk.list(from).map((name) => join(from, name));
  for (const path of scripts.filter((each) => disk.peek(each)?.isFile()))
    writeAtomically(join(to, basename(path)), readFileSync(path));
}

/** Needs the project's lock. */
export function writeTwin(job: Job, twin: FilePath): void {
  const { project } = job;
  const disk = new Disk();
  const outline = outlineIn(twin, project);
  if (disk.peekText(join(twin, 'elm.json')) !== outline) {
    remove(detailsFile(job));
    writeAtomically(join(twin, 'elm.json'), outline);
  }
  if (project.kind === 'package') linkFolder(join(twin, 'src'), join(project.directory, 'src'));
  if (job.isLamdera)
    copyEmbeddedScripts(disk, join(project.directory, 'elm-pkg-js'), join(twin, 'elm-pkg-js'));
}
