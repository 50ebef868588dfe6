// Everything is copied, byte by byte. Elm writes into a package's folder, and would do so through a link.
import { renameSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findFiles, hash, Inputs, remove, retryWhileHeld, type FilePath } from '../../../base';
import { digestOfPackages, type LocalPackage } from '../option/local-package';
import { ARTIFACTS, isComplete, type Release } from './releases';
import { readStamp, writeStamp, type Stamp } from './stamp';

const FOR_TOOLS = ['docs.json', 'README.md', 'LICENSE'];

/** A file that is younger may still be growing. */
const SETTLED_MS = 100;

async function write(path: FilePath, contents: string | Uint8Array): Promise<void> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, contents);
}

/** The folder appears whole, with its stamp, or not at all. */
async function put(to: Release, stamp: Stamp, fill: (draft: FilePath) => Promise<void>): Promise<void> {
  // Elm deletes an elm.json that it cannot read, and would download the published one next time.
  if (readStamp(to.folder).digest === stamp.digest && isComplete(to)) return;
  const draft = join(to.folder, '../../../../draft');
  remove(draft);
  await mkdir(join(draft, 'src'), { recursive: true });
  await fill(draft);
  writeStamp(draft, stamp);
  remove(join(to.folder, 'elm.json'));
  remove(to.folder);
  await mkdir(dirname(to.folder), { recursive: true });
  retryWhileHeld(() => renameSync(draft, to.folder));
}

/** Writes the texts that the build has read, so that a save in between cannot go unnoticed. */
export async function writeLocalFiles(folder: FilePath, { project, files }: LocalPackage): Promise<void> {
  for (const file of files) {
    const path = file === project.elmJson ? 'elm.json' : relative(project.directory, file.path);
    await write(join(folder, path), file.text);
  }
}

export function putLocal(to: Release, local: LocalPackage): Promise<void> {
  const stamp: Stamp = { origin: 'folder', digest: digestOfPackages([local]), builtOn: '' };
  return put(to, stamp, (draft) => writeLocalFiles(draft, local));
}

/** Another Elm may be writing the file, and Elm 0.19.3 never ends on a part of it. Without it, Elm builds the package. */
async function copyIfSettled(disk: Inputs, from: FilePath, to: FilePath): Promise<void> {
  const before = disk.peek(from);
  if (!before) return;
  if (Math.abs(Date.now() - before.mtimeMs) < SETTLED_MS) await sleep(SETTLED_MS);
  const bytes = await readFile(from);
  if (bytes.length === before.size && disk.peek(from)?.mtimeMs === before.mtimeMs) await write(to, bytes);
}

export function putCopy(to: Release, { folder }: Release, origin: 'copy' | 'download'): Promise<void> {
  const disk = new Inputs();
  const sources = [
    join(folder, 'elm.json'),
    ...findFiles(disk, { base: join(folder, 'src'), pattern: '**/*' }),
  ];
  const versions = sources.map((path) => [path, disk.peek(path)?.size, disk.peek(path)?.mtimeMs]);
  return put(to, { origin, digest: hash(JSON.stringify(versions)), builtOn: '' }, async (draft) => {
    for (const path of sources) await write(join(draft, relative(folder, path)), await readFile(path));
    // What another home of ours has built may rest on other local packages.
    const built = origin === 'copy' ? ARTIFACTS : [];
    for (const name of [...FOR_TOOLS, ...built])
      await copyIfSettled(disk, join(folder, name), join(draft, name));
  });
}
