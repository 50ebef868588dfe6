// Decides what becomes of a running app's model when new code arrives.
import type { Version } from './app';
import { pair, type Pair } from './kernel';
import { lookAlike } from './look-alike';
import type { FreshPlace } from './state/carry';
import { migrateModel } from './state/migrate';

export interface RunningApp {
  version: Version;
  model: unknown;
  noCommands: unknown;
  /** Calls a version's init with the arguments that the app was started with. That runs no command. */
  init(version: Version): Pair;
  /** The same, but with the URL that the page has now, so that an application gives a model of the open page. */
  initAtCurrentUrl(version: Version): Pair;
}

/** How an app goes on after a change of its types. */
export interface Migration {
  /** The model, and the commands to run. */
  result: Pair;
  fromFresh: FreshPlace[];
  repeatsCommands: boolean;
}

export interface Continuation {
  /** The model that the new init gives. */
  initialModel: unknown;
  migration?: Migration;
}

export type SwapDecision = { objection: string } | Continuation;

function decideMigration(app: RunningApp, next: Version): SwapDecision {
  if (!app.version.types || !next.types) return { objection: 'its Model type changed' };
  const fresh = app.initAtCurrentUrl(next);
  const migrated = migrateModel(app.version.types, next.types, app.model, fresh.a);
  if (!migrated) return { objection: 'nothing in its model fits the new Model type' };
  const { model, fromFresh } = migrated;
  // What comes from init may be waiting for init's commands, as a state like `Loading` is.
  const needsCommands =
    fromFresh.some(({ was }) => was === 'lost') || !lookAlike(app.initAtCurrentUrl(app.version).b, fresh.b);
  const repeatsCommands = needsCommands && !lookAlike(fresh.b, app.noCommands);
  return {
    initialModel: fresh.a,
    migration: {
      result: pair(model, repeatsCommands ? fresh.b : app.noCommands),
      fromFresh,
      repeatsCommands,
    },
  };
}

export function decideSwap(app: RunningApp, next: Version): SwapDecision {
  const { signature } = app.version;
  if (next.signature.model !== signature.model) return decideMigration(app, next);
  const fresh = app.init(next);
  if (!lookAlike(app.init(app.version), fresh)) return { objection: 'the result of its init changed' };
  if (next.signature.msg === signature.msg) return { initialModel: fresh.a };
  return {
    initialModel: fresh.a,
    migration: { result: pair(app.model, app.noCommands), fromFresh: [], repeatsCommands: false },
  };
}
