// The packages in an ELM_HOME.
import { join } from 'node:path';
import { Disk, getOrAdd, isRecord, type FilePath } from '../../../base';

export interface Release {
  name: string;
  version: string;
  folder: FilePath;
}

/** Elm's and Lamdera's. */
export const ARTIFACTS = ['artifacts.dat', 'artifacts.x.dat'];

const disk = new Disk();

export function releaseIn(packages: FilePath, name: string, version: string): Release {
  return { name, version, folder: join(packages, name, version) };
}

/** Elm also keeps the bare elm.json of versions that it has only considered. */
export function isComplete({ folder }: Release): boolean {
  return !!disk.peek(join(folder, 'elm.json')) && !!disk.peek(join(folder, 'src'));
}

export function listReleases(packages: FilePath): Release[] {
  const names = disk
    .list(packages)
    .flatMap((author) => disk.list(join(packages, author)).map((project) => `${author}/${project}`));
  return names.flatMap((name) =>
    disk
      .list(join(packages, name))
      .filter((version) => /^\d+\.\d+\.\d+$/.test(version))
      .map((version) => releaseIn(packages, name, version)),
  );
}

/** Empty if the file is missing or damaged. */
export function readRecord(path: FilePath): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(disk.peekText(path) ?? '');
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}

/** Gives what some names need, however indirectly, in any of these releases. The names themselves are included. */
export function needsAmong(releases: Release[]): (names: string[]) => Set<string> {
  const direct = new Map<string, string[]>();
  const neededBy = ({ folder }: Release): string[] =>
    Object.keys(readRecord(join(folder, 'elm.json')).dependencies ?? {});
  const directOf = (name: string): string[] =>
    getOrAdd(direct, name, () => releases.filter((each) => each.name === name).flatMap(neededBy));
  return (names) => {
    const found = new Set(names);
    // The loop also visits what it adds to the set.
    for (const name of found) for (const needed of directOf(name)) found.add(needed);
    return found;
  };
}
