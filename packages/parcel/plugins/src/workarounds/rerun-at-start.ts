import type { PluginOptions } from '@parcel/types';
import type { Description } from './shared/description';
import type { Patch } from './shared/guard';

export const description: Description = {
  name: 'rerun-at-start',
  fault:
    'A resolver cannot ask Parcel to run it again at each start, which it must if it has read files ' +
    'that Parcel does not watch.',
  upstream: 'none found',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff: "A build may miss changes outside the project's root or behind links, unless you pass --no-cache.",
};

const THIS_RUN = 'PARCEL_ELM_THIS_RUN';

/**
 * Sets a variable, and gives its name for the resolver to depend on.
 * The next start lacks the variable, which Parcel takes as a change.
 */
export function variableOfThisRun({ env }: PluginOptions): string {
  Reflect.set(env, THIS_RUN, 'yes');
  return THIS_RUN;
}

/** Whether a resolution needs the variable cannot be known here, since it may come from the cache. */
export const checkVariables: Patch = {
  description,
  apply({ type }, options) {
    if (type !== 'buildStart') return undefined;
    const trial = `${THIS_RUN}_TRIAL`;
    Reflect.set(options.env, trial, 'yes');
    const wasKept = trial in options.env;
    Reflect.deleteProperty(options.env, trial);
    return wasKept ? undefined : 'an options.env that it can change';
  },
};
