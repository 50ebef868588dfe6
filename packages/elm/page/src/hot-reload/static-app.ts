import type { App, Version } from './app';
import type { InitArguments } from './kernel';

/** A main that is plain Html. The kernel draws it once and forgets it. */
export function startStaticApp(first: Version, args: InitArguments | undefined): App {
  const { parentNode, nextSibling } = args?.node ?? {};
  const handle = first.init(args);
  let node: Node | null | undefined = nextSibling ? nextSibling.previousSibling : parentNode?.lastChild;
  let drawn = first.init.recipe;
  return {
    handle,
    prepareSwap:
      ({ init, runtime: { kernel } }) =>
      () => {
        const patches = kernel._VirtualDom_diff?.(drawn, init.recipe);
        node &&= kernel._VirtualDom_applyPatches?.(node, drawn, patches, () => {});
        drawn = init.recipe;
      },
  };
}
