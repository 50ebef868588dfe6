// Puts page/debugger into a program, so that Elm's debugger takes models and messages of any size.
import { readFileSync } from 'node:fs';
import { memoByIdentity, once } from '../../base';
import {
  defineAll,
  kernelLayerOf,
  Links,
  withLayerReplaced,
  type Definition,
  type Layer,
  type Program,
} from '../../program';
import { asOriginal, nameOfOriginal } from '../originals';
import { isReliedOn, repairsFor, type Repair } from './repairs';

const HELPER = /^_(Inspect|History)_/;

/** Without an origin, it counts as kernel code. */
const readScript = once(() =>
  defineAll(readFileSync(require.resolve('@elm-parcel/page/dist/debugger.js'), 'utf8')).map(
    (definition): Definition => ({ ...definition, origin: undefined }),
  ),
);

const originalOf = memoByIdentity(asOriginal);

const swapping = memoByIdentity((repair: Repair) =>
  memoByIdentity((definition: Definition): Definition[] => {
    const { code, origin } = definition;
    if (!repair.swap || !isReliedOn(repair, definition) || !code.includes(repair.swap[0]))
      return [definition];
    return defineAll(code.replaceAll(...repair.swap)).map((swapped) => ({ ...swapped, origin }));
  }),
);

const repairLayer = memoByIdentity((layer: Layer): Layer => {
  const repairs = repairsFor(layer);
  if (repairs.length === 0) return layer;
  const script = new Links(readScript());
  const replaced = new Set(repairs.flatMap(({ replaces }) => replaces));
  const swapped = repairs.reduce((definitions, repair) => definitions.flatMap(swapping(repair)), layer);
  const repaired = swapped.flatMap((definition) => {
    const [name = ''] = definition.names;
    if (!replaced.has(name)) return [definition];
    const replacement = script.declarersOf(name);
    const callsOriginal = replacement.some(({ references }) => references.includes(nameOfOriginal(name)));
    return callsOriginal ? [originalOf(definition), ...replacement] : replacement;
  });

  const used = script.reachedFromNames([...replaced, ...repairs.flatMap(({ swap }) => swap?.[1] ?? [])]);
  const helpers = readScript().filter((each) => used.has(each) && HELPER.test(each.names.join()));
  const firstChanged = repaired.findIndex((definition, index) => definition !== layer[index]);
  return repaired.toSpliced(firstChanged, 0, ...helpers);
});

/** An edit seldom changes the kernel's layer, and never the objects that we put into it. */
export function repairDebugger(program: Program): Program {
  const kernel = kernelLayerOf(program);
  return kernel ? withLayerReplaced(program, kernel, repairLayer(kernel)) : program;
}
