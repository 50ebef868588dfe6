type ElmFunction = ((argument: unknown) => unknown) & { a?: number; f?: (...args: unknown[]) => unknown };

function _Border_apply(callee: ElmFunction, args: unknown[]): unknown {
  if (callee.f && callee.a === args.length) return callee.f(...args);
  return args.reduce((partial, argument) => (partial as ElmFunction)(argument), callee);
}

/** Elm's functions are curried, and JavaScript's take all their arguments at once. */
function _Border_function(args: Converter[], result: Converter): Converter {
  return {
    type: _Border_typeName('Function', args.concat(result)),
    toElm(callback, outer) {
      if (typeof callback !== 'function') return _Border_fail(outer, 'a function', callback);
      const path = outer.path.concat("'s result");
      const collect = (given: unknown[]): unknown => {
        if (given.length < args.length) return (next: unknown) => collect(given.concat([next]));
        const call = { name: outer.name, path: path.slice(), variables: outer.variables };
        return result.toElm(callback(...args.map((arg, index) => arg.toJs(given[index], call))), call);
      };
      return collect([]);
    },
    toJs:
      (callee, outer) =>
      (...given: unknown[]) => {
        const call = { name: outer.name, path: [], variables: new Map(outer.variables) };
        args.forEach((arg, index) => arg.bind?.(given[index], call));
        const converted = args.map((arg, index) =>
          _Border_step(call, `argument ${index + 1}`, arg, given[index]),
        );
        return result.toJs(_Border_apply(callee as ElmFunction, converted), call);
      },
  };
}

function _Border_export(name: string, converter: Converter, value: unknown): unknown {
  return converter.toJs(value, { name, path: [], variables: new Map() });
}
