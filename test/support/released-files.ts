// The test projects as they were first released, without git's history.
// test/released/files.txt has the id that git gave each file then: at 5a242c2 for lazy, and at ed40951 for the others.
// A file that has changed since is kept beside it.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from './folder';
import { ROOT } from './paths';

const RELEASED = readFileSync(join(ROOT, 'test/released/files.txt'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => {
    const [id, path] = line.split('  ');
    const [project, ...inProject] = path.split('/');
    return { id, path, project, file: inProject.join('/') };
  });

export const RELEASED_PROJECTS = [...new Set(RELEASED.map(({ project }) => project))];

const gitIdOf = (bytes: Buffer): string =>
  createHash('sha1').update(`blob ${bytes.length}\0`).update(bytes).digest('hex');

function readReleased(path: string, id: string): Buffer {
  const places = [join(ROOT, 'test/released', path), join(ROOT, 'test-projects', path)];
  const versions = places.filter((place) => existsSync(place)).map((place) => readFileSync(place));
  const released = versions.find((bytes) => gitIdOf(bytes) === id);
  if (released) return released;
  throw new Error(
    `test-projects/${path} has changed since it was released. Keep what "git show ${id}" prints as test/released/${path}.`,
  );
}

export function releasedFiles(project: string): Files {
  const entries = RELEASED.filter((entry) => entry.project === project);
  return Object.fromEntries(entries.map(({ id, path, file }) => [file, readReleased(path, id)]));
}
