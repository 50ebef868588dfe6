// Keeps the last result of each job, so that every environment, thread and run that needs it shares one compile.
import {
  appendFileSync,
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { hash, ok, retryWhileHeld, type FilePath, type Result } from '../../base';
import { compilerStuff, describePackages, detailsFile, ownStuff, PACKAGE_CACHES, type Job } from '../job';

export interface Made<Facts> {
  code: string;
  facts: Facts;
  /** False if a source changed while the compiler ran, which may then have read either version. */
  matchesSources: boolean;
}

/** A file holds the digest of the job's inputs, then this as a line of JSON, then the code. */
type Outcome<Facts> = Result<{ length: number; facts: Facts }>;

const KEEP_UNUSED_RESULTS_MS = 7 * 24 * 3600 * 1000;

// Another release of this code may store other facts beside the output, so each release has its own results.
const RELEASE = hash(readFileSync(join(__dirname, '../../../package.json')));

function startsWith(path: FilePath, text: string): boolean {
  const start = Buffer.alloc(text.length);
  const file = openSync(path, 'r');
  try {
    readSync(file, start);
    return start.toString() === text;
  } finally {
    closeSync(file);
  }
}

/** All that a compile depends on, apart from its Elm files. */
export function describeToolchain(job: Job): string {
  // Deleting these is how people get Elm to see a package that they have patched, so that must count as a change.
  const packages = PACKAGE_CACHES.map((name) => {
    const stats = statSync(join(compilerStuff(job), name), { throwIfNoEntry: false });
    return [stats?.size, stats?.mtimeMs];
  });
  // Elm also makes them anew without d.dat, and whenever elm.json has another time.
  const hasDetails = existsSync(detailsFile(job));
  const { path, hash: contents, mtimeMs } = job.project.elmJson;
  return JSON.stringify([
    job.compiler.identity,
    describePackages(job),
    packages,
    hasDetails,
    path,
    contents,
    mtimeMs,
  ]);
}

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
      `${hash(JSON.stringify([RELEASE, job.entries, job.mode, kindOfFacts, job.patch?.directory]))}.result`,
    );
  }

  /** Needs no lock. */
  read(): Result<Made<Facts>> | undefined {
    return this.#load(this.#inputsDigest());
  }

  /** What is stored, even if it was made from other sources than the job's. */
  readLastSuccess(): Made<Facts> | undefined {
    const result = this.#load('');
    return result?.ok ? result.value : undefined;
  }

  /** Needs the project's lock. */
  write(result: Result<Made<Facts>>): void {
    const outcome = result.ok ? ok({ length: result.value.code.length, facts: result.value.facts }) : result;
    // One name for every draft, so that a killed build leaves nothing that the next does not take over.
    const draft = join(this.#directory, 'draft');
    try {
      writeFileSync(draft, this.#inputsDigest() + JSON.stringify(outcome) + '\n');
      if (result.ok) appendFileSync(draft, result.value.code);
      // Other threads read it without the lock.
      retryWhileHeld(() => renameSync(draft, this.#path));
      for (const name of readdirSync(this.#directory).filter((each) => each.endsWith('.result'))) {
        const path = join(this.#directory, name);
        if (Date.now() - statSync(path).mtimeMs > KEEP_UNUSED_RESULTS_MS) rmSync(path);
      }
    } catch {
      // The build is right without a cache.
    }
  }

  #load(inputsDigest: string): Result<Made<Facts>> | undefined {
    try {
      // A miss need not read megabytes. A hit is checked again, since the file may be replaced meanwhile.
      if (!startsWith(this.#path, inputsDigest)) return undefined;
      const bytes = readFileSync(this.#path);
      if (bytes.toString('utf8', 0, inputsDigest.length) !== inputsDigest) return undefined;
      const lineEnd = bytes.indexOf('\n');
      const outcome: Outcome<Facts> = JSON.parse(bytes.toString('utf8', bytes.indexOf('{'), lineEnd));
      if (!outcome.ok) return outcome;
      const { length, facts } = outcome.value;
      const code = bytes.toString('utf8', lineEnd + 1);
      return code.length === length ? ok({ code, facts, matchesSources: true }) : undefined;
    } catch {
      return undefined;
    }
  }

  #inputsDigest(): string {
    const sources = this.job.graph.files.map((file) => [file.path, file.hash]);
    return hash(JSON.stringify([describeToolchain(this.job), sources]));
  }
}
