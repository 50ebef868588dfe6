import type { PluginOptions } from '@parcel/types';
import { Disk, openWorkspace, type Workspace } from '@elm-parcel/workspace';
import { describeParcel } from './description';

/** Nothing tells a worker thread that one of its Parcels has ended, so the one that was used longest ago gives way. */
const MAX_OPEN_WORKSPACES = 8;

/**
 * By `env`, of which each Parcel has an object of its own. Reading `instanceId` would make Parcel run the plugin
 * again at every start.
 */
const workspaces = new Map<PluginOptions['env'], Workspace>();

function close(env: PluginOptions['env']): void {
  workspaces.get(env)?.close();
  workspaces.delete(env);
}

/** The workspace of this Parcel, in this thread. Ask anew for each call. */
export function workspaceOf({ env, inputFS: fs, projectRoot: root }: PluginOptions): Workspace {
  const workspace =
    workspaces.get(env) ?? openWorkspace({ root, env, fs, bundler: describeParcel(new Disk(fs)) });
  // A map keeps the order in which keys were added.
  workspaces.delete(env);
  workspaces.set(env, workspace);
  [...workspaces.keys()].slice(0, -MAX_OPEN_WORKSPACES).forEach(close);
  return workspace;
}

export function closeWorkspaceOf({ env }: PluginOptions): void {
  close(env);
}
