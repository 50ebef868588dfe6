type Constructors = [name: string, args: Converter[]][];

/** `layout` is how the compiler stores the values: always `named`, except under `--optimize`. */
function _Border_union(
  name: string,
  args: Converter[],
  layout: 'named' | 'tagged' | 'enum' | 'unboxed',
  create: () => Constructors,
): Converter {
  let created: Constructors | undefined;
  const constructors = (): Constructors => created ?? (created = create());
  return {
    type: _Border_typeName(name, args),
    toElm(value, call) {
      const given = _Border_asObject(value, call, `a ${name}, as { tag, args }`);
      const index = constructors().findIndex(([tag]) => tag === given.tag);
      const [tag, converters] = constructors()[index] ?? [];
      call.path.push(converters ? '.args' : '.tag');
      if (!converters)
        return _Border_fail(
          call,
          constructors()
            .map(([each]) => `"${each}"`)
            .join(' or '),
          given.tag,
        );
      const values = _Border_asArray(
        given.args ?? (converters.length === 0 ? [] : given.args),
        call,
        converters.length,
      );
      const converted = converters.map((converter, slot) =>
        _Border_step(call, slot, converter, values[slot]),
      );
      call.path.pop();
      if (layout === 'enum') return index;
      if (layout === 'unboxed') return converted[0];
      const result: Record<string, unknown> = { $: layout === 'named' ? tag : index };
      converted.forEach((each, slot) => (result[_Border_slots.charAt(slot)] = each));
      return result;
    },
    toJs(value, call) {
      let stored = value as ElmTagged;
      if (layout === 'enum') stored = { $: value as number };
      if (layout === 'unboxed') stored = { $: 0, a: value };
      const [tag, converters = []] =
        constructors().find(([each], index) => stored.$ === each || stored.$ === index) ?? [];
      return {
        tag,
        args: converters.map((converter, slot) => converter.toJs(stored[_Border_slots.charAt(slot)], call)),
      };
    },
  };
}

interface Held {
  name: string;
  /** Nothing for a variable of which the value holds no instance, as in `empty : Queue a`. */
  args: (Converter | undefined)[];
  value: unknown;
}

const _Border_held = /*#__PURE__*/ new WeakMap<object, Held>();

/** An opaque type crosses as a frozen object that stands for the value. */
function _Border_handle(name: string, args: Converter[]): Converter {
  const meanings = (call: Call): Held['args'] =>
    args.map((arg) => (arg.variable ? call.variables.get(arg.variable) : arg));
  const agree = (a: Converter | undefined, b: Converter | undefined): boolean =>
    !a || !b || a.type === b.type || (!!a.isSame && !!b.isSame && (a.type === 'any' || b.type === 'any'));
  const bind = (value: unknown, call: Call): void => {
    const held = _Border_held.get(value as object);
    args.forEach(({ variable }, index) => {
      const meaning = held?.name === name ? held.args[index] : undefined;
      if (variable && meaning && !call.variables.has(variable)) call.variables.set(variable, meaning);
    });
  };
  const type = _Border_typeName(name, args);
  return {
    type,
    bind,
    toElm(value, call) {
      const held = _Border_held.get(value as object);
      if (!held) return _Border_fail(call, `a ${type} that this module returned`, value);
      bind(value, call);
      if (held.name === name && meanings(call).every((meaning, index) => agree(meaning, held.args[index])))
        return held.value;
      return _Border_fail(
        call,
        `a ${type}`,
        value,
        `a ${[held.name, ...held.args.map((arg) => arg?.type ?? '_')].join(' ')}`,
      );
    },
    toJs(value, call) {
      const handle = Object.freeze({ elmType: name });
      _Border_held.set(handle, { name, args: meanings(call), value });
      return handle;
    },
  };
}
