import type { FreshPlace } from './carry';

const MAX_PATHS = 10;

export interface Losses {
  fromFresh: FreshPlace[];
  dropsHistory: boolean;
  repeatsCommands: boolean;
}

function listPaths(places: FreshPlace[]): string {
  const paths = [...new Set(places.map(({ path }) => path))];
  const more = paths.length > MAX_PATHS ? ` and ${paths.length - MAX_PATHS} more` : '';
  return paths.slice(0, MAX_PATHS).join(', ') + more;
}

/** Says in one line what a change of types cost, if anything. */
export function tellLosses(main: string, { fromFresh, dropsHistory, repeatsCommands }: Losses): void {
  const reset = fromFresh.filter(({ was }) => was !== 'absent');
  const added = fromFresh.filter(({ was }) => was === 'absent');
  const sentences = [
    reset.length > 0 && `Reset from init: ${listPaths(reset)}.`,
    added.length > 0 && `Added from init: ${listPaths(added)}.`,
    repeatsCommands && "init's commands ran again.",
    dropsHistory && "The debugger's history was dropped.",
  ].filter(Boolean);
  if (sentences.length > 0) console.info(`[parcel-elm] ${main} kept its state. ${sentences.join(' ')}`);
}
