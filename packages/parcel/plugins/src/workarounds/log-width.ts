const LOG_COLUMNS = 1000;

/** Without a terminal, Parcel wraps its messages at 80 columns. It measures again when the output is resized. */
export function stopWrappingLogs(): void {
  const { stdout } = process;
  if (stdout.isTTY) return;
  const { columns, rows } = stdout;
  Object.assign(stdout, { columns: LOG_COLUMNS, rows: 1 }).emit('resize');
  Object.assign(stdout, { columns, rows });
}
