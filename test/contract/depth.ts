// Many tests here check core or the page's code by way of a bundler. One bundler shows those faults as well as eight do.
import { describe, inject, test } from 'vitest';

const isWhole = inject('isWholeContract');

const leftOut = Object.assign(() => {}, { each: () => () => {} });

/** For what no adapter has a part in. */
export const ofCore = isWhole ? { test, describe } : { test: leftOut, describe: leftOut };

/** For a table whose first case shows all that an adapter could do wrong. */
export function sampled<Case>(cases: Case[]): Case[] {
  return isWhole ? cases : cases.slice(0, 1);
}
