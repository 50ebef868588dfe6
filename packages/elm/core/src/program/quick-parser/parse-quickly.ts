// The passes need the tree of every definition, and a general parser takes half of their time. The compiler prints
// only a small part of JavaScript, which this parser reads several times faster.
import type { Program } from 'acorn';
import { Statements } from './statements';
import { Unfamiliar } from './tokens';

/** The tree that acorn would make, or nothing if the code is unfamiliar or too deep. The code must be valid. */
export function parseQuickly(code: string): Program | undefined {
  try {
    return new Statements(code).script();
  } catch (error) {
    if (error instanceof Unfamiliar || error instanceof RangeError) return undefined;
    throw error;
  }
}
