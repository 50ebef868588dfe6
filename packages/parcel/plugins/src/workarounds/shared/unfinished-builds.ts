import type { PluginOptions, ReporterEvent } from '@parcel/types';

/** For each running Parcel, the builds that have started since the last one that gave its result. */
const unfinished = new Map<string, number>();

/** With its own server, Parcel sends the update before it packages. */
export function givesResult(event: ReporterEvent, { serveOptions }: PluginOptions): boolean {
  if (!serveOptions) return event.type === 'buildSuccess';
  return event.type === 'buildProgress' && event.phase === 'bundled';
}

export function countBuilds(event: ReporterEvent, options: PluginOptions): void {
  const { instanceId } = options;
  if (event.type === 'buildStart') unfinished.set(instanceId, (unfinished.get(instanceId) ?? 0) + 1);
  if (givesResult(event, options) || event.type === 'watchEnd') unfinished.delete(instanceId);
}

/** Whether the running build has yet to give its result. */
export function isUnfinished(instanceId: string): boolean {
  return unfinished.has(instanceId);
}

/** Whether a build before the running one failed or was cut short. */
export function wasInterrupted(instanceId: string): boolean {
  return (unfinished.get(instanceId) ?? 0) > 1;
}
