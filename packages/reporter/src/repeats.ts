import { createHash } from 'node:crypto';
import type { Asset, BundleGraph, NamedBundle } from '@parcel/types';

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

/**
 * After a build that failed or was cut short, Parcel 2.16 counts every asset that the build did not get
 * to as changed, its own loaders among them. Nothing accepts those, so the page would reload and lose
 * its model. This takes the assets that pages already have out of the update.
 */
export class RepeatFilter {
  #sent = new Map<string, Promise<string | undefined>>();
  #buildsSinceSuccess = 0;

  buildStarted(): void {
    this.#buildsSinceSuccess++;
  }

  buildSucceeded(): void {
    this.#buildsSinceSuccess = 0;
  }

  async filter(changed: Map<string, Asset>, graph: BundleGraph<NamedBundle>): Promise<void> {
    const before = this.#sent;
    const now = (this.#sent = new Map());
    const digest = async (asset: Asset): Promise<string | undefined> => {
      // Reading and hashing wait until Parcel has sent the update, so that they do not delay it.
      await new Promise(setImmediate);
      return digestOf(asset, graph);
    };
    graph.traverse((node) => {
      if (node.type !== 'asset') return;
      const { id } = node.value;
      now.set(id, (changed.has(id) ? undefined : before.get(id)) ?? digest(node.value));
    }, undefined);
    const wasInterrupted = this.#buildsSinceSuccess > 1;
    if (!wasInterrupted) return;

    const repeats: string[] = [];
    for (const [id, asset] of changed) {
      const old = await before.get(id);
      const fresh = await now.get(id);
      // An Elm import always accepts its update, and only an update clears the error overlay.
      if (old !== undefined && old === fresh && !asset.meta.elmAcceptsUpdates) repeats.push(id);
    }
    if (repeats.length < changed.size) for (const id of repeats) changed.delete(id);
  }
}
