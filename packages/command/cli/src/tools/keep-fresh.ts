import { setTimeout as sleep } from 'node:timers/promises';
import type { Findings, Result, ToolsHome, Workspace } from '@elm-parcel/workspace';
import { finish, progress } from '../terminal';

const POLL_MS = 200;

export type Update = Result<ToolsHome> & Findings;

/** Prepares the home, and prints any problems. */
export async function updateHome(workspace: Workspace): Promise<Update> {
  const update = await workspace.updateToolsHome({ onProgress: progress });
  finish(update.ok ? [] : update.problems, update.warnings);
  return update;
}

/** Follows edits for as long as it is wanted, and gives the last home that was good. */
export async function keepFresh(
  workspace: Workspace,
  first: Update,
  isWanted: () => boolean,
): Promise<ToolsHome | undefined> {
  let { watch } = first;
  let home = first.ok ? first.value : undefined;
  while (isWanted()) {
    await sleep(POLL_MS);
    if (!isWanted() || workspace.isCurrent(watch)) continue;
    const update = await updateHome(workspace);
    watch = update.watch;
    const isSame = update.ok && update.value.digest === home?.digest;
    if (update.ok) home = update.value;
    // Also after a failure, or a tool would go on with the last code that compiled.
    if (home && !isSame) workspace.changeToolsCaches(home, 'reset');
  }
  return home;
}
