import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isInside, type FilePath } from '@elm-parcel/core/base';
import type { Job } from './job';

/** The same object for as long as the file is unchanged, so that its compiled code can be kept. */
export interface BuiltFile {
  path: FilePath;
  bytes: Buffer;
  text: string;
  version: string;
}

const known = new Map<FilePath, BuiltFile>();

/** Nothing for a URL outside the output folder. */
export function pathOfUrl(
  { folder, folderUrl }: Pick<Job, 'folder' | 'folderUrl'>,
  url: string,
): FilePath | undefined {
  if (!url.startsWith(folderUrl)) return undefined;
  try {
    const path = join(folder, decodeURIComponent(url.slice(folderUrl.length).replace(/[?#].*/, '')));
    return isInside(folder, path) && !path.includes('\0') ? path : undefined;
  } catch {
    return undefined;
  }
}

export function readBuilt(job: Job, url: string): BuiltFile | undefined {
  const path = pathOfUrl(job, url);
  if (path === undefined) return undefined;
  try {
    const { mtimeMs, size, ino } = statSync(path);
    const version = [mtimeMs, size, ino].join();
    if (known.get(path)?.version !== version) {
      const bytes = readFileSync(path);
      known.set(path, { path, bytes, text: bytes.toString(), version });
    }
    return known.get(path);
  } catch {
    return undefined;
  }
}
