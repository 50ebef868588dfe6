import type { Decoded } from './encoding';
import type { FilePath } from './names';

/** One version of a file. The same object is returned until the file changes, so it works as a memo key. */
export interface TextFile extends Decoded {
  path: FilePath;
  realPath: FilePath;
  hash: string;
  mtimeMs: number;
}

export interface ReadFile {
  /** Empty if the file must be read again. */
  version: string;
  file?: TextFile;
}

/** The files that were read, so that an edit reads only what changed. */
export class ReadFiles {
  #recent = new Map<FilePath, ReadFile>();
  #older = new Map<FilePath, ReadFile>();

  entryOf(path: FilePath): ReadFile {
    const entry = this.#recent.get(path) ?? this.#older.get(path) ?? { version: '' };
    this.#recent.set(path, entry);
    return entry;
  }

  /** Lets go of the files that nothing has read since the last call. No build may be running. */
  forgetUnread(): void {
    this.#older = this.#recent;
    this.#recent = new Map();
  }
}
