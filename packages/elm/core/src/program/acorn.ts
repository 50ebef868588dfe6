import { Parser } from 'acorn';

/**
 * Acorn, but a stack overflow stays a RangeError. Acorn would test the error's message with a regular expression,
 * at the edge of the stack, and V8 aborts the process if it has no room there to compile one.
 */
export const Acorn = Parser.extend(
  (Base) =>
    class extends Base {
      catchStackOverflow<T>(parse: () => T): T {
        return parse();
      }
    },
);
