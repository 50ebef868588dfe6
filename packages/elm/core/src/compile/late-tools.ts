import type * as Tools from './packages/tools';

/** Loads the code for the ELM_HOME of other tools, which no build needs. */
export function forTools(): typeof Tools {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require('./packages/tools');
}
