// The words for a page that could not be prerendered.
import { bareRelativePath, listed, type FilePath, type Problem } from '@elm-parcel/core/base';
import type { Fault, Job } from './run/job';
import { framesOf, placeInSources } from './stack-places';

const SKIP_HINT =
  'Code that needs a real browser can be left out of the run with `if (!window.parcelElmPrerendering)`.';

function causeOf({ kind, message }: Fault, { timeLimitMs }: Job): string {
  switch (kind) {
    case 'threw':
      return `its script threw ${message}`;
    case 'hung':
      return `its script was still running after ${timeLimitMs / 1000} s.`;
    case 'no view':
      return 'no Elm app drew a view.';
    case 'flags unread':
      return 'its script did not read the flags.';
    case 'crashed':
      return 'the process that ran it has failed.';
  }
}

function hintsOf({ kind, unanswered = [] }: Fault): string[] {
  const hints =
    unanswered.length > 0 ? [`The run has no network, so the page did not get ${listed(unanswered)}.`] : [];
  if (kind === 'threw' || kind === 'hung') return [...hints, SKIP_HINT];
  if (kind === 'flags unread')
    return [`Give the app \`JSON.parse(document.getElementById('elm-flags').textContent)\`.`];
  if (kind !== 'no view') return hints;
  return [
    ...hints,
    'The page must be from a production build, of Elm files whose package.json has "prerender".',
  ];
}

/** `start` says what failed, as "/about cannot be prerendered" does. */
export function problemOf(start: string, fault: Fault, job: Job, root: FilePath): Problem {
  const problem: Problem = {
    tag: 'prerender',
    message: `${start}: ${causeOf(fault, job)}`,
    hints: hintsOf(fault),
  };
  if (fault.kind !== 'threw' && fault.message) problem.details = fault.message;
  const frames = framesOf(job, fault.stack ?? '');
  const place = placeInSources(frames, root);
  const [built] = frames;
  if (place) problem.places = [place];
  else if (built) {
    // A code frame would show a whole minified file.
    problem.details = `at ${bareRelativePath(root, built.file)}:${built.line}:${built.column}`;
    if (!built.file.endsWith('.html'))
      problem.hints?.push('With source maps, this would name the place in your sources.');
  }
  return problem;
}
