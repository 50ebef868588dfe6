// Parcel as a driver of the contract suite in test/contract.
import type { BuildOptions, Driver, Outcome, Run } from '../../../../test/contract/driver';
import type { Folder } from '../../../../test/support/folder';
import { FOR_NODE } from '../../../../test/support/node-target';
import {
  problemOf,
  servingAt,
  shareParcelProcesses,
  startParcel,
  type BuildOptions as ParcelOptions,
  type ParcelProcess,
} from '../../../../test/support/parcel';

function translate(options: BuildOptions): ParcelOptions {
  const { platform, entries, mode, env, basePath, hasSourceMaps, threads, cacheFolder } = options;
  const base = platform === 'node' ? FOR_NODE : {};
  const workers = threads && { PARCEL_WORKER_BACKEND: 'threads', PARCEL_WORKERS: String(threads) };
  return {
    entries: entries ?? base.entries,
    mode,
    env: { ...workers, ...env },
    target: { publicUrl: basePath, sourceMaps: hasSourceMaps },
    parcel: { ...base.parcel, cacheDir: cacheFolder },
    hasOwnProcess: options.hasOwnProcess,
  };
}

function asRun(app: Folder, parcel: ParcelProcess): Run {
  return {
    pid: parcel.child.pid,
    get outcomes(): Outcome[] {
      return parcel.outcomes.map(({ errors, warnings, progress }) => ({
        errors: errors.map((each) => problemOf(app, each)),
        warnings: warnings.map((each) => problemOf(app, each)),
        progress,
      }));
    },
    get isBuilding() {
      return parcel.current.transformed.length > 0;
    },
    get progress() {
      return parcel.current.progress;
    },
    get output() {
      return parcel.output;
    },
    ended: parcel.ended,
    stop: (signal) => parcel.stop(signal),
    memory: () => parcel.memory(),
  };
}

function watch(app: Folder, options: BuildOptions, moreOptions = {}): Run {
  const { mode = 'development', parcel, ...rest } = translate(options);
  return asRun(app, startParcel(app, { ...rest, mode, parcel: { ...parcel, ...moreOptions } }, true));
}

export const driver: Driver = {
  name: 'Parcel',
  lacks: {},
  // Every test project starts with a .parcelrc and our package. Parcel takes these two options only from a file.
  setUp(app, { aliases, smallestSharedChunk }) {
    if (aliases) app.manifest({ alias: aliases });
    if (smallestSharedChunk)
      app.manifest({ '@parcel/bundler-default': { minBundleSize: smallestSharedChunk } });
  },
  build: (app, options) => asRun(app, startParcel(app, translate(options), false)),
  shareProcesses: shareParcelProcesses,
  watch,
  serve: (app, options, port) => watch(app, options, servingAt(port)),
  overlayText: (page) =>
    page.evaluate(() => document.getElementById('__parcel__error__overlay__')?.innerText ?? ''),
  acceptOwnUpdates: 'module.hot.accept();',
  fileOfSource: (source) => source,
};
