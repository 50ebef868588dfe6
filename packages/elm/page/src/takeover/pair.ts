/** Each draft's element in the page. Such an element is its own twin. */
type Twins = Map<Node, Dom>;

/**
 * Finds out which of the page's children each child of the draft is, from the surest sign to the weakest. A sign
 * counts if both sides have it equally often, so that rows which look alike keep their order. What is left is paired
 * by its tag. Fields of another type or name are never paired, since one may hold what the visitor typed.
 */
function _Takeover_pair(draft: Dom, dom: Dom): Twins {
  const twins: Twins = new Map();
  ['id', 'outerHTML', 'textContent', 'className', 'childElementCount', 'tagName'].forEach((sign) => {
    const groups = new Map<string, Dom[][]>();
    [draft, dom].forEach((parent, side) =>
      (parent.childNodes as NodeListOf<Dom>).forEach((child) => {
        if (child.tagName && child[sign] && !twins.get(child)) {
          const key = child.tagName + child.type + child.name + child[sign];
          const group = groups.get(key) || [[], []];
          groups.set(key, group);
          (group[side] as Dom[]).push(child);
        }
      }),
    );
    (groups as Map<string, [Dom[], Dom[]]>).forEach((group) =>
      group[1].forEach((old, index) => {
        if (group[0][index] && (group[0].length === group[1].length || sign === 'tagName'))
          twins.set(old, old).set(group[0][index], old);
      }),
    );
  });
  return twins;
}
