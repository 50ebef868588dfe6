// All of these are in pixels.
const HEADING_HEIGHT = 22;
const PADDING = 3;
const GAP = 1;
const LETTER_WIDTH = 7.2;
/** A smaller box does not show what it holds. */
const SMALLEST_GROUP = { width: 84, height: 58 };
const SMALLEST_LABELLED = { width: 38, height: 18 };
const NARROWEST_WITH_SIZE = 52;

const trailsOfBoxes = new WeakMap<Element, Trail>();

function trailAt(target: EventTarget | null): Trail | undefined {
  const box = target instanceof Element ? target.closest('.box') : null;
  return box ? trailsOfBoxes.get(box) : undefined;
}

/** A closed box that is tall enough breaks its name at a dot or a slash. */
function drawLabel({ label, gzipped }: SizeNode, { width, height }: Box, isOpen: boolean): HTMLElement {
  const parts = partsOf(label);
  const letters = (width - 2 * PADDING) / LETTER_WIDTH;
  const lines = Math.floor(height / SMALLEST_LABELLED.height);
  const wraps = !isOpen && lines > parts.length && parts.every((part) => part.length < letters);
  const name = wraps
    ? element('span', 'name wrapped', ...parts.map((part) => element('span', 'name', part)))
    : element('span', 'name', shorten(label, letters));
  const hasSize = isOpen || (lines > 1 && width >= NARROWEST_WITH_SIZE);
  return element('div', 'label', name, hasSize ? element('span', 'size', formatSize(gzipped)) : '');
}

function drawBox(trail: Trail, box: Box, search: string): HTMLElement {
  const node = endOf(trail);
  const [width, height] = [box.width - GAP, box.height - GAP];
  // A module shows its values only when it fills the map.
  const isGroup = node.kind !== 'module' && node.kind !== 'value';
  const isOpen = isGroup && width >= SMALLEST_GROUP.width && height >= SMALLEST_GROUP.height;
  const drawn = element('div', `box ${node.kind} ${isOpen ? 'open' : 'closed'}`);
  drawn.style.cssText = `left:${box.left}px;top:${box.top}px;width:${width}px;height:${height}px`;
  paint(drawn, trail);
  trailsOfBoxes.set(drawn, trail);
  if (width >= SMALLEST_LABELLED.width && height >= SMALLEST_LABELLED.height)
    drawn.append(drawLabel(node, box, isOpen));

  if (isOpen) {
    const inside = { width: width - 2 * PADDING + GAP, height: height - HEADING_HEIGHT - PADDING + GAP };
    drawn.append(...drawChildren(trail, { left: PADDING, top: HEADING_HEIGHT, ...inside }, search));
  } else if (
    search &&
    !trail.some((each) => isMatch(each, search)) &&
    findMatches(trail, search).length === 0
  ) {
    drawn.classList.add('faded');
  }
  return drawn;
}

function drawChildren(trail: Trail, within: Box, search: string): HTMLElement[] {
  const children = endOf(trail).children.filter(({ gzipped }) => gzipped > 0);
  const boxes = squarify(
    children.map(({ gzipped }) => gzipped),
    within,
  );
  return children.flatMap((child, index) => {
    const box = boxes[index];
    return box && box.width > GAP && box.height > GAP ? [drawBox([...trail, child], box, search)] : [];
  });
}

function drawTreemap(map: HTMLElement, trail: Trail, search: string): void {
  const whole = { left: 0, top: 0, width: map.clientWidth, height: map.clientHeight };
  map.replaceChildren(...drawChildren(trail, whole, search));
}
