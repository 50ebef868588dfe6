// Functions that stand between a caller and a plain function.
import { parameterNames, type Additions } from '../additions';
import type { KnownFunction } from './known-functions';

/** The name of a function that makes any Elm function a plain one of this arity. */
export function unwrapper(arity: number, additions: Additions): string {
  const parameters = parameterNames(arity);
  return additions.declare(`_Plain_of${arity}`, ['curried'], () => {
    const oneByOne = `function (${parameters.join(', ')}) { return curried(${parameters.join(')(')}); }`;
    return `curried.a === ${arity} ? curried.f : ${oneByOne}`;
  });
}

/** A call of the plain function with the parameters. Those from `given` on hold values as Elm passes them. */
function printForwarding(
  { plain, arity, plainParameters }: KnownFunction,
  given: number,
  additions: Additions,
): string {
  const args = parameterNames(arity).map((parameter, position) => {
    const plainArity = position >= given && plainParameters[position];
    return plainArity ? `${unwrapper(plainArity, additions)}(${parameter})` : parameter;
  });
  return `${plain}(${args.join(', ')})`;
}

/** The name of a plain function that takes all arguments as Elm passes them. */
export function takingAnyFunctions(known: KnownFunction, additions: Additions): string {
  if (!known.plainParameters.some(Boolean)) return known.plain;
  return additions.declare(`${known.plain}0`, parameterNames(known.arity), () =>
    printForwarding(known, 0, additions),
  );
}

/**
 * The name of a function that takes the first arguments, and returns a plain function of the others. The closures
 * of Elm's wrappers serve all functions, so an engine cannot learn what they call. This closure always calls the same.
 */
export function partialApplier(known: KnownFunction, given: number, additions: Additions): string {
  const parameters = parameterNames(known.arity);
  return additions.declare(
    `${known.plain}${given}`,
    parameters.slice(0, given),
    () =>
      `function (${parameters.slice(given).join(', ')}) { return ${printForwarding(known, given, additions)}; }`,
  );
}
