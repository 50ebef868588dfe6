// Keeps the last result of each job, so that every environment, thread and run that needs it shares one compile.
import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hash, ok, type FilePath, type Result } from '../../base';
import { compilerStuff, ownStuff, PACKAGE_CACHES, type Job } from '../job';

export interface Made<Facts> {
  code: string;
  facts: Facts;
}

interface Stamp<Facts> {
  fingerprint: string;
  outcome: Result<{ length: number; facts: Facts }>;
}

const UNUSED_MS = 7 * 24 * 3600 * 1000;

// Another release of this code may store other facts beside the output, so each release has its own results.
const RELEASE = hash(readFileSync(join(__dirname, '../../../package.json')));

export class ResultCache<Facts> {
  readonly #directory: FilePath;
  readonly #path: FilePath;

  constructor(
    readonly job: Job,
    kindOfFacts: string,
  ) {
    this.#directory = ownStuff(job.project);
    this.#path = join(
      this.#directory,
      `${hash(JSON.stringify([job.entries, job.mode, kindOfFacts]))}.result`,
    );
  }

  /** Needs no lock. */
  read(): Result<Made<Facts>> | undefined {
    try {
      const bytes = readFileSync(this.#path);
      const lineEnd = bytes.indexOf('\n');
      const { fingerprint, outcome }: Stamp<Facts> = JSON.parse(bytes.toString('utf8', 0, lineEnd));
      if (fingerprint !== this.#fingerprint()) return undefined;
      if (!outcome.ok) return outcome;
      const code = bytes.toString('utf8', lineEnd + 1);
      return code.length === outcome.value.length ? ok({ code, facts: outcome.value.facts }) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Needs the project's lock. */
  write(result: Result<Made<Facts>>): void {
    const outcome = result.ok ? ok({ length: result.value.code.length, facts: result.value.facts }) : result;
    const stamp: Stamp<Facts> = { fingerprint: this.#fingerprint(), outcome };
    // One name for every draft, so that a killed build leaves nothing that the next does not take over.
    const draft = join(this.#directory, 'draft');
    try {
      writeFileSync(draft, `${JSON.stringify(stamp)}\n${result.ok ? result.value.code : ''}`);
      renameSync(draft, this.#path);
      for (const name of readdirSync(this.#directory).filter((each) => each.endsWith('.result'))) {
        const path = join(this.#directory, name);
        if (Date.now() - statSync(path).mtimeMs > UNUSED_MS) rmSync(path);
      }
    } catch {
      // The build is right without a cache.
    }
  }

  #fingerprint(): string {
    const { compiler, elmHome, project, graph } = this.job;
    // Deleting these is how people get Elm to see a package that they have patched, so that must miss the cache.
    const packages = PACKAGE_CACHES.map((name) => {
      const stats = statSync(join(compilerStuff(this.job), name), { throwIfNoEntry: false });
      return [stats?.size, stats?.mtimeMs];
    });
    const sources = [project.elmJson, ...graph.files].map((file) => [file.path, file.hash]);
    return hash(JSON.stringify([RELEASE, compiler.identity, elmHome, packages, sources]));
  }
}
