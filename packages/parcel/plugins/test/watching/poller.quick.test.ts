// The poller by itself, on real files and with timers that the tests advance.
import { existsSync, readdirSync, utimesSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { project } from '../../../../../test/support/project';
import { loadCore, loadPackage } from '../../../../../test/support/core';

const { findFiles, Inputs } = loadCore('base');
const { Disk, openWorkspace } = loadPackage('workspace');
const { watchOf } = loadPackage('workspace/dist/watch');
const { Poller } = loadPackage('parcel-plugins/dist/watching/poller');
const { watchListOf } = loadPackage('parcel-plugins/dist/watching/watch-list');

// The folder of a test is new, and would otherwise count as one that watchers miss.
loadCore('base/started').STARTED_MS = Infinity;

beforeEach(() => {
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
});

const WATCHED = 'src/in.txt';
const UNWATCHED = '../out.txt';

function polled() {
  const app = project({ [WATCHED]: '', [UNWATCHED]: '' });
  const poller = new Poller(openWorkspace({ root: app.root }), new Disk(), app.root);
  const save = (file: string) => app.write({ [file]: `${app.read(file)}.` });
  /** Does a build's work, and returns the signals that it waits for. */
  const run = (afterReading = () => {}) => {
    poller.pause();
    const inputs = new Inputs();
    inputs.statFile(app.path(UNWATCHED));
    findFiles(inputs, { base: app.path('src'), pattern: '*.txt' });
    afterReading();
    const { record } = watchListOf(watchOf(inputs, app.root), inputs, app.root, true);
    poller.follow('work', JSON.parse(JSON.stringify(record)));
    poller.resume();
    return record.signals;
  };
  return { app, poller, save, run };
}

/** The times from now at which each of the signals appears, within a minute. */
function appearances(signals: string[]): number[] {
  const times = new Map<string, number>();
  for (let time = 250; time <= 60_000; time += 250) {
    vi.advanceTimersByTime(250);
    for (const signal of signals) if (existsSync(signal) && !times.has(signal)) times.set(signal, time);
  }
  return [...times.values()];
}

const isRaised = (signals: string[]) => signals.some((signal) => existsSync(signal));

test('nothing is signalled while nothing changes', () => {
  expect(appearances(polled().run())).toEqual([]);
});

test('a change where no watcher looks is signalled at once, and three times in all if no build follows', () => {
  const { save, run } = polled();
  const signals = run();
  save(UNWATCHED);
  expect(appearances(signals)).toEqual([250, 2250, 4250]);
  expect(isRaised(signals)).toBe(false);
});

test.each([
  ['a save', { [WATCHED]: 'saved' }],
  ['a new file', { 'src/new.txt': '' }],
])('%s that the watcher has missed is signalled a round later', (_, files) => {
  const { app, run } = polled();
  const signals = run();
  app.write(files);
  expect(appearances(signals)[0]).toBe(500);
});

test('a change that the watcher has reported is not signalled', () => {
  const { app, save, run } = polled();
  const first = run();
  save(WATCHED);
  vi.advanceTimersByTime(250);
  const second = run();
  expect(isRaised(first)).toBe(false);
  expect([appearances(first), appearances(second)]).toEqual([[], []]);
  expect(readdirSync(app.root).filter((name) => name.startsWith('.parcel-elm'))).toEqual([]);
});

test('a change during a build is signalled when that has ended', () => {
  const { poller, save, run } = polled();
  const signals = run();
  poller.pause();
  save(UNWATCHED);
  expect(appearances(signals)).toEqual([]);
  poller.resume();
  expect(appearances(signals)[0]).toBe(250);
});

test('work that changes its own input runs three times, and then waits for a save', () => {
  const { save, run } = polled();
  const runRestlessly = () => {
    const signals = run(() => save(WATCHED));
    vi.advanceTimersByTime(500);
    return signals;
  };
  // Each run ends long after its own write.
  vi.setSystemTime(vi.getRealSystemTime() + 60_000);
  expect([1, 2, 3].map(() => isRaised(runRestlessly()))).toEqual([true, true, false]);

  // Now they end long before it, as they do before a user's save.
  vi.setSystemTime(vi.getRealSystemTime() - 60_000);
  expect([1, 2, 3, 4].map(() => isRaised(runRestlessly()))).toEqual([true, true, true, true]);
});

test('a signal that an earlier process left behind is removed, and one of a running process stays', () => {
  const app = project({ '.parcel-elm-changed-old': '', '.parcel-elm-changed-new': '' });
  utimesSync(app.path('.parcel-elm-changed-old'), 0, 0);
  new Poller(openWorkspace({ root: app.root }), new Disk(), app.root);
  expect(readdirSync(app.root).filter((name) => name.startsWith('.parcel-elm'))).toEqual([
    '.parcel-elm-changed-new',
  ]);
});
