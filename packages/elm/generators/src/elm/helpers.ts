import { declaration, type Parameter } from './code';

/** A function that generated code calls, and that its module does not expose. */
export interface Helper {
  stem: string;
  parameter: Parameter;
  result: string;
  body: string;
}

/** Declares each helper once, and only if it is called. */
export class Helpers {
  readonly #named = new Map<string, { name: string; helper: Helper }>();

  /** `argument` needs no parentheses around it. */
  call(helper: Helper, argument: string): string {
    let named = this.#named.get(helper.body);
    if (!named) {
      const number = [...this.#named.values()].filter((each) => each.helper.stem === helper.stem).length + 1;
      named = { name: `${helper.stem}_${number}_`, helper };
      this.#named.set(helper.body, named);
    }
    return `${named.name} ${argument}`;
  }

  get declarations(): string[] {
    return [...this.#named.values()].map(({ name, helper }) =>
      declaration(name, [helper.parameter], helper.result, helper.body),
    );
  }
}
