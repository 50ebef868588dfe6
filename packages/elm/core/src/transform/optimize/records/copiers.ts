import { hash } from '../../../base';
import { literal } from '../../../program';
import type { Additions } from '../additions';
import type { Shape } from './shapes';

function copierOfOne({ fields }: Shape, additions: Additions): string {
  const printCopy = (): string => `{${fields.map((field) => `${field}: record.${field}`).join(', ')}}`;
  return additions.declare(`_Record_copy${hash(fields.join())}`, ['record'], printCopy);
}

/** Enough fields to tell the shape from the others: each other lacks one. No other may have more fields than it. */
function tellingFields(shape: Shape, others: Shape[]): string[] {
  const telling: string[] = [];
  for (const other of others) {
    const isMissing = (field: string): boolean => !other.fields.includes(field);
    if (!telling.some(isMissing)) telling.push(shape.fields.find(isMissing) ?? '');
  }
  return telling;
}

/** The name of a function that copies a record which has one of these shapes. They must be distinct. */
export function copierOf(shapes: Shape[], additions: Additions): string {
  const largestFirst = shapes.toSorted((a, b) => b.fields.length - a.fields.length);
  const copiers = largestFirst.map((shape) => copierOfOne(shape, additions));
  if (copiers.length === 1) return copiers.join();
  return additions.declare(`_Record_copy${hash(copiers.join())}`, ['record'], () =>
    largestFirst
      .map((shape, index) => {
        // A field can hold `undefined`, as a JSON value.
        const tests = tellingFields(shape, largestFirst.slice(index + 1)).map(
          (field) => `${literal(field)} in record`,
        );
        return `${tests.length > 0 ? `${tests.join(' && ')} ? ` : ''}${copiers[index]}(record)`;
      })
      .join(' : '),
  );
}
