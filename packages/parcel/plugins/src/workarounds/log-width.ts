import type { Description } from './shared/description';
import type { Patch } from './shared/guard';
import { loadedFileOf } from './shared/loaded-files';

export const description: Description = {
  name: 'log-width',
  fault:
    "Without a terminal, Parcel wraps its messages at 80 columns, which breaks the layout of Elm's " +
    'reports.',
  upstream: 'none found',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff: "In a log, the long lines of Elm's errors may be wrapped.",
};

const LOG_COLUMNS = 1000;

/** Parcel measures again when the output is resized. */
export const stopWrappingLogs: Patch = {
  description,
  isForFailures: true,
  apply({ type }) {
    const { stdout } = process;
    if (type !== 'buildStart' || stdout.isTTY) return undefined;
    const { columns, rows } = stdout;
    const wasHeard = Object.assign(stdout, { columns: LOG_COLUMNS, rows: 1 }).emit('resize');
    Object.assign(stdout, { columns, rows });
    // Through its API, Parcel prints no log.
    return wasHeard || !loadedFileOf('@parcel/reporter-cli')
      ? undefined
      : 'a listener for the width of the output';
  },
};
