import { createHash } from 'node:crypto';
import type { Asset, BundleGraph, NamedBundle } from '@parcel/types';
import type { Description } from './shared/description';
import type { Patch } from './shared/guard';
import { givesResult, isUnfinished, wasInterrupted } from './shared/unfinished-builds';

export const description: Description = {
  name: 'hot-updates',
  fault:
    'After a build that failed or was cut short, Parcel is wrong about which assets changed. Its list ' +
    'has too many and too few, and its development server crashes on one that has left the graph.',
  // This reports only the crash.
  upstream: 'https://github.com/parcel-bundler/parcel/issues/6528',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff:
    'After a build that failed or was cut short, a page may miss an edit, or reload and lose its model.',
};

/** Larger files are rare, and not worth reading for this. */
const MAX_BYTES = 5_000_000;

async function digestOf(asset: Asset, graph: BundleGraph<NamedBundle>): Promise<string | undefined> {
  if (asset.stats.size > MAX_BYTES) return undefined;
  const links = graph
    .getBundlesWithAsset(asset)
    .map((bundle) => [
      bundle.id,
      graph.getDependencies(asset).map((each) => graph.getResolvedAsset(each, bundle)?.id),
    ]);
  const contents = await asset.getBuffer().catch(() => undefined);
  return contents && createHash('sha1').update(contents).update(JSON.stringify(links)).digest('hex');
}

type Digests = Map<string, Promise<string | undefined>>;

function assetsOf(graph: BundleGraph<NamedBundle>): Map<string, Asset> {
  const assets = new Map<string, Asset>();
  graph.traverse((node) => {
    if (node.type === 'asset') assets.set(node.value.id, node.value);
  }, undefined);
  return assets;
}

/** Keeps track of what pages have, and corrects each update. */
class HotUpdates {
  #sent: Digests = new Map();
  /** Digests are made when nobody waits for them, so an error is kept for the next update. */
  #error: unknown;

  async correct(
    changed: Map<string, Asset>,
    graph: BundleGraph<NamedBundle>,
    followsInterruption: boolean,
  ): Promise<void> {
    const assets = assetsOf(graph);
    // The development server crashes on an asset that has left the graph again.
    for (const id of changed.keys()) if (!assets.has(id)) changed.delete(id);
    if (followsInterruption && this.#sent.size > 0) {
      for (const [id, asset] of assets)
        if (!this.#sent.has(id) || asset.meta.elmAcceptsUpdates) changed.set(id, asset);
    }

    const digest = async (asset: Asset): Promise<string | undefined> => {
      // Reading and hashing wait until Parcel has sent the update, so that they do not delay it.
      await new Promise(setImmediate);
      return digestOf(asset, graph).catch((error: unknown) => {
        this.#error = error;
        return undefined;
      });
    };
    const before = this.#sent;
    this.#sent = new Map();
    for (const [id, asset] of assets)
      this.#sent.set(id, (changed.has(id) ? undefined : before.get(id)) ?? digest(asset));
    await this.#dropRepeats(changed, before);
    if (this.#error) throw this.#error;
  }

  /**
   * What an interrupted build did not get to counts as changed, Parcel's own loaders too, which come with the next
   * build that bundles anew. Nothing accepts those, so the page would reload and lose its model.
   */
  async #dropRepeats(changed: Map<string, Asset>, before: Digests): Promise<void> {
    const repeats: string[] = [];
    for (const [id, asset] of changed) {
      // An Elm import always accepts its update, and only an update clears the error overlay.
      const old = asset.meta.elmAcceptsUpdates ? undefined : await before.get(id);
      if (old !== undefined && old === (await this.#sent.get(id))) repeats.push(id);
    }
    if (repeats.length < changed.size) for (const id of repeats) changed.delete(id);
  }
}

/** For each running Parcel. */
const running = new Map<string, HotUpdates>();

export const correctHotUpdates: Patch = {
  description,
  async apply(event, options) {
    const { instanceId, hmrOptions, serveOptions } = options;
    if (!hmrOptions) return undefined;
    if (event.type === 'watchEnd') running.delete(instanceId);
    if (event.type === 'buildSuccess' && serveOptions && isUnfinished(instanceId))
      return 'the phase "bundled"';
    if (!givesResult(event, options)) return undefined;
    // A getter might give each reader a copy.
    const changed: unknown = Object.getOwnPropertyDescriptor(event, 'changedAssets')?.value;
    if (!(changed instanceof Map && 'bundleGraph' in event))
      return 'a map of changedAssets that it can change';
    const updates = running.get(instanceId) ?? new HotUpdates();
    running.set(instanceId, updates);
    await updates.correct(changed, event.bundleGraph, wasInterrupted(instanceId));
    return undefined;
  },
};
