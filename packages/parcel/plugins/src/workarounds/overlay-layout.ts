import type { Diagnostic } from '@parcel/diagnostic';
import type { Description } from './shared/description';
import type { Patch } from './shared/guard';

export const description: Description = {
  name: 'overlay-layout',
  fault:
    'The error overlay loses the layout of a message. It keeps only that of `stack`, and hides that if ' +
    'there is a code frame.',
  upstream: 'https://github.com/parcel-bundler/parcel/pull/8609',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff: "In the browser, Elm's errors may lose their layout.",
};

const TRANSFORMER = '@elm-parcel/parcel-transformer';
const ELM_REPORT = /^\n-- (.+?) -+(?: (.+))?\n\n([^]*)$/;

function forOverlay(diagnostic: Diagnostic): Diagnostic[] {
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

export const keepOverlayLayout: Patch = {
  description,
  isForFailures: true,
  apply(event, { serveOptions, hmrOptions }) {
    if (event.type !== 'buildFailure' || !(serveOptions || hmrOptions)) return undefined;
    const wasChanged =
      Array.isArray(event.diagnostics) &&
      Reflect.set(event, 'diagnostics', event.diagnostics.flatMap(forOverlay));
    return wasChanged ? undefined : 'a list of diagnostics that it can change';
  },
};
