// An ELM_HOME at a fixed path, for editors, elm-test and elm-review. Builds have others, which no tool can disturb.
import { join } from 'node:path';
import { ok, writeAtomically, type FilePath, type Host, type Result } from '../../../base';
import { findSetup, ORIGIN_FILE, toolsHomeOf } from '../../../source';
import { ownStuff } from '../../job';
import { whileLocked } from '../../make/make';
import { plainJob } from '../../plain-job';
import { standInDirectory } from '../../stand-in';
import { findLocalPackages, patched } from '../patch';

export interface ToolsHome {
  path: FilePath;
  /** Changes with the local packages. */
  digest: string;
}

const MODULE = 'ParcelElmPackages';

/** Brings it up to date for the root's project. Elm builds the packages, which gives them their docs.json. */
export async function updateToolsHome(host: Host): Promise<Result<ToolsHome>> {
  const setup = findSetup(host, host.root, host.root);
  if (!setup.ok) return setup;
  const { options, project } = setup.value;
  const plain = await plainJob(
    host,
    { options, project, entries: [], graph: { modules: new Map(), files: [] } },
    'check',
  );
  if (!plain.ok) return plain;
  const packages = findLocalPackages(host, options, plain.value);
  if (!packages.ok) return packages;

  const home = toolsHomeOf(project);
  const job = patched(host, plain.value, packages.value, {
    directory: join(ownStuff(project), 'tools'),
    home,
  });
  const { digest, usersHome } = job.patch;
  const path = join(standInDirectory(job), `${MODULE}.elm`);
  const ownFile = { path, contents: `module ${MODULE} exposing (..)\nchecked = ()\n` };
  return whileLocked(host, job, async (run) => {
    writeAtomically(join(home, ORIGIN_FILE), usersHome);
    host.inputs.noteCache(join(home, ORIGIN_FILE));
    const built = await run({ ...job, entries: [path], ownFile });
    return built.ok ? ok({ path: home, digest }) : built;
  });
}
