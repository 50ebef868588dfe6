// Elm can neither add a field to a record nor remove one. So each record has the fields of some object literal in
// the program, unless a library's border made it.
import { getOrAdd } from '../../../base';
import { entriesOf, type Definition } from '../../../program';
import type { Survey } from '../survey';

export interface Shape {
  /** In the order in which the record has them. */
  fields: string[];
  /** Whether it also has properties that are not known. */
  isOpen: boolean;
}

/** Their literals look like records with the fields `a` and `b`. */
const TUPLE_MAKER = /^_Utils_Tuple\d$/;

/** The start of an object literal that is not the changes of an update. It also matches labels, and in strings. */
const OBJECT_START = /\{(?<!_Utils_update\(\s*[\w$]+,\s*\{)\s*[^\s{}();]+:/;

/** Tells cheaply whether a definition may matter to the shapes of records, or to the names of their fields. */
export function mayShapeRecords({ origin, code }: Definition): boolean {
  return !origin || OBJECT_START.test(code);
}

function literalShapes({ definition, objects }: Survey): Shape[] {
  if (TUPLE_MAKER.test(definition.names[0] ?? '')) return [];
  return objects
    .map((object) => ({ fields: entriesOf(object)?.map(([key]) => key) ?? [], isOpen: false }))
    .filter(({ fields }) => !fields.includes('$'));
}

export function distinctShapes(shapes: Shape[]): Shape[] {
  const distinct = new Map<string, Shape>();
  for (const shape of shapes) getOrAdd(distinct, `${shape.isOpen} ${shape.fields.toSorted()}`, () => shape);
  return [...distinct.values()];
}

/** Every shape that a record can have. */
export class Shapes {
  readonly all: Shape[];
  readonly #byField = new Map<string, Set<Shape>>();

  /** The surveys must cover each definition that may shape records. */
  constructor(surveys: Survey[], fromBorder: Shape[]) {
    this.all = distinctShapes([...surveys.flatMap(literalShapes), ...fromBorder]);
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
