import type { Description } from './shared/description';

export const description: Description = {
  name: 'log-width',
  fault:
    "Without a terminal, Parcel wraps its messages at 80 columns, which breaks the layout of Elm's " +
    'reports.',
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff: "In a log, the long lines of Elm's errors may be wrapped.",
};

const LOG_COLUMNS = 1000;

/** Parcel measures again when the output is resized. */
export function stopWrappingLogs(): void {
  const { stdout } = process;
  if (stdout.isTTY) return;
  const { columns, rows } = stdout;
  Object.assign(stdout, { columns: LOG_COLUMNS, rows: 1 }).emit('resize');
  Object.assign(stdout, { columns, rows });
}
