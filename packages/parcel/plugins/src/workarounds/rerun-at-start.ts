import type { PluginOptions } from '@parcel/types';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'rerun-at-start',
  fault:
    'A resolver cannot ask Parcel to run it again at each start, which it must if it has read files ' +
    'that Parcel does not watch.',
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff: "A build may miss changes outside the project's root or behind links, unless you pass --no-cache.",
};

const THIS_RUN = 'PARCEL_ELM_THIS_RUN';

/**
 * Sets a variable, and gives its name for the resolver to depend on.
 * The next start lacks the variable, which Parcel takes as a change.
 */
export function variableOfThisRun({ env }: PluginOptions): string {
  Object.assign(env, { [THIS_RUN]: 'yes' });
  return THIS_RUN;
}
