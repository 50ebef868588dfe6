import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { Disk } from './disk';
import { remove } from './held-files';
import type { FilePath } from './names';

/** On Windows it is a junction, which needs no special rights. */
export function linkFolder(link: FilePath, target: FilePath): void {
  const disk = new Disk();
  // It points elsewhere after the project has been moved or copied.
  if (disk.realPath(link) === disk.realPath(target)) return;
  mkdirSync(dirname(link), { recursive: true });
  remove(link);
  try {
    symlinkSync(target, link, 'junction');
  } catch (error) {
    if (!existsSync(link)) throw error;
  }
}
