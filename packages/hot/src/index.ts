import { ElmImport, type Build } from './elm-import';
import type { InitArguments } from './kernel';
import { repeatLastReason } from './reload';

export { KERNEL_NAMES } from './kernel';
export { askPageToReload, reloadWhenWorkersAsk } from './reload';

const imports = new Map<string, ElmImport>();

/** Runs a build. If an earlier one is running, its apps go over to the new code. Returns each main's `init`. */
export function load(build: Build): ((args?: InitArguments) => unknown)[] {
  const running = imports.get(build.id);
  const current = running ?? new ElmImport(build);
  imports.set(build.id, current);
  if (running) running.update(build);
  else repeatLastReason();
  return build.mains.map((_, index) => (args) => current.start(index, args));
}
