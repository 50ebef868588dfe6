// Picks the code that a program lacks after an edit out of the compiler's files.
import { join } from 'node:path';
import { getOrAdd, type Host, type ModuleName } from '../../base';
import type { FullName } from '../binary/cursor';
import { readCacheFile } from '../interfaces/interfaces';
import { keyOf } from '../interfaces/types';
import { compilerStuff, moduleCacheFile } from '../job';
import { describeToolchain } from '../make/result-cache';
import { readElmo, readPackageObjects, type Objects } from '../objects/read-objects';
import type { Excerpt } from '../objects/write-objects';
import type { Checked } from './check-edit';

const KERNEL_PACKAGE = 'elm/kernel';

/** What a program wants from the compiler, once it has let go of the modules with new code. */
export interface Lack {
  /** The values of those modules that the rest of it uses. */
  wanted: FullName[];
  has(name: FullName): boolean;
}

/** By the project's folder. o.dat can hold megabytes, and changes only with the toolchain. */
class PackageObjects extends Map<string, { toolchain: string; objects: Objects | undefined }> {}

function packageObjects({ inputs }: Host, { job, format }: Checked): Objects | undefined {
  const known = inputs.memory.of(PackageObjects);
  const toolchain = describeToolchain(job);
  if (known.get(job.project.directory)?.toolchain !== toolchain) {
    const file = readCacheFile(join(compilerStuff(job), 'o.dat'));
    known.set(job.project.directory, { toolchain, objects: file && readPackageObjects(file.bytes, format) });
  }
  return known.get(job.project.directory)?.objects;
}

/** Nothing unless the file is the one that the module's state speaks of. */
export function moduleObjects({ job, format, states }: Checked, module: ModuleName): Objects | undefined {
  const file = readCacheFile(moduleCacheFile(job, module, 'elmo'));
  return file && file.digest === states.get(module)?.code ? readElmo(file.bytes, format) : undefined;
}

/** The wanted nodes, and all that they need and the program lacks. Nothing if a file cannot be read. */
export function takeExcerpt(host: Host, checked: Checked, lack: Lack): Excerpt | undefined {
  const { job, format } = checked;
  const read = new Map<ModuleName | undefined, Objects | undefined>();
  const objectsWith = (name: FullName): Objects | undefined =>
    name.package === job.project.packageName
      ? getOrAdd(read, name.module, () => moduleObjects(checked, name.module))
      : getOrAdd(read, undefined, () => packageObjects(host, checked));

  const excerpt: Excerpt = { format, nodes: [], leftOut: [] };
  const names = new Map(lack.wanted.map((name) => [keyOf(name), name]));
  // The loop also visits what it adds to the map.
  for (const [key, name] of names) {
    // Only a compile of everything can put the kernel's modules in order, so none is ever added.
    if (name.package === KERNEL_PACKAGE || lack.has(name)) {
      excerpt.leftOut.push(name);
      continue;
    }
    const objects = objectsWith(name);
    const node = objects?.nodes.get(key);
    if (!objects || !node) return undefined;
    excerpt.nodes.push(node);
    for (const needed of node.needs()) names.set(keyOf(needed), needed);
  }
  return excerpt;
}
