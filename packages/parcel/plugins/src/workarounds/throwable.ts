import { join, sep } from 'node:path';
import ThrowableDiagnostic, { type Diagnostic } from '@parcel/diagnostic';
import type { Description } from './shared/description';

export const description: Description = {
  name: 'throwable',
  fault:
    'Parcel knows diagnostics by `instanceof`. When it loads any plugin anew, it also drops ' +
    "@parcel/diagnostic from Node's cache, so its class may be another than ours. It then escapes the " +
    'first message and loses the rest. In a worker that can happen before we are loaded, so ' +
    'one-error-class cannot prevent it there.',
  upstream: 'none found',
  testedOn: ['2.16.4'],
  whenOff:
    "After Parcel has loaded a plugin anew, it may show only the first of Elm's errors, with stray " +
    'backslashes.',
};

const CATCHER_FILE = join(sep, '@parcel', 'core', 'lib', 'Transformation.js');
const DIAGNOSTIC_FILE = join(sep, '@parcel', 'diagnostic', 'lib', 'diagnostic.js');

function parcelsClass(): typeof ThrowableDiagnostic {
  const catcher = Object.values(require.cache).find((module) => module?.filename?.endsWith(CATCHER_FILE));
  if (!catcher) return ThrowableDiagnostic;
  // That file requires the package at its first error, and keeps the copy.
  const kept = catcher.children.findLast(({ filename }) => filename?.endsWith(DIAGNOSTIC_FILE));
  const copy: { default: typeof ThrowableDiagnostic } =
    kept?.exports ?? catcher.require('@parcel/diagnostic');
  return copy.default;
}

/** The error that a transformer must throw for Parcel to show the diagnostics as they are. */
export function throwable(diagnostics: Diagnostic[]): Error {
  const Throwable = parcelsClass();
  return new Throwable({ diagnostic: diagnostics });
}
