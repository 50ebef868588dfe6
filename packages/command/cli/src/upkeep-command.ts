// `parcel-elm types` and `parcel-elm generate`.
import { relative } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Disk, openWorkspace, type Findings, type Problem, type Upkeep } from '@elm-parcel/workspace';
import { announce, finish, progress, type ExitCode } from './terminal';

type Command = 'types' | 'generate';

const POLL_MS = 200;

/** For `--check`: a problem if running the command would change anything. */
function outOfDate(command: Command, { written, removed }: Upkeep): Problem[] {
  const paths = [...written, ...removed];
  if (paths.length === 0) return [];
  const message = `Out of date: ${paths.map((path) => relative('.', path)).join(', ')}`;
  return [{ tag: command, message, hints: [`Run "npx parcel-elm ${command}".`] }];
}

function report(command: Command, upkeep: Upkeep & Findings, check: boolean): ExitCode {
  if (check) return finish([...upkeep.problems, ...outOfDate(command, upkeep)], upkeep.warnings);
  announce('Wrote', upkeep.written);
  announce('Removed', upkeep.removed);
  return finish(upkeep.problems, upkeep.warnings);
}

export async function upkeepCommand(
  command: Command,
  files: string[],
  { check = false, watch = false }: { check?: boolean; watch?: boolean },
): Promise<ExitCode> {
  const workspace = openWorkspace({ root: new Disk().realPath(process.cwd()) });
  const how = { isDryRun: check, onProgress: progress };
  try {
    for (;;) {
      const upkeep = await (command === 'types'
        ? workspace.updateDeclarations(files, how)
        : workspace.updateGeneratedModules(how));
      const code = report(command, upkeep, check);
      if (!watch) return code;
      do await sleep(POLL_MS);
      while (workspace.isCurrent(upkeep.watch));
    }
  } finally {
    workspace.close();
  }
}
