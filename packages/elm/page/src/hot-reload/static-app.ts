import type { App, Handle, Version } from './app';
import { withFirstTree } from './forks';
import type { InitArguments } from './kernel';
import { takeOver } from './running-apps';

/** A main that is plain Html. The kernel draws it once and forgets it. */
export function startStaticApp(first: Version, args: InitArguments | undefined): App {
  const mount = args?.node;
  const { parentNode, nextSibling } = mount ?? {};
  if (mount) takeOver(mount);
  const start = (): Handle => first.runtime.observe(undefined, () => first.init(args) as Handle);
  const [handle, elmTree] = withFirstTree(start);
  const firstRoot = (nextSibling ? nextSibling.previousSibling : parentNode?.lastChild) ?? undefined;
  if (firstRoot && elmTree) Object.assign(firstRoot, { elmTree });
  let root: Node | undefined = firstRoot;
  let drawn = first.init.recipe;

  const { stop } = handle;
  if (stop) {
    handle.stop = () => {
      // The kernel knows only the root that it drew.
      if (firstRoot && root !== firstRoot) root?.parentNode?.replaceChild(firstRoot, root);
      return stop();
    };
  }
  return {
    handle,
    mount,
    get root() {
      return root;
    },
    prepareSwap:
      ({ init, runtime: { kernel } }) =>
      () => {
        const patches = kernel._VirtualDom_diff?.(drawn, init.recipe);
        root &&= kernel._VirtualDom_applyPatches?.(root, drawn, patches, () => {});
        drawn = init.recipe;
      },
  };
}
