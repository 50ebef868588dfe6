/** Each draft's element in the page. Such an element is its own twin. */
type Twins = Map<Node, Dom>;

/**
 * Finds out which of the page's children each child of the draft is, from the surest sign to the weakest. A sign
 * counts if both sides have it equally often, so that rows which look alike keep their order. What is left is paired
 * by its tag. Fields of another type or name are never paired, since one may hold what the visitor typed.
 */
function _Takeover_pair(draft: Dom, dom: Dom, twins: Twins): void {
  // As text, `firstChild` tells the kind of that child.
  ['id', 'outerHTML', 'textContent', 'className', 'firstChild', 'tagName'].forEach((sign) => {
    const groups: Record<string, Dom[][]> = {};
    [draft, dom].forEach((parent, side) =>
      (Array.from(parent.childNodes) as Dom[]).forEach((child) => {
        if (child.tagName && child[sign] && !twins.get(child)) {
          const key = child.tagName + child.type + child.name + child[sign];
          ((groups[key] || (groups[key] = [[], []]))[side] as Dom[]).push(child);
        }
      }),
    );
    for (const key in groups) {
      const [drafts, doms] = groups[key] as [Dom[], Dom[]];
      if (drafts.length === doms.length || sign === 'tagName')
        for (let index = 0, child, old; (child = drafts[index]) && (old = doms[index]); index++)
          twins.set(child, old).set(old, old);
    }
  });
}
