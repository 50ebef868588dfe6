// The squarified treemap of Bruls, Huizing and van Wijk: boxes are laid in rows, each as near to a square as can be.

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The ratio of the long to the short side of the thinnest box in a row. */
function worstRatio(largest: number, smallest: number, rowArea: number, rowLength: number): number {
  const thicknessSquared = (rowArea / rowLength) ** 2;
  return Math.max(largest / thicknessSquared, thicknessSquared / smallest);
}

/** How many of the areas go into the next row. */
function lengthOfRow(areas: number[], side: number): number {
  const [largest = 0] = areas;
  let rowArea = 0;
  let best = Infinity;
  for (const [index, area] of areas.entries()) {
    rowArea += area;
    const ratio = worstRatio(largest, area, rowArea, side);
    if (ratio > best) return index;
    best = ratio;
  }
  return areas.length;
}

/** One box for each size. The sizes are above zero, and the largest comes first. */
function squarify(sizes: number[], within: Box): Box[] {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const areas = sizes.map((size) => (size / total) * within.width * within.height);
  const free = { ...within };
  const boxes: Box[] = [];
  while (areas.length > 0) {
    const isColumn = free.width >= free.height;
    const side = isColumn ? free.height : free.width;
    const row = areas.splice(0, lengthOfRow(areas, side));
    const thickness = row.reduce((sum, area) => sum + area, 0) / side;
    let { left, top } = free;
    for (const area of row) {
      const length = area / thickness;
      boxes.push({ left, top, width: isColumn ? thickness : length, height: isColumn ? length : thickness });
      if (isColumn) top += length;
      else left += length;
    }
    free[isColumn ? 'left' : 'top'] += thickness;
    free[isColumn ? 'width' : 'height'] -= thickness;
  }
  return boxes;
}
