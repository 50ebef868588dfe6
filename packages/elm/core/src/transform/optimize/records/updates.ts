import type { CallExpression } from 'acorn';
import { getOrAdd } from '../../../base';
import { nameOf } from '../../../program';
import type { Additions } from '../additions';
import type { EnclosingFunction, Reprint } from '../reprint';
import type { Survey } from '../survey';
import { copierOf } from './copiers';
import { shareFieldNames, type FieldNames } from './field-names';
import type { RecordFacts } from './record-facts';
import { differOnlyInOrder, distinctShapes, type Shape, type Shapes } from './shapes';
import { updateOf, type Update } from './update-call';

/** V8 makes a literal with more properties a slow dictionary. */
const MAX_FIELDS = 127;
/** Trying more shapes in turn is no faster than copying any record. */
const MAX_SHAPES = 12;
/** A record with more unchanged fields is copied by a function, which takes fewer bytes. */
const MAX_UNCHANGED_FIELDS_IN_A_LITERAL = 4;

/** Prints record updates as code for the shapes that the record can have. */
export class RecordUpdates {
  readonly fieldNames: FieldNames;
  readonly #candidates = new Map<string, Shape[]>();

  constructor(
    facts: RecordFacts,
    readonly shapes: Shapes,
    readonly additions: Additions,
  ) {
    this.fieldNames = shareFieldNames(facts, shapes);
  }

  print = (call: CallExpression, reprint: Reprint): string | undefined => {
    const update = updateOf(call);
    // What is computed as the code loads runs only once.
    if (!update || !reprint.enclosing) return undefined;
    const shapes = this.#shapesOf(update, reprint.survey);
    const [first] = shapes;
    if (!first || shapes.length > MAX_SHAPES) return undefined;
    if (shapes.some(({ fields, isOpen }) => isOpen || fields.length > MAX_FIELDS)) return undefined;
    // A copy must keep the order: it decides whether `==` finds a difference before it crashes on a function.
    if (differOnlyInOrder(shapes)) return undefined;

    const record = nameOf(update.record);
    const isSmall = first.fields.length - update.changes.size <= MAX_UNCHANGED_FIELDS_IN_A_LITERAL;
    if (record && isSmall && shapes.length === 1) return this.#printLiteral(record, update, first, reprint);
    return this.#printCopy(copierOf(shapes, this.additions), update, reprint, reprint.enclosing);
  };

  #renamed = (field: string): string => this.fieldNames.get(field) ?? field;

  /** The record has each field that the definition reads from the same variable, or updates in it. */
  #shapesOf({ record, changes }: Update, { variables }: Survey): Shape[] {
    const variable = variables.get(nameOf(record) ?? '');
    const isOneVariable = variable && variable.declarations <= 1;
    const fields = [...new Set(isOneVariable ? variable.fields : changes.keys())];
    return getOrAdd(this.#candidates, fields.join(), () =>
      distinctShapes(
        this.shapes.having(fields).map((shape) => ({ ...shape, fields: shape.fields.map(this.#renamed) })),
      ),
    );
  }

  #printLiteral(record: string, { changes }: Update, { fields }: Shape, reprint: Reprint): string {
    const values = new Map(
      [...changes].map(([field, value]) => [this.#renamed(field), reprint.argument(value)]),
    );
    const entries = fields.map(
      (field) => `${field}: ${values.get(field) ?? `${reprint.mention(record)}.${field}`}`,
    );
    return `({${entries.join(', ')}})`;
  }

  #printCopy(
    copier: string,
    { record, changes }: Update,
    reprint: Reprint,
    enclosing: EnclosingFunction,
  ): string {
    const copy = `_copy${enclosing.temporariesInUse++}`;
    enclosing.temporaries.add(copy);
    const steps = [`${copy} = ${reprint.mention(copier)}(${reprint.argument(record)})`];
    for (const [field, value] of changes)
      steps.push(`${copy}.${this.#renamed(field)} = ${reprint.argument(value)}`);
    enclosing.temporariesInUse--;
    return `(${steps.join(', ')}, ${copy})`;
  }
}
