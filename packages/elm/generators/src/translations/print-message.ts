import { concatenate, elmString, elmText, ifChain, letIn, mergeTexts } from '../elm/code';
import type { Helpers } from '../elm/helpers';
import type { Locale } from './locales/locale';
import type { Choice, Part, Test, Value } from './message';
import { numberFormat } from './numbers/number-format';

/** How the function's body reads a variable. */
export interface Binding {
  code: string;
  isInt: boolean;
}

function minus(code: string, offset = 0): string {
  if (offset === 0) return code;
  return offset > 0 ? `(${code} - ${offset})` : `(${code} + ${-offset})`;
}

function rangeCode(code: string, low: number, high: number): string {
  // No count reaches a bound beyond the whole numbers that an Int holds exactly, so such a bound is not printed.
  if (low > Number.MAX_SAFE_INTEGER || high < Number.MIN_SAFE_INTEGER) return 'Basics.False';
  const bounds = [
    low >= Number.MIN_SAFE_INTEGER ? `${code} >= ${low}` : [],
    high <= Number.MAX_SAFE_INTEGER ? `${code} <= ${high}` : [],
  ];
  return bounds.flat().join(' && ') || 'Basics.True';
}

/** Prints one locale's version of a message as an Elm expression. */
export class MessagePrinter {
  #choices = 0;

  constructor(
    readonly helpers: Helpers,
    readonly bindingOf: (variable: string) => Binding,
    /** Whose way of writing numbers replaces that of the text. */
    readonly numbersOf?: Locale,
  ) {}

  #value({ variable, offset, format }: Value): string {
    const { code, isInt } = this.bindingOf(variable);
    if (!isInt) return code;
    if (!format) return `String.fromInt ${minus(code, offset)}`;
    return this.helpers.call(this.numbersOf ? numberFormat(this.numbersOf.tag) : format, minus(code, offset));
  }

  #test(test: Test, { code, isInt }: Binding): string {
    switch (test.kind) {
      case 'text':
        return `${isInt ? `String.fromInt ${code}` : code} == ${elmString(test.text)}`;
      case 'among':
        return test.numbers.map((number) => `${code} == ${number}`).join(' || ') || 'Basics.False';
      case 'range':
        return rangeCode(code, test.low, test.high);
      case 'form':
        return `${this.helpers.call(test.rule.helper, minus(code, test.offset))} == ${test.form}`;
    }
  }

  #choice({ variable, cases, otherwise }: Choice): string {
    const binding = this.bindingOf(variable);
    const branches = cases.map(([test, parts]): [string, string] => [
      this.#test(test, binding),
      this.print(parts),
    ]);
    const rest = this.print(otherwise);
    if (branches.length === 0 || !rest.startsWith('if ')) return ifChain(branches, rest);
    // elm-format joins "else" and "if" on one line.
    return `${ifChain(branches, '').trimEnd()} ${rest}`;
  }

  print(parts: Part[]): string {
    const merged = mergeTexts(parts);
    const [only] = merged;
    if (merged.length === 1 && typeof only === 'object' && only.kind === 'choice') return this.#choice(only);

    const bindings: [string, string][] = [];
    const pieces = merged.flatMap((part) => {
      if (typeof part === 'string') return elmText(part);
      if (part.kind === 'value') return this.#value(part);
      const name = `part_${++this.#choices}_`;
      bindings.push([name, this.#choice(part)]);
      return name;
    });
    return letIn(bindings, concatenate(pieces));
  }
}
