import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDependencyInterfaces } from '../interfaces/elmi';
import { compilerStuff, ownStuff, PACKAGE_CACHES, type Job } from '../job';

interface Seen {
  toolchain: string;
  files: Record<string, [mtimeMs: number, hash: string]>;
  /** The sizes of the package caches, and what they were made from. */
  packages: { outline: string; sizes: string };
}

function readSeen(path: string): Partial<Seen> {
  try {
    return { ...JSON.parse(readFileSync(path, 'utf8')) };
  } catch {
    return {};
  }
}

/** Notices what the compiler does not notice about its own cache. Use it while holding the lock. */
export class CompilerCache {
  readonly #path: string;
  readonly #seen: Partial<Seen>;
  readonly #toolchain: string;

  constructor(readonly job: Job) {
    this.#path = join(ownStuff(job.project), 'seen.json');
    this.#seen = readSeen(this.#path);
    this.#toolchain = `${job.compiler.identity} ${job.elmHome}`;
  }

  /**
   * Elm trusts its cache while a file's modification time stays the same, and whatever compiler or
   * ELM_HOME is in use. Archives, containers and `cp -p` keep times, so look at contents on its behalf.
   */
  resetOnUnseenChanges(): void {
    const { files = {}, toolchain = this.#toolchain } = this.#seen;
    let unseen = toolchain !== this.#toolchain;
    for (const file of [this.job.project.elmJson, ...this.job.graph.files]) {
      const [mtimeMs, hash] = files[file.path] ?? [];
      if (mtimeMs === file.mtimeMs && hash !== file.hash) unseen = true;
      files[file.path] = [file.mtimeMs, file.hash];
    }
    if (unseen) rmSync(join(compilerStuff(this.job), 'd.dat'), { force: true });
    this.#save({ toolchain: this.#toolchain, files });
  }

  /** Elm 0.19.3 does not report a truncated package cache: it never ends. */
  get isTruncated(): boolean {
    const now = this.#packages();
    if (now.sizes.includes('absent')) return false;
    if (this.#seen.packages?.outline === now.outline) return this.#seen.packages.sizes !== now.sizes;
    const interfaces = readFileSync(join(compilerStuff(this.job), 'i.dat'));
    return this.job.compiler.version === '0.19.3' && !readDependencyInterfaces(interfaces);
  }

  noteSuccess(): void {
    const packages = this.#packages();
    if (JSON.stringify(packages) !== JSON.stringify(this.#seen.packages)) this.#save({ packages });
  }

  #packages(): Seen['packages'] {
    const stats = PACKAGE_CACHES.map((name) =>
      statSync(join(compilerStuff(this.job), name), { throwIfNoEntry: false }),
    );
    const { kind, elmJson } = this.job.project;
    // A package's ranges can resolve to other versions from one day to the next.
    const outline = `${this.#toolchain} ${elmJson.hash} ${kind === 'package' ? stats[0]?.mtimeMs : ''}`;
    return { outline, sizes: stats.map((each) => each?.size ?? 'absent').join() };
  }

  #save(changes: Partial<Seen>): void {
    writeFileSync(this.#path, JSON.stringify(Object.assign(this.#seen, changes)));
  }
}
