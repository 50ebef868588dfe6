import { haveSameItems, type GeneratedName, type ModuleName } from '../base';
import type { Definition } from './definition';

export interface Main {
  module: ModuleName;
  /** The definition of its `init` function. */
  init: GeneratedName;
  /** The JavaScript that makes the decoder of its flags. `0` for static HTML. */
  flagsDecoder: string;
}

/** The compiler's output. Definitions stand in an order in which they can be evaluated. */
export interface Program {
  definitions: Definition[];
  /** Sorted by module. */
  mains: Main[];
}

/** The same object if nothing changed, so that what is remembered about it still counts. */
export function withDefinitions(program: Program, definitions: Definition[]): Program {
  return haveSameItems(program.definitions, definitions) ? program : { ...program, definitions };
}
