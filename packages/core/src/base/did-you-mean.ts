import { distance } from 'fastest-levenshtein';

/** The candidate that `name` is most likely a misspelling of. Letter case costs nothing. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const apart = distance(name.toLowerCase(), candidate.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

export function didYouMean(name: string | undefined): string[] {
  return name === undefined ? [] : [`Did you mean ${JSON.stringify(name)}?`];
}
