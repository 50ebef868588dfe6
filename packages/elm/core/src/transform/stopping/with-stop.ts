// Gives every app its `stop`. The kernel's bodies differ between releases, so they are added to and never replaced.
import { readFileSync } from 'node:fs';
import { memoByIdentity, once } from '../../base';
import {
  defineAll,
  kernelLayerOf,
  withLayerReplaced,
  type Definition,
  type Layer,
  type Program,
} from '../../program';
import { withPatch, type Patch } from '../patching';
import { pruneScript } from '../prune';
import { APP_PATCHES } from './app-patches';
import { SCHEDULER_PATCHES } from './scheduler-patches';

const PATCHES = new Map<string, Patch>(Object.entries({ ...SCHEDULER_PATCHES, ...APP_PATCHES }));

/** A minifier in a "postprocess" script may have inlined or renamed one. */
const NEEDED = [
  '_Platform_initialize',
  '_Platform_instantiateManager',
  '_Scheduler_rawSpawn',
  '_Scheduler_step',
];

/** Only lydell's fork of elm/virtual-dom has it. */
const FORK_MARK = '_VirtualDom_createTNode';

const readPageCode = once(() =>
  defineAll(readFileSync(require.resolve('@elm-parcel/page/dist/stopping.js'), 'utf8')),
);

function pageDefinitions(isFork: boolean): Definition[] {
  const pageCode = readPageCode();
  if (!isFork) return pageCode;
  const others = pageCode.filter(({ names }) => names[0] !== '_Stop_empty');
  return [...others, ...defineAll('function _Stop_empty(node) { _Stop_removeOwnChildren(node); }')];
}

const patched = memoByIdentity((definition: Definition) =>
  withPatch(definition, PATCHES.get(definition.names.join())),
);

/** Nothing unless all of it can be patched, since half a `stop` would leave something running in silence. */
const patchedKernel = memoByIdentity((layer: Layer): Layer | undefined => {
  const has = (name: string): boolean => layer.some(({ names }) => names[0] === name);
  const pieces = layer.map((definition) =>
    PATCHES.has(definition.names[0] ?? '') ? patched(definition) : [definition],
  );
  if (!NEEDED.every(has) || !pieces.every((piece) => !!piece)) return undefined;
  const kernel = pieces.flat();
  // A fork shows only once there is a view. Unused code that changed at that point would reload the page.
  const mentioned = kernel.flatMap(({ references }) => references);
  return [...pruneScript(pageDefinitions(has(FORK_MARK)), mentioned), ...kernel];
});

/** Nothing for a kernel that we do not know. */
export function withStop(program: Program): Program | undefined {
  const kernel = kernelLayerOf(program);
  const stoppable = kernel && patchedKernel(kernel);
  return stoppable && withLayerReplaced(program, kernel, stoppable);
}
