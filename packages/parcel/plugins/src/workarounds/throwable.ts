import { join, sep } from 'node:path';
import ThrowableDiagnostic, { type Diagnostic } from '@parcel/diagnostic';
import type { Description } from './shared/description';
import type { Patch } from './shared/guard';
import { loadedCopiesOf } from './shared/loaded-files';

export const description: Description = {
  name: 'throwable',
  fault:
    'Parcel knows diagnostics by `instanceof`. When it loads any plugin anew, it also drops ' +
    "@parcel/diagnostic from Node's cache, so its class may be another than ours. It then escapes the " +
    'first message and loses the rest. In a worker that can happen before we are loaded, so ' +
    'one-error-class cannot prevent it there.',
  upstream: 'none found',
  testedOn: ['2.16.0', '2.16.4'],
  whenOff:
    "After Parcel has loaded a plugin anew, it may show only the first of Elm's errors, with stray " +
    'backslashes.',
};

const CATCHER_FILE = '@parcel/core/lib/Transformation.js';
const DIAGNOSTIC_FILE = join(sep, '@parcel/diagnostic/lib/diagnostic.js');

function findParcelsClass(): typeof ThrowableDiagnostic | undefined {
  const [catcher] = loadedCopiesOf(CATCHER_FILE);
  if (!catcher) return undefined;
  try {
    // That file requires the package at its first error, and keeps the copy.
    const kept = catcher.children.findLast(({ filename }) => filename?.endsWith(DIAGNOSTIC_FILE));
    const copy: { default?: typeof ThrowableDiagnostic } =
      kept?.exports ?? catcher.require('@parcel/diagnostic');
    return typeof copy.default === 'function' ? copy.default : undefined;
  } catch {
    return undefined;
  }
}

/** The error that a transformer must throw for Parcel to show the diagnostics as they are. */
export function throwable(diagnostics: Diagnostic[]): Error {
  const Throwable = findParcelsClass() ?? ThrowableDiagnostic;
  return new Throwable({ diagnostic: diagnostics });
}

/** The main thread loads the same files as the workers, since it can do their work too. */
export const checkErrorClass: Patch = {
  description,
  isForFailures: true,
  apply({ type }) {
    if (type !== 'buildFailure') return undefined;
    if (!findParcelsClass()) return `the class of errors in ${CATCHER_FILE}`;
    const isKnownFile = require.resolve('@parcel/diagnostic').endsWith(DIAGNOSTIC_FILE);
    return isKnownFile ? undefined : 'lib/diagnostic.js in @parcel/diagnostic';
  },
};
