/** `b` counts the descendants. Text has none. */
interface VirtualNode {
  b?: number;
}

/** With all four arguments in one function, an element such as `div` becomes a direct call. */
const _VirtualDom_nodeNS = F4((namespace: unknown, tag: string, facts: List, list: List<VirtualNode>) => {
  let count = 0;
  for (let rest = list; rest.b; rest = rest.b) count++;
  // An array that grows by `push` starts with room for 17 items, and most elements have one or two children.
  const children = new Array<VirtualNode>(count);
  for (let index = 0; list.b; list = list.b) {
    children[index++] = list.a;
    count += list.a.b || 0;
  }
  return { $: 1, c: tag, d: _VirtualDom_organizeFacts(facts), e: children, f: namespace, b: count };
});
