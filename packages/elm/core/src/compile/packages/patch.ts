import { homedir } from 'node:os';
import { join } from 'node:path';
import { fail, hash, ok, placeOf, type FilePath, type Lookup, type Result } from '../../base';
import type { Options } from '../../source';
import { cacheFormatOf, patchesDirectory, type Job, type Patch } from '../job';
import { chooseLocalPackages } from './option/choose';
import { digestOfPackages, type LocalPackage } from './option/local-package';
import { withPins } from './pins';

/** The job, run in `directory` and on the ELM_HOME `home`, into which the packages are put. */
export function patched(
  { inputs }: Lookup,
  job: Job,
  packages: LocalPackage[],
  { directory, home }: { directory: FilePath; home: FilePath },
): Job & { patch: Patch } {
  const versions = new Map(packages.map(({ name, version }) => [name, version]));
  const project = withPins(job.project, versions);
  const cache = inputs.environment.XDG_CACHE_HOME || join(homedir(), '.cache');
  // Paths lead from there to the sources, and `..` does not come back through a link.
  const stuff = join(project.directory, 'elm-stuff');
  const patch: Patch = {
    packages,
    digest: hash(`${job.elmHome} ${digestOfPackages(packages)}`),
    project,
    directory: inputs.realPath(stuff) + directory.slice(stuff.length),
    usersHome: job.elmHome,
    usersCache: cache,
  };
  return { ...job, project, elmHome: home, patch };
}

export function findLocalPackages(lookup: Lookup, options: Options, job: Job): Result<LocalPackage[]> {
  const packages = chooseLocalPackages(lookup, options, job.project);
  const [first] = packages.ok ? packages.value : [];
  if (!first || cacheFormatOf(job)) return packages;
  return fail({
    tag: 'compiler',
    message: `The "packages" option works with Elm 0.19.1, 0.19.2 and 0.19.3, but not with ${job.compiler.version}.`,
    places: [placeOf(first.written.at, 'key')],
  });
}

/** The job as it is, if its project uses none of the option's packages. */
export function withLocalPackages(lookup: Lookup, options: Options, job: Job): Result<Job> {
  const packages = findLocalPackages(lookup, options, job);
  if (!packages.ok) return packages;
  if (packages.value.length === 0) return ok(job);
  const folders = packages.value.map(({ project }) => project.directory).sort();
  // Short, since Windows limits the length of a path.
  const directory = join(patchesDirectory(job.project), hash(folders.join()).slice(0, 8));
  return ok(patched(lookup, job, packages.value, { directory, home: join(directory, 'home') }));
}
