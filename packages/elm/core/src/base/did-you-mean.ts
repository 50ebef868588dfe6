import { distance } from 'fastest-levenshtein';

/** The candidate that `name` is most likely a misspelling of. Letter case costs nothing. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) {
      best = candidate;
      bestDistance = apart;
    }
  }
  return best;
}

export function suggestion(name: string): string {
  return `Did you mean ${JSON.stringify(name)}?`;
}

/** The hints for a name that is none of the candidates: the nearest of them, or else `otherHints`. */
export function didYouMean(name: string, candidates: Iterable<string>, otherHints: string[] = []): string[] {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? otherHints : [suggestion(nearest)];
}
