// In place of Elm's "PROBLEM BUILDING DEPENDENCIES", the errors themselves, at their lines in the user's folder.
import { join, relative, resolve } from 'node:path';
import { bareRelativePath, placeOf, type Exit, type FilePath, type Host, type Problem } from '../../../base';
import { isKernelFile, type Job, type Patch } from '../../job';
import { explainReport } from '../../reports/explain-failure';
import { findReport, type Report } from '../../reports/report';
import { writeCheckJob } from './check-job';
import { findCircles } from './circles';
import { findCulprit, type Culprit } from './culprit';
import { findKernelFaults } from './kernel-faults';

/** Has a report about the copy in `copy` speak of the files that it was made from. */
function moveReport(job: Job, report: Report, copy: FilePath, { project }: Culprit): Report {
  const original = (path: string): FilePath => join(project.directory, relative(copy, resolve(copy, path)));
  if (report.type === 'compile-errors')
    return { ...report, errors: report.errors.map((each) => ({ ...each, path: original(each.path) })) };
  return { ...report, path: bareRelativePath(job.project.directory, original(report.path ?? 'elm.json')) };
}

async function findFaults(
  job: Job,
  patch: Patch,
  culprit: Culprit,
  run: (job: Job) => Promise<Exit>,
): Promise<Problem[]> {
  const { project, files } = culprit;
  const check = writeCheckJob(job, patch, culprit);
  const copy = check.project.directory;
  const problemsOf = async (entries: FilePath[]): Promise<Problem[]> => {
    const report = findReport((await run({ ...check, entries })).stderr);
    const ofFiles = { ...job, graph: { modules: new Map(), files } };
    return report ? explainReport(ofFiles, moveReport(job, report, copy, culprit)) : [];
  };
  const inExposed = await problemsOf([]);
  if (inExposed.length > 0) return inExposed;

  const inKernels = files
    .filter(isKernelFile)
    .flatMap((file) => findKernelFaults(file, job.project.directory));
  if (inKernels.length > 0) return inKernels;

  // Some modules are imported only by the kernel.
  const modules = files.filter(({ path }) => path.endsWith('.elm'));
  return problemsOf(modules.map(({ path }) => join(copy, relative(project.directory, path))));
}

/** Nothing unless a local package is the cause. It needs the project's lock, and `run` runs the compiler. */
export async function explainBrokenPackage(
  host: Host,
  job: Job,
  patch: Patch,
  { stderr }: Exit,
  run: (job: Job) => Promise<Exit>,
): Promise<Problem[] | undefined> {
  const circles = stderr.includes('thread blocked indefinitely') ? findCircles(job, patch) : [];
  if (circles.length > 0) return circles;
  const culprit = findCulprit(host.inputs.fresh(), job, patch, findReport(stderr));
  if (!culprit) return undefined;
  const { name, version, causes } = culprit;
  const faults = await findFaults(job, patch, culprit, run);
  if (faults.length === 0) {
    const message = `Elm could not build ${name} ${version}, and does not say why. Its Elm modules have no error.`;
    const hints = ['Check the imports at the top of its kernel files.'];
    return [{ tag: 'compiler', message, places: causes.map(({ written }) => placeOf(written.at)), hints }];
  }
  if (causes.some((each) => each.name === name)) return faults;
  const folders = causes.map(({ written }) => written.value).join(' and ');
  const hint = `${name} ${version} is built on ${folders}. Keep what it uses there, or list a copy of it under "packages" too.`;
  return faults.map((fault) => ({ ...fault, hints: [...(fault.hints ?? []), hint] }));
}
