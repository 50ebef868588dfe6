import { dirname, join } from 'node:path';
import { hash } from './hash';
import { Memory } from './memory';
import type { FilePath } from './names';
import { decode } from './encoding';
import { Disk, type FileStats, type FileSystem } from './disk';
import { ReadFiles, type TextFile } from './read-files';

export interface Glob {
  /** A plain path, in which nothing is special. */
  base: FilePath;
  pattern: string;
}

// File times advance in ticks, so a file written this recently could change again without its times showing it.
export const CLOCK_TICK_MS = 20;

/** The version of a path where nothing is. */
export const ABSENT = 'absent';

export function versionOf(stats: FileStats | undefined): string {
  if (!stats?.isFile()) return stats ? 'folder' : ABSENT;
  return `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
}

/** In place of a version, for a file of which only its removal matters. */
export const ANY_VERSION = 'any';

function isSameFile(a: TextFile | undefined, b: TextFile | undefined): boolean {
  return a?.hash === b?.hash && a?.mtimeMs === b?.mtimeMs && a?.realPath === b?.realPath;
}

/**
 * Reads files, and records everything that the answers depended on. Work that reads only through
 * this cannot go stale: the caller watches what was recorded, whether the work succeeded or not. The methods of
 * `Disk` record nothing.
 */
export class Inputs extends Disk {
  /** Files whose change or removal matters. */
  readonly files = new Set<FilePath>();
  /** Paths whose creation matters. */
  readonly missing = new Set<FilePath>();
  /** The compiler's caches. Their removal matters, but other builds rewrite them all the time. */
  readonly caches = new Set<FilePath>();
  /** Patterns for which a new match matters. */
  readonly globs: (Glob & { matches: FilePath[] })[] = [];
  /** How each of those paths was when it was first looked at. A later look must not hide a save in between. */
  readonly versions = new Map<FilePath, string>();
  readonly variables = new Set<string>();

  constructor(
    fs?: FileSystem,
    readonly environment: Readonly<Record<string, string | undefined>> = process.env,
    /** Of the workspace. Every recorder in it has the same. */
    readonly memory = new Memory(),
  ) {
    super(fs);
  }

  /** A recorder of its own, on the same files and environment. */
  fresh(): Inputs {
    return new Inputs(this.fs, this.environment, this.memory);
  }

  absorb(other: Inputs): void {
    for (const path of other.files) this.files.add(path);
    for (const path of other.missing) this.missing.add(path);
    for (const path of other.caches) this.caches.add(path);
    for (const name of other.variables) this.variables.add(name);
    for (const [path, version] of other.versions) this.#noteVersion(path, version);
    this.globs.push(...other.globs);
  }

  variable(name: string): string | undefined {
    this.variables.add(name);
    return this.environment[name];
  }

  statFile(path: FilePath): FileStats | undefined {
    const stats = this.peek(path);
    const file = stats?.isFile() ? stats : undefined;
    this.#noteVersion(path, versionOf(stats));
    (file ? this.files : this.missing).add(path);
    return file;
  }

  /** Records a file as it is now, so that our own write does not count as a change. */
  noteOwnWrite(path: FilePath): void {
    for (const each of [path, this.realPath(path)]) {
      this.versions.delete(each);
      this.statFile(each);
    }
  }

  noteCache(path: FilePath): void {
    if (!this.peek(path)) return;
    this.caches.add(path);
    this.#noteVersion(path, ANY_VERSION);
  }

  /** Records a file as it is now, for polling alone. A watcher is not told of it. */
  noteForPolling(path: FilePath): void {
    this.versions.set(path, versionOf(this.peek(path)));
  }

  isFile(path: FilePath): boolean {
    return this.statFile(path) !== undefined;
  }

  read(path: FilePath): TextFile | undefined {
    const stats = this.statFile(path);
    if (!stats) return undefined;
    const version = versionOf(stats);
    const entry = this.memory.of(ReadFiles).entryOf(path);
    if (entry.version !== version) {
      const settled = Math.abs(Date.now() - stats.ctimeMs) > CLOCK_TICK_MS;
      const loaded = this.#load(path, stats);
      // Readers know a file by its object, so that stays for as long as the file does.
      if (!isSameFile(loaded, entry.file)) entry.file = loaded;
      // A file that was written just now gets no version, so that it is read again next time.
      entry.version = settled && entry.file ? version : '';
    }
    if (entry.file && entry.file.realPath !== path) this.statFile(entry.file.realPath);
    return entry.file;
  }

  /** The nearest file of that name, in `directory` or above it. */
  findUp(name: string, directory: FilePath): FilePath | undefined {
    const path = join(directory, name);
    if (this.isFile(path)) return path;
    return dirname(directory) === directory ? undefined : this.findUp(name, dirname(directory));
  }

  #noteVersion(path: FilePath, version: string): void {
    if (!this.versions.has(path)) this.versions.set(path, version);
  }

  #load(path: FilePath, { mtimeMs }: FileStats): TextFile | undefined {
    try {
      const bytes = this.fs.readFileSync(path);
      return { path, realPath: this.realPath(path), hash: hash(bytes), mtimeMs, ...decode(bytes) };
    } catch {
      // Removed since it was seen, as when an editor saves by renaming.
      this.missing.add(path);
      return undefined;
    }
  }
}
