// The disks of Windows and macOS find `Src` where they have `src`. Comparing such paths as text would go wrong.
import { dirname, join, parse, sep } from 'node:path';
import { getOrAdd } from './memo';
import type { FilePath } from './names';
import { isOnSameDrive } from './paths';

interface Disk {
  peek(path: FilePath): object | undefined;
  list(directory: FilePath): string[];
}

export interface Spelling {
  path: FilePath;
  /** The names that had the wrong case, with any between them. */
  mistake?: { written: string; onDisk: string };
}

export function foldCase(name: string): string {
  return name.normalize().toLowerCase();
}

function inOtherCase(name: string): string {
  return name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
}

function namesIn(path: FilePath): string[] {
  return path.slice(parse(path).root.length).split(sep).filter(Boolean);
}

function mistakeIn(written: string[], onDisk: string[]): Spelling['mistake'] {
  // Accents can be stored in two ways, and git evens that out.
  const isWrong = written.map(
    (name, index) => name !== onDisk[index] && name.normalize() !== onDisk[index]?.normalize(),
  );
  if (!isWrong.includes(true)) return undefined;
  const part = (names: string[]): string =>
    names.slice(isWrong.indexOf(true), isWrong.lastIndexOf(true) + 1).join('/');
  return { written: part(written), onDisk: part(onDisk) };
}

/** Finds how the disk spells paths. Where case matters to the disk, that takes two looks for each folder. */
export class Speller {
  /** The names in each folder that ignores case, and none for the others. */
  readonly #names = new Map<FilePath, Set<string>>();
  /** By the directory that they were spelled from. */
  readonly #exactFolders = new Map<FilePath, Set<FilePath>>();

  constructor(readonly disk: Disk) {}

  /** What `path` shares with `directory` is spelled as there, right or wrong, so that the two can be compared. */
  spell(directory: FilePath, path: FilePath): Spelling {
    // Most files are in a folder that is known to be spelled right, and in which case matters.
    if (this.#exactFolders.get(directory)?.has(dirname(path))) return { path };
    const spelling = this.#spell(directory, path);
    if (spelling.path === path && !spelling.mistake && this.#names.get(dirname(path))?.size === 0)
      getOrAdd(this.#exactFolders, directory, () => new Set()).add(dirname(path));
    return spelling;
  }

  #spell(directory: FilePath, path: FilePath): Spelling {
    if (path.startsWith(directory + sep))
      return this.#follow(directory, path.slice(directory.length + 1).split(sep), []);
    // The case of a drive's name means nothing, so another drive's is always upper.
    return isOnSameDrive(directory, path)
      ? this.#follow(parse(directory).root, namesIn(path), namesIn(directory))
      : this.#follow(parse(path).root.toUpperCase(), namesIn(path), []);
  }

  /** `known` are the names that lead from `start` to the directory whose spelling is to be kept. */
  #follow(start: FilePath, written: string[], known: string[]): Spelling {
    const onDisk: string[] = [];
    let spelled = start;
    for (const name of written) {
      const knownName = known.shift();
      const stored = name === knownName ? name : this.#nameIn(spelled, name);
      const isShared =
        knownName !== undefined && (name === knownName || stored === this.#nameIn(spelled, knownName));
      if (!isShared) known.length = 0;
      onDisk.push(stored);
      // This runs for every module, and `join` would take most of its time.
      spelled += (spelled.endsWith(sep) ? '' : sep) + (isShared ? knownName : stored);
    }
    return { path: spelled, mistake: mistakeIn(written, onDisk) };
  }

  /** The name itself, if the folder has nothing like it. */
  #nameIn(folder: FilePath, name: string): string {
    let names = this.#names.get(folder);
    if (!names) {
      // Only a name that is there tells what kind of folder this is.
      if (!this.disk.peek(join(folder, name))) return name;
      const mayIgnoreCase = this.disk.peek(join(folder, inOtherCase(name))) !== undefined;
      names = new Set(mayIgnoreCase ? this.disk.list(folder) : []);
      this.#names.set(folder, names);
    }
    if (names.size === 0 || names.has(name)) return name;
    const alike = [...names].find((each) => foldCase(each) === foldCase(name));
    // A folder where case matters is listed too, if it has both `a` and `A`.
    return alike !== undefined && this.disk.peek(join(folder, name)) ? alike : name;
  }
}
