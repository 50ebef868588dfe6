// All that stands around the map. Its buttons also let a keyboard go wherever the mouse can.

type Zoom = (trail: Trail) => void;

/** In pixels, from the pointer. */
const TIP_DISTANCE = 14;
const LETTERS_IN_A_ROW = 34;

function drawCrumbs(trail: Trail, zoom: Zoom): HTMLElement[] {
  return trail.map(({ label }, index) => {
    const crumb = element('button', 'crumb', label);
    crumb.disabled = index === trail.length - 1;
    crumb.onclick = () => zoom(trail.slice(0, index + 1));
    return crumb;
  });
}

/** The bars are in proportion to the largest. */
function drawRows(trails: Trail[], zoom: Zoom): HTMLElement[] {
  const largest = trails.reduce((most, trail) => Math.max(most, endOf(trail).gzipped), 1);
  return trails.map((trail) => {
    const { kind, name, label, gzipped, children } = endOf(trail);
    const text = shorten(kind === 'module' ? name : label, LETTERS_IN_A_ROW);
    const row = element(
      'button',
      'row',
      element('span', 'name', text),
      element('span', 'size', formatSize(gzipped)),
    );
    row.title = name;
    row.disabled = children.length === 0;
    row.style.setProperty('--part', `${(100 * gzipped) / largest}%`);
    paint(row, trail);
    row.onclick = () => zoom(trail);
    return row;
  });
}

function drawAdvice({ title, gains, sentences, line }: SizeAdvice): HTMLElement {
  const rows = gains.map(({ module, size }) =>
    element('div', 'gain', element('span', 'name', module), element('span', 'size', formatSize(size))),
  );
  const paragraphs = sentences.map((sentence) => element('p', '', sentence));
  return element('section', '', element('h2', '', title), ...paragraphs, element('code', '', line), ...rows);
}

function describe(trail: Trail): HTMLElement[] {
  const node = endOf(trail);
  const above = trail.slice(0, -1);
  const fact = (name: string, value: string): HTMLElement =>
    element('div', 'gain', element('span', 'name', name), element('span', 'size', value));
  const parts = above
    .filter(({ kind }) => kind !== 'folder')
    .toReversed()
    .map((whole) => fact(`Of ${whole.label}`, `${((100 * node.gzipped) / whole.gzipped).toFixed(1)}%`));
  return [
    element('strong', '', node.name),
    fact('Gzipped', `${node.gzipped.toLocaleString('en-US')} bytes`),
    fact('Before gzip', `${node.minified.toLocaleString('en-US')} bytes`),
    ...parts,
  ];
}

/** Beside the pointer, on the side where there is room. */
function showTip(tip: HTMLElement, trail: Trail | undefined, { clientX, clientY }: MouseEvent): void {
  tip.hidden = !trail;
  if (!trail) return;
  tip.replaceChildren(...describe(trail));
  const beside = (pointer: number, size: number, room: number): number =>
    pointer + TIP_DISTANCE + size > room
      ? Math.max(pointer - TIP_DISTANCE - size, 0)
      : pointer + TIP_DISTANCE;
  tip.style.left = `${beside(clientX, tip.offsetWidth, innerWidth)}px`;
  tip.style.top = `${beside(clientY, tip.offsetHeight, innerHeight)}px`;
}
