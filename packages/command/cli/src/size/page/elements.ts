/** From the root down to one node. */
type Trail = SizeNode[];

/** Strings among the children become text, whatever they hold. */
function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function byId(id: string): HTMLElement {
  return document.getElementById(id) as HTMLElement;
}

function endOf(trail: Trail): SizeNode {
  return trail.at(-1) as SizeNode;
}

function formatSize(bytes: number): string {
  return bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`;
}

/** Each ends with its dot or slash. */
function partsOf(name: string): string[] {
  return name.split(/(?<=[./])(?!\*)/);
}

/** Leaves out the first parts of a name that is too long, since its end says the most. */
function shorten(name: string, letters: number): string {
  if (name.length <= letters) return name;
  const parts = partsOf(name);
  while (parts.length > 1 && parts.join('').length >= letters) parts.shift();
  const end = parts.join('');
  return end.length < letters ? `…${end}` : end;
}

function paint(painted: HTMLElement, trail: Trail): void {
  const hue = trail.findLast((node) => node.hue !== undefined)?.hue;
  if (hue === undefined) painted.classList.add('plain');
  else painted.style.setProperty('--hue', String(hue));
}

/** `search` is in lower case. */
function isMatch({ kind, name }: SizeNode, search: string): boolean {
  return (kind === 'module' || kind === 'package') && name.toLowerCase().includes(search);
}

function findMatches(trail: Trail, search: string): Trail[] {
  const node = endOf(trail);
  if (isMatch(node, search)) return [trail];
  return node.kind === 'module'
    ? []
    : node.children.flatMap((child) => findMatches([...trail, child], search));
}
