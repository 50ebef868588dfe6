import type { PluginOptions, ReporterEvent } from '@parcel/types';
import { Disk } from '@elm-parcel/workspace';
import { workspaceOf } from '../bundler/workspaces';
import { Poller } from './poller';
import { readLoggedInputs } from './input-log';

/** For each Parcel that is watching. */
const pollers = new Map<string, Poller>();

export function steerPolling(event: ReporterEvent, options: PluginOptions): void {
  const { instanceId, inputFS, projectRoot } = options;
  if (event.type === 'watchStart')
    pollers.set(instanceId, new Poller(workspaceOf(options), new Disk(inputFS), projectRoot));
  const poller = pollers.get(instanceId);
  if (!poller) return;
  const logged = event.type === 'log' && readLoggedInputs(event, options);
  if (logged) poller.follow(logged.id, logged.record);
  if (event.type === 'buildStart' || event.type === 'watchEnd') poller.pause();
  if (event.type === 'buildSuccess' || event.type === 'buildFailure') poller.resume();
  if (event.type === 'watchEnd') pollers.delete(instanceId);
}

/** Whether the reporter polls for this Parcel. Only the main thread can tell, which is where resolvers run. */
export function isPolling({ instanceId }: PluginOptions): boolean {
  return pollers.has(instanceId);
}
