import { getOrAdd, type FilePath, type Versions, type Watch, type Workspace } from '@elm-parcel/workspace';

/** What the modules that the bundler holds depend on, by their ids. */
export class Served {
  readonly #watches = new Map<string, Watch>();

  constructor(readonly workspace: Pick<Workspace, 'isCurrent'>) {}

  note(id: string, watch: Watch): void {
    this.#watches.set(id, watch);
  }

  forget(id: string): void {
    this.#watches.delete(id);
  }

  watchOf(id: string): Watch | undefined {
    return this.#watches.get(id);
  }

  dependsOn(path: FilePath): boolean {
    const watches = new Set(this.#watches.values());
    return [...watches].some(({ files, missing }) => files.includes(path) || missing.includes(path));
  }

  /** Compares them all with the disk. */
  findOutdated(): string[] {
    const seen: Versions = new Map();
    const verdicts = new Map<Watch, boolean>();
    const isCurrent = (watch: Watch): boolean =>
      getOrAdd(verdicts, watch, () => this.workspace.isCurrent(watch, seen));
    return [...this.#watches].filter(([, watch]) => !isCurrent(watch)).map(([id]) => id);
  }
}
