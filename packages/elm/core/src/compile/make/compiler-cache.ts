import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { remove, retryWhileHeld, type Exit } from '../../base';
import { toolsHomeOf } from '../../source';
import { readDependencyInterfaces } from '../interfaces/elmi';
import {
  compilerStuff,
  describePackages,
  detailsFile,
  ownStuff,
  PACKAGE_CACHES,
  twinOf,
  type Job,
} from '../job';
import { findReport } from '../reports/report';

interface Seen {
  toolchain: string;
  files: Record<string, [mtimeMs: number, hash: string]>;
  /** The sizes of the package caches, and what they were made from. */
  packages: { outline: string; sizes: string };
  /** The time of o.dat after our last run. */
  objectsMs: number | undefined;
  /** Whether the last run was started, and not seen to end properly. */
  unfinished: boolean;
}

function readSeen(path: string): Partial<Seen> {
  try {
    return { ...JSON.parse(readFileSync(path, 'utf8')) };
  } catch {
    return {};
  }
}

/**
 * Notices what the compiler does not notice about its own cache. Use it while holding the lock.
 * A file that was cut short must never reach Elm 0.19.3, which does not report it, and never ends.
 */
export class CompilerCache {
  readonly #path: string;
  readonly #seen: Partial<Seen>;
  readonly #toolchain: string;

  constructor(readonly job: Job) {
    this.#path = join(twinOf(job) ?? ownStuff(job.project), 'seen.json');
    this.#seen = readSeen(this.#path);
    this.#toolchain = `${job.compiler.identity} ${describePackages(job)}`;
  }

  /**
   * Elm trusts its cache while a file's modification time stays the same, and whatever compiler or
   * ELM_HOME is in use. Archives, containers and `cp -p` keep times, so look at contents on its behalf.
   */
  resetOnUnseenChanges(): void {
    const { files = {}, toolchain = this.job.patch ? 'unknown' : this.#toolchain } = this.#seen;
    let unseen = toolchain !== this.#toolchain;
    for (const file of [this.job.project.elmJson, ...this.job.graph.files]) {
      const [mtimeMs, hash] = files[file.path] ?? [];
      if (mtimeMs === file.mtimeMs && hash !== file.hash) unseen = true;
      files[file.path] = [file.mtimeMs, file.hash];
    }
    if (unseen) this.#removeDetailsFile();
    Object.assign(this.#seen, { toolchain: this.#toolchain, files });
  }

  /** A compiler that was killed, or that crashed, may have written half of any file. */
  clearAfterUnfinishedRun(): void {
    if (this.#seen.unfinished) this.clear();
  }

  /** Whether Elm will use nothing that an earlier run wrote. */
  get isClean(): boolean {
    return !existsSync(detailsFile(this.job));
  }

  get isTruncated(): boolean {
    const now = this.#packages();
    if (now.sizes.includes('absent')) return false;
    if (this.#seen.packages?.outline === now.outline) return this.#seen.packages.sizes !== now.sizes;
    const interfaces = readFileSync(join(compilerStuff(this.job), 'i.dat'));
    return this.#hangsOnDamage && !readDependencyInterfaces(interfaces);
  }

  /** Package caches that another tool wrote may be cut short in ways that we cannot see, so Elm writes them anew. */
  resetUnknownPackages(): void {
    const areKnown = JSON.stringify(this.#packages()) === JSON.stringify(this.#seen.packages);
    if (this.#hangsOnDamage && !areKnown) this.#removeDetailsFile();
  }

  /** An editor on the home for tools leaves the local packages in this cache, also after the option is gone. */
  resetPackagesOfTools(): void {
    if (this.job.patch || !existsSync(toolsHomeOf(this.job.project))) return;
    if (this.#seen.objectsMs !== this.#objectsMs()) this.#removeDetailsFile();
  }

  clear(): void {
    remove(compilerStuff(this.job));
  }

  noteStart(): void {
    this.#save({ unfinished: true });
  }

  noteEnd({ code, stderr }: Exit): void {
    const report = findReport(stderr);
    const reachedModules = code === 0 || report?.type === 'compile-errors';
    if (reachedModules)
      this.#save({ unfinished: false, packages: this.#packages(), objectsMs: this.#objectsMs() });
    else if (report) this.#save({ unfinished: false });
  }

  get #hangsOnDamage(): boolean {
    return this.job.compiler.version === '0.19.3';
  }

  #removeDetailsFile(): void {
    remove(detailsFile(this.job));
  }

  #objectsMs(): number | undefined {
    return statSync(join(compilerStuff(this.job), 'o.dat'), { throwIfNoEntry: false })?.mtimeMs;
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
    const text = JSON.stringify(Object.assign(this.#seen, changes));
    mkdirSync(dirname(this.#path), { recursive: true });
    retryWhileHeld(() => writeFileSync(this.#path, text));
  }
}
