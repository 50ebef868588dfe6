// Elm lays its reports out itself. These keep Parcel from doing that again.
import type { Diagnostic } from '@parcel/diagnostic';

const TRANSFORMER = '@elm-parcel/parcel-transformer';
const ELM_REPORT = /^\n-- (.+?) -+(?: (.+))?\n\n([^]*)$/;
const LOG_COLUMNS = 1000;

/** Without a terminal, Parcel wraps its messages at 80 columns. It measures again when the output is resized. */
export function stopWrappingLogs(): void {
  const { stdout } = process;
  if (stdout.isTTY) return;
  const { columns, rows } = stdout;
  Object.assign(stdout, { columns: LOG_COLUMNS, rows: 1 }).emit('resize');
  Object.assign(stdout, { columns, rows });
}

/** The overlay keeps only the layout of `stack`, and hides that if there is a code frame. */
export function forOverlay(diagnostic: Diagnostic): Diagnostic[] {
  const { codeFrames, ...unframed } = diagnostic;
  const { origin, stack } = diagnostic;
  if (origin !== TRANSFORMER) return [diagnostic];
  const [, title, path, report] = ELM_REPORT.exec(diagnostic.message) ?? [];
  const text = report ?? stack;
  if (text === undefined) return [diagnostic];

  let { message } = diagnostic;
  if (title !== undefined) message = path === undefined ? title : `${title} in ${path}`;
  const place = codeFrames?.length ? [{ origin, message: 'Open it in your editor:', codeFrames }] : [];
  return [{ ...unframed, message, stack: text }, ...place];
}
