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
    const groups: Record<string, [drafts: Dom[], olds: Dom[]]> = {};
    [draft, dom].forEach((parent, side) =>
      (Array.from(parent.childNodes) as Dom[]).forEach((child) => {
        if (child.tagName && child[sign] && !twins.get(child)) {
          const key = child.tagName + child.type + child.name + child[sign];
          ((groups[key] || (groups[key] = [[], []]))[side] as Dom[]).push(child);
        }
      }),
    );
    Object.values(groups).forEach((group) =>
      group[0].forEach((child, index) => {
        const old = group[1][index];
        if (old && (group[0].length === group[1].length || sign === 'tagName'))
          twins.set(child, old).set(old, old);
      }),
    );
  });
}
