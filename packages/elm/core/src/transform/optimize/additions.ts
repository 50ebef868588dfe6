import type { GeneratedName } from '../../base';
import { defineAll, parseValid, type Definition } from '../../program';

/** The small functions that passes write as they need them. */
export class Additions {
  readonly #names = new Set<GeneratedName>();
  #waiting: string[] = [];

  /** Declares the function unless that was done before, and returns its name. */
  declare(name: GeneratedName, parameters: string[], printResult: () => string): GeneratedName {
    if (this.#names.has(name)) return name;
    this.#names.add(name);
    const code = `function ${name}(${parameters.join(', ')}) { return ${printResult()}; }`;
    this.#waiting.push(code);
    return name;
  }

  /** Those that were declared since the last time. */
  take(): Definition[] {
    if (this.#waiting.length === 0) return [];
    const code = this.#waiting.join('\n');
    this.#waiting = [];
    return defineAll(code, parseValid(code).body).map((definition) => ({ ...definition, origin: undefined }));
  }
}

/** As many as the widest of Elm's wrappers takes. */
const PARAMETER_NAMES = Array.from({ length: 9 }, (_, index) => `p${index}`);

/** Names for the parameters of such a function. */
export function parameterNames(count: number): string[] {
  return PARAMETER_NAMES.slice(0, count);
}
