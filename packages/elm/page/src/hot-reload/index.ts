import { useHooks } from './bundler-hooks';
import { reloadIfCrashed, watchedForCrashes } from './crash';
import { ElmImport, type Build } from './elm-import';
import { KERNEL_NAMES, type InitArguments } from './kernel';
import { MAKERS } from './makers';
import { reload, repeatLastReason } from './reload';

export type { BundlerHooks } from './bundler-hooks';
export type { Signature } from './signature';
export type { AppTypes, CustomType, ValueType } from './state/types';
export { reload, reloadWhenWorkersAsk } from './reload';

/** The values of the runtime that its part hands to the page, to be wrapped or used. */
export const HOOKED_NAMES: string[] = [...KERNEL_NAMES, ...MAKERS];

/** By id. An import whose first build threw has no value. */
const imports = new Map<string, ElmImport | undefined>();

function update(running: ElmImport | undefined, build: Build): void {
  if (reloadIfCrashed()) return;
  try {
    running?.update(build);
  } catch (error) {
    // The apps go on, and the next update is tried as usual. Throwing would keep the bundler from updating other imports.
    console.error(error);
  }
}

export function reloadForWholeCode(): void {
  reload('its new Elm code cannot be swapped in');
}

/** A custom element keeps the `init` that it was defined with, and asks it for the classes after each swap. */
function newestInit(id: string, main: number): (args?: InitArguments) => unknown {
  const init = watchedForCrashes((args?: InitArguments) => imports.get(id)?.start(main, args));
  return Object.defineProperties(init, {
    classes: { get: () => imports.get(id)?.classesOf(main) },
    namesClasses: { get: () => imports.get(id)?.namesClasses() },
  });
}

/** Runs a build. If an earlier one is running, its apps go over to the new code. Returns each main's `init`. */
export function load(build: Build): ((args?: InitArguments) => unknown)[] {
  useHooks(build.bundler);
  if (imports.has(build.id)) {
    update(imports.get(build.id), build);
  } else {
    repeatLastReason();
    imports.set(build.id, undefined);
    imports.set(build.id, watchedForCrashes(() => new ElmImport(build))());
  }
  return build.mains.map((_, index) => newestInit(build.id, index));
}
