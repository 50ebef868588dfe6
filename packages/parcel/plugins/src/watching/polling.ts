import type { PluginOptions, ReporterEvent } from '@parcel/types';
import { Inputs } from '@elm-parcel/core/resolving';
import { Poller } from './poller';
import { readLoggedInputs } from './input-log';

/** For each Parcel that is watching. */
const pollers = new Map<string, Poller>();

export function steerPolling(event: ReporterEvent, options: PluginOptions): void {
  const { instanceId, inputFS, env, projectRoot } = options;
  if (event.type === 'watchStart') pollers.set(instanceId, new Poller(new Inputs(inputFS, env), projectRoot));
  const poller = pollers.get(instanceId);
  if (!poller) return;
  const logged = event.type === 'log' && readLoggedInputs(event, options);
  if (logged) poller.follow(logged.id, logged.record);
  if (event.type === 'buildStart' || event.type === 'watchEnd') poller.pause();
  if (event.type === 'buildSuccess' || event.type === 'buildFailure') poller.resume();
  if (event.type === 'watchEnd') pollers.delete(instanceId);
}
