/** What lydell's fork of elm/virtual-dom keeps of a node: the DOM's node, and a table of the same for its children. */
interface Tree {
  [field: string]: Node | Record<string, Tree>;
}

function _Stop_valuesOf<Value>(object: Record<string, Value>): Value[] {
  return Object.keys(object).map((key) => object[key] as Value);
}

/** That fork leaves other scripts' elements in its root alone, so `stop` does too. Translators put texts in `font` elements. */
function _Stop_removeOwnChildren(node: Mount & { elmTree?: Tree }): void {
  const tree = node.elmTree;
  // Without a tree the node is not the view's root, and is emptied as it is without the fork.
  if (!tree) {
    node.textContent = '';
    return;
  }
  const own: unknown[] = [];
  for (const field of _Stop_valuesOf(tree)) {
    if (field === node) continue;
    for (const child of _Stop_valuesOf(field as Record<string, Tree>)) own.push(..._Stop_valuesOf(child));
  }
  for (const child of [].slice.call(node.childNodes) as ChildNode[])
    if (child.nodeType === 3 || child.nodeName === 'FONT' || own.indexOf(child) >= 0) child.remove();
  delete node.elmTree;
}
