import type { PluginOptions } from '@parcel/types';

const THIS_RUN = 'PARCEL_ELM_THIS_RUN';

/**
 * A resolver cannot ask Parcel to run it again at each start. So this sets a variable, and gives its name for the
 * resolver to depend on. The next start lacks the variable, which Parcel takes as a change.
 */
export function variableOfThisRun({ env }: PluginOptions): string {
  Object.assign(env, { [THIS_RUN]: 'yes' });
  return THIS_RUN;
}
