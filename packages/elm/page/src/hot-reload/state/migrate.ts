import { Carrier, type FreshPlace } from './carry';
import { TypeChange } from './type-change';
import type { AppTypes } from './types';

export interface MigratedModel {
  model: unknown;
  fromFresh: FreshPlace[];
}

/** A value can nest more deeply than the stack allows. */
function unlessTooDeep(carry: () => unknown): unknown {
  try {
    return carry();
  } catch (error) {
    // Firefox throws an error of its own.
    if (error instanceof RangeError || (error as Error).name === 'InternalError') return undefined;
    throw error;
  }
}

/** The running model in its new type, completed from `fresh`. Nothing if no part of it would be left. */
export function migrateModel(
  before: AppTypes,
  after: AppTypes,
  value: unknown,
  fresh: unknown,
): MigratedModel | undefined {
  const carrier = new Carrier(new TypeChange(before, after));
  const model = unlessTooDeep(() =>
    carrier.carry({ path: 'model', value, from: before.model, to: after.model, fresh }),
  );
  return model !== undefined && carrier.kept > 0 ? { model, fromFresh: carrier.fromFresh } : undefined;
}

/** A message that older code made, in its new type. Nothing if it does not fit. */
export function migrateMessage(before: AppTypes, after: AppTypes, value: unknown): unknown {
  const carrier = new Carrier(new TypeChange(before, after));
  return unlessTooDeep(() =>
    carrier.carry({ path: 'msg', value, from: before.msg, to: after.msg, fresh: undefined }),
  );
}
