import { linksOf, type Definition, type Links, type Program } from '../../program';
import type { Transformed } from '../../transform';
import { compilersNameOf } from '../owners';

/** One of the shortest ways from a start to a goal, with both ends. Empty if there is none. */
function shortestWay(
  links: Links,
  starts: readonly Definition[],
  isGoal: (definition: Definition) => boolean,
  mayPass: (definition: Definition) => boolean,
): Definition[] {
  const ways = new Map(starts.map((start) => [start, [start]]));
  // The loop also visits what it adds to the map.
  for (const [definition, way] of ways) {
    if (isGoal(definition)) return way;
    if (way.length > 1 && !mayPass(definition)) continue;
    links.forEachNeed(definition, (needed) => ways.has(needed) || ways.set(needed, [...way, needed]));
  }
  return [];
}

/** The optimizer looks through a value such as `view = Page.view`, but the reader must pass it in the source. */
function aliasesBetween(original: Links, user: Definition, used: Definition): Definition[] {
  const goals = original.declarersOf(compilersNameOf(used));
  const way = shortestWay(
    original,
    original.declarersOf(compilersNameOf(user)),
    (each) => goals.includes(each),
    ({ role }) => role.kind === 'alias',
  );
  return way.slice(1, -1);
}

/** Follows the code that is shipped, since our passes drop some uses. */
export function findChain(
  { program, roots }: Transformed,
  original: Program,
  isGoal: (definition: Definition) => boolean,
): Definition[] {
  const links = linksOf(program);
  const starts = roots.flatMap((name) => links.declarersOf(name));
  return shortestWay(links, starts, isGoal, () => true).flatMap((definition, index, way) => {
    const next = way[index + 1];
    return [definition, ...(next ? aliasesBetween(linksOf(original), definition, next) : [])];
  });
}
