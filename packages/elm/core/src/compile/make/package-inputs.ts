// Elm takes the packages from its caches in elm-stuff. It looks into ELM_HOME only to make those anew: at a package's
// artifacts.dat, or without that at its sources. So a patch counts from the moment that those caches are gone.
import { join } from 'node:path';
import { findFiles, type FilePath, type Inputs } from '../../base';
import {
  artifactsFile,
  compilerStuff,
  detailsFile,
  PACKAGE_CACHES,
  packagesDirectory,
  type Job,
} from '../job';

function packageFolders(inputs: Inputs, job: Job): FilePath[] {
  // Our copies follow from these.
  const packages = packagesDirectory({ ...job, elmHome: job.patch?.usersHome ?? job.elmHome });
  return [...job.project.dependencies].flatMap(([name, version]) => {
    const folder = join(packages, name);
    const versions = job.project.kind === 'application' ? [version] : inputs.list(folder);
    return versions.map((each) => join(folder, each));
  });
}

/** Records what the packages' code came from. Call it after the compiler has run, since that writes these files. */
export function recordPackages(inputs: Inputs, job: Job): void {
  inputs.noteCache(detailsFile(job));
  for (const name of PACKAGE_CACHES) inputs.noteCache(join(compilerStuff(job), name));
  // Another tool may make the caches anew before a poll has found them gone.
  for (const folder of packageFolders(inputs, job)) inputs.noteForPolling(artifactsFile(job, folder));
}

/** After a failure that the app's code does not explain, records the files whose mending could end it. */
export function recordBrokenPackages(inputs: Inputs, job: Job): void {
  for (const folder of packageFolders(inputs, job)) {
    const isBuilt = inputs.isFile(artifactsFile(job, folder));
    if (!isBuilt && inputs.peek(folder)) findFiles(inputs, { base: folder, pattern: '**/*.{elm,js,json}' });
  }
}
