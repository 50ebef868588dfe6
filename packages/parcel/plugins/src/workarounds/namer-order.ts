import { chunkNoteOf } from '../bundler/chunk-notes';
import type { Description } from './shared/description';
import type { Missing, Patch } from './shared/guard';
import { loadedCopiesOf } from './shared/loaded-files';

export const description: Description = {
  name: 'namer-order',
  fault:
    "A config can put its namer only before or after all that it inherits, and Parcel's own names every " +
    'bundle. So ours would overrule the namers of a config that is extended before it.',
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff:
    'The namers of a config that you extend do not get to name lazy chunks, unless you list them under ' +
    '"namers" in your own .parcelrc.',
};

/** As in Parcel 2.16. Another release may lack any of it. */
interface ParcelConfig {
  getNamers?(...args: unknown[]): Promise<Namer[]>;
}

interface Namer {
  name?: unknown;
}

const CONFIG_FILE = '@parcel/core/lib/ParcelConfig.js';

const patched = new WeakSet<ParcelConfig>();

function withOursBeforeParcels(namers: Namer[]): Namer[] {
  const isOurs = ({ name }: Namer): boolean => name === '@elm-parcel/parcel-namer';
  const parcels = namers.findIndex(({ name }) => name === '@parcel/namer-default');
  const asked = parcels === -1 ? namers : namers.slice(0, parcels);
  return [...asked.filter((each) => !isOurs(each)), ...asked.filter(isOurs), ...namers.slice(asked.length)];
}

function patchConfigs(): Missing {
  const loaded = loadedCopiesOf(CONFIG_FILE);
  if (loaded.length === 0) return CONFIG_FILE;
  for (const { exports } of loaded) {
    const prototype: ParcelConfig | undefined = exports.default?.prototype;
    if (typeof prototype?.getNamers !== 'function') return 'the method ParcelConfig.getNamers';
    if (patched.has(prototype)) continue;
    patched.add(prototype);
    const { getNamers } = prototype;
    prototype.getNamers = async function (...args) {
      const namers = await getNamers.apply(this, args);
      return Array.isArray(namers) ? withOursBeforeParcels(namers) : namers;
    };
  }
  return undefined;
}

let missing: Missing;

export const letOtherNamersGoFirst: Patch = {
  description,
  apply(event, { mode }) {
    if (mode !== 'production') return undefined;
    if (event.type === 'buildStart') missing = patchConfigs();
    // A build without lazy chunks loses nothing.
    const matters =
      missing && event.type === 'buildSuccess' && event.bundleGraph.getBundles().some(chunkNoteOf);
    return matters ? missing : undefined;
  },
};
