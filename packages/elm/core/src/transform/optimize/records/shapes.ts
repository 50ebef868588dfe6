import { getOrAdd } from '../../../base';

export interface Shape {
  /** In the order in which the record has them. */
  fields: string[];
  /** Whether it also has properties that are not known. */
  isOpen: boolean;
}

export function distinctShapes(shapes: Shape[]): Shape[] {
  const distinct = new Map<string, Shape>();
  for (const shape of shapes) getOrAdd(distinct, `${shape.isOpen} ${shape.fields}`, () => shape);
  return [...distinct.values()];
}

/** Of the shapes that differ only in their order, the last. */
function onePerSetOfFields(shapes: Shape[]): Shape[] {
  return [...new Map(shapes.map((shape) => [`${shape.isOpen} ${shape.fields.toSorted()}`, shape])).values()];
}

/** Whether two of these distinct shapes have the same fields, so that a copier could not tell them apart. */
export function differOnlyInOrder(shapes: Shape[]): boolean {
  return onePerSetOfFields(shapes).length < shapes.length;
}

/** Every shape that a record can have. */
export class Shapes {
  readonly all: Shape[];
  readonly #byField = new Map<string, Set<Shape>>();

  constructor(literals: string[][], fromBorder: Shape[]) {
    // Elm prints a set of fields in one order, which wins since it comes last. The kernel's records may have another
    // order, but they hold no functions, so `==` cannot tell.
    this.all = onePerSetOfFields([...literals.map((fields) => ({ fields, isOpen: false })), ...fromBorder]);
    for (const shape of this.all) {
      for (const field of shape.fields) getOrAdd(this.#byField, field, () => new Set()).add(shape);
    }
  }

  /** Those that have all these fields. */
  having(fields: string[]): Shape[] {
    const holders = fields.map((field) => this.#byField.get(field) ?? new Set<Shape>());
    const [fewest = [], ...others] = holders.sort((a, b) => a.size - b.size);
    return [...fewest].filter((shape) => others.every((each) => each.has(shape)));
  }
}
