import type { Diagnostic } from '@parcel/diagnostic';

const TRANSFORMER = '@elm-parcel/parcel-transformer';
const ELM_REPORT = /^\n-- (.+?) -+(?: (.+))?\n\n([^]*)$/;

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
