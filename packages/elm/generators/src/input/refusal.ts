// The parsers call back into our code, and nest. So inside them a problem is thrown, and it is a value again outside.
import {
  fail,
  ok,
  placeAt,
  type Place,
  type Problem,
  type Result,
  type TextFile,
} from '@elm-parcel/core/base';

class Refusal extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function refuse(message: string, place: Place, ...hints: string[]): never {
  throw new Refusal({ tag: 'generate', message, places: [place], hints });
}

export function unlessRefused<T>(work: () => T): Result<T> {
  try {
    return ok(work());
  } catch (error) {
    if (error instanceof Refusal) return fail(error.problem);
    throw error;
  }
}

export function placeIn(file: TextFile, offset: number, length = 1): Place {
  return placeAt(file.path, file.text, offset, length);
}
