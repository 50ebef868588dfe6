import nodeFs from 'node:fs';
import { decode } from './encoding';
import type { FilePath } from './names';
import { Speller, type Spelling } from './spelling';

export interface FileStats {
  size: number;
  mtimeMs: number;
  ctimeMs: number;
  ino: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

/** What Node's `fs` and a bundler's own file system have in common. */
export interface FileSystem {
  readFileSync(path: string): Uint8Array;
  statSync(path: string): FileStats;
  readdirSync(path: string): string[];
  realpathSync(path: string): string;
}

/** Looks at files without throwing, and records nothing. Its spellings hold for one moment. */
export class Disk {
  #speller: Speller | undefined;

  constructor(readonly fs: FileSystem = nodeFs) {}

  peek(path: FilePath): FileStats | undefined {
    try {
      return this.fs.statSync(path);
    } catch {
      return undefined;
    }
  }

  peekText(path: FilePath): string | undefined {
    try {
      return decode(this.fs.readFileSync(path)).text;
    } catch {
      return undefined;
    }
  }

  list(directory: FilePath): string[] {
    try {
      return this.fs.readdirSync(directory).sort();
    } catch {
      return [];
    }
  }

  realPath(path: FilePath): FilePath {
    try {
      return this.fs.realpathSync(path);
    } catch {
      return path;
    }
  }

  /** How the disk spells the part of `path` that is not in `directory`. */
  spell(directory: FilePath, path: FilePath): Spelling {
    return (this.#speller ??= new Speller(this)).spell(directory, path);
  }

  /** The one path of a file, whatever links lead to it and in whatever case it is named. */
  canonicalPath(root: FilePath, path: FilePath): FilePath {
    return this.spell(root, this.realPath(path)).path;
  }
}
