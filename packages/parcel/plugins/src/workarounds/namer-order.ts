import { chunkNoteOf } from '../bundler/chunk-notes';
import type { Description } from './shared/description';
import type { Missing, Patch } from './shared/guard';
import { methodPatcher } from './shared/patch-method';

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
interface Namer {
  name?: unknown;
}

function withOursBeforeParcels(namers: Namer[]): Namer[] {
  const isOurs = ({ name }: Namer): boolean => name === '@elm-parcel/parcel-namer';
  const parcels = namers.findIndex(({ name }) => name === '@parcel/namer-default');
  const asked = parcels === -1 ? namers : namers.slice(0, parcels);
  return [...asked.filter((each) => !isOurs(each)), ...asked.filter(isOurs), ...namers.slice(asked.length)];
}

const patchConfigs = methodPatcher(
  {
    file: '@parcel/core/lib/ParcelConfig.js',
    className: 'ParcelConfig',
    exportedAs: 'default',
    method: 'getNamers',
  },
  (getNamers) =>
    async function (...args) {
      const namers = await getNamers.apply(this, args);
      return Array.isArray(namers) ? withOursBeforeParcels(namers) : namers;
    },
);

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
