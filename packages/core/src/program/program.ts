import type { GeneratedName, ModuleName } from '../base';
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
