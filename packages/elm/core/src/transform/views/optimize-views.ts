// Makes views skip what has not changed. docs/architecture.md says how the parts fit together.
import type { GeneratedName, Host } from '../../base';
import type { Job } from '../../compile';
import { linksOf, type Definition, type Program } from '../../program';
import { describeRelease } from '../optimize/replacements/left-out';
import { withArrays } from './array-literals';
import { Deferrer, type MayWait } from './deferrer';
import { Estimator } from './estimator';
import { withLoopsAtOnce } from './loop-closures';
import { hasKnownRenderer, withOwnRenderer } from './renderer';
import { ScopedTree } from './scoped-tree';

const MAKES_ELEMENTS = /^_VirtualDom_(node|keyedNode)(NS)?$/;

/** The names of the Elm definitions that can make an element. */
function findDrawing({ definitions }: Program): Set<GeneratedName> {
  const drawing = new Set<GeneratedName>();
  // Definitions that use each other need a second round.
  for (let count = -1; count < drawing.size;) {
    count = drawing.size;
    for (const { names, origin, references } of definitions) {
      const [name] = names;
      if (!origin || name === undefined || drawing.has(name)) continue;
      if (references.some((each) => drawing.has(each) || MAKES_ELEMENTS.test(each))) drawing.add(name);
    }
  }
  return drawing;
}

/** Whether the compiler's output draws a view more than once, with code that we know. The verbose log says if not. */
export function mayOptimizeViews(
  host: Host,
  job: Job,
  program: Program,
  roots: GeneratedName[],
  knownBodies: Set<string>,
): boolean {
  const links = linksOf(program);
  const animator = links.constant('_Browser_makeAnimator');
  if (knownBodies.size === 0 || !animator || !links.reachedFromNames(roots).has(animator)) return false;
  const isKnown = knownBodies.has('_Utils_eq') && hasKnownRenderer(program);
  if (!isKnown) {
    const release = describeRelease(job, 'elm/virtual-dom');
    host.verbose?.(`Views are computed in full: parcel-elm does not know the kernel around ${release}.`);
  }
  return isKnown;
}

/** The replacements must have been made. */
export function optimizeViews(program: Program, mayWait: MayWait): Program {
  const drawing = findDrawing(program);
  const deferrer = new Deferrer(linksOf(program), drawing, mayWait);
  for (const { names } of program.definitions)
    for (const name of names) if (drawing.has(name)) deferrer.summaryOf(name);

  function finish(definition: Definition): Definition {
    const tree = definition.code.includes('_List_fromArray') && ScopedTree.of(definition);
    return tree ? withArrays(new Estimator(tree, deferrer.summaryOf)) : definition;
  }
  const definitions = program.definitions.flatMap((definition) => {
    const [name = ''] = definition.names;
    if (!drawing.has(name)) return [definition];
    const sites = (deferrer.sites.get(name) ?? []).flatMap((each) => deferrer.rewritten.get(each) ?? []);
    return [...sites, deferrer.rewritten.get(name) ?? definition].map(finish);
  });
  return withOwnRenderer({ ...program, definitions: definitions.map(withLoopsAtOnce) });
}
