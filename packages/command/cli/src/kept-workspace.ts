import { isDeepStrictEqual } from 'node:util';
import { openWorkspace, type Workspace, type WorkspaceSettings } from '@elm-parcel/workspace';

/** That of the last call. Users of `compile()` have no object to hold, and a script may call it after every edit. */
let kept: { settings: WorkspaceSettings; workspace: Workspace } | undefined;

/** Calls that overlap each get a workspace of their own. */
export async function withWorkspace<Value>(
  settings: WorkspaceSettings,
  work: (workspace: Workspace) => Promise<Value>,
): Promise<Value> {
  const reused = kept && isDeepStrictEqual(kept.settings, settings) ? kept.workspace : undefined;
  if (reused) kept = undefined;
  const workspace = reused ?? openWorkspace(settings);
  try {
    return await work(workspace);
  } finally {
    kept?.workspace.close();
    kept = { settings, workspace };
  }
}
